package org.mes.solver.unit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;

/** Describes a type of unit without a case. */
public final class UnitTypes {
    private UnitTypes() {}

    /** The fields and equations of both forms of a unit, laid out as a case writes them. */
    public static ElementType describe(CouplingUnit unit) {
        Map<String, Field> fields = new LinkedHashMap<>();
        Map<String, Field> ports = new LinkedHashMap<>();
        Set<String> equations = new LinkedHashSet<>();
        for (boolean given : new boolean[] {false, true}) {
            UnitRecorder form = UnitRecorder.record(unit, name -> given, name -> List.of("<" + name + ">"));
            for (Field field : form.type().fields()) {
                if (form.matrices().stream().noneMatch(matrix -> field.name().startsWith(matrix.name() + "."))) {
                    fields.putIfAbsent(field.name(), field);
                }
            }
            form.ports().forEach(port -> ports.putIfAbsent(port.name(), port.field()));
            equations.addAll(form.equationTexts());
        }
        Field connections = Field.of(Field.Kind.GROUP, UnitRecorder.PORTS, "Where the unit is connected.")
                .holding(ports.values().toArray(Field[]::new))
                .required();
        ElementType type = ElementType.of(ElementType.Category.UNIT, unit.type(), unit.help())
                .with(connections)
                .with(fields.values().toArray(Field[]::new));
        for (String equation : equations) {
            type = type.withEquation(equation);
        }
        return type;
    }
}
