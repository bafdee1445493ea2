package org.mes.solver.unit;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** A port as its unit declared it. */
public final class RecordedPort extends Term implements Port {
    private final UnitRecorder unit;
    private final String name;
    private final String carrier;
    private final ElementType.Exchange exchange;
    private boolean reversible;

    RecordedPort(UnitRecorder unit, int input, String name, String carrier, ElementType.Exchange exchange) {
        super(unit.tape, Operation.INPUT, input, -1, 0);
        this.unit = unit;
        this.name = name;
        this.carrier = carrier;
        this.exchange = exchange;
        measures = Dimension.POWER;
    }

    @Override
    public Expression quantity(String quantity, Dimension dimension) {
        return unit.read(new UnitInput(UnitInput.Source.PORT, name, quantity), dimension);
    }

    @Override
    public Port reversible() {
        reversible = true;
        return this;
    }

    public String name() {
        return name;
    }

    /** The family of carriers to which it connects. */
    public String carrier() {
        return carrier;
    }

    public ElementType.Exchange exchange() {
        return exchange;
    }

    public boolean isReversible() {
        return reversible;
    }

    Field field() {
        String verb = exchange == ElementType.Exchange.DRAWS ? "Draws " : "Supplies ";
        String what = carrier.equals(UnitDefinition.ANY_CARRIER) ? "any carrier" : carrier;
        return Field.of(Field.Kind.NODE, name, verb + what + ": a node's id, or the fields of a terminal.")
                .required();
    }
}
