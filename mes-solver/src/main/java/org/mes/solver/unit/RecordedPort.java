package org.mes.solver.unit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.BlendFields;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.formula.FormulaText;
import org.mes.solver.formula.Term;
import org.mes.solver.formula.UnitFormula;

/** A port as its unit declared it. */
public final class RecordedPort extends Term implements Port {
    private final UnitRecorder unit;
    private final String name;
    private final String carrier;
    private final ElementType.Exchange exchange;
    private final Map<String, Object> defaults = new LinkedHashMap<>();
    private final Map<String, List<String>> usualTexts = new LinkedHashMap<>();
    private final Map<String, Double> decided = new LinkedHashMap<>();
    private final RecordedLimits limits;
    private boolean hasBlend;
    private boolean reversible;
    private @Nullable Term start;

    RecordedPort(UnitRecorder unit, int input, String name, String carrier, ElementType.Exchange exchange) {
        super(unit.tape, input);
        this.unit = unit;
        this.name = name;
        this.carrier = carrier;
        this.exchange = exchange;
        limits = new RecordedLimits(unit.tape);
        measures(Dimension.POWER);
    }

    static Field field(String name, String carrier, ElementType.Exchange exchange) {
        String verb = exchange == ElementType.Exchange.DRAWS ? "Draws " : "Supplies ";
        String what = carrier.equals(UnitDefinition.ANY_CARRIER) ? "any carrier" : carrier;
        return Field.of(Field.Kind.NODE, name, verb + what + ": a node's id, or the fields of a terminal.");
    }

    @Override
    public Expression quantity(String quantity, Dimension dimension) {
        return unit.read(new UnitInput(UnitInput.Source.PORT, name, quantity), dimension);
    }

    @Override
    public Expression decides(String quantity, Dimension dimension, double typical) {
        decided.put(quantity, typical);
        return quantity(quantity, dimension);
    }

    @Override
    public Expression node(String quantity, Dimension dimension) {
        return unit.read(new UnitInput(UnitInput.Source.NODE, name, quantity), dimension);
    }

    @Override
    public Port byDefault(String field, Object value) {
        unit.countField();
        defaults.put(field, value);
        return this;
    }

    @Override
    public Port usually(String field, String... texts) {
        unit.countField();
        usualTexts.put(field, List.of(texts));
        return this;
    }

    @Override
    public Port startAt(Expression energyFlow) {
        start = unit.tape.own(energyFlow);
        return this;
    }

    @Override
    public Port atMost(String limit, Expression energyFlow) {
        unit.countField();
        limits.atMost(limit, this, energyFlow);
        return this;
    }

    @Override
    public Port blendOf(Port input) {
        blendFrom(input).ifPresent(RecordedBlend::passOn);
        return this;
    }

    @Override
    public Port blendOf(Port input, Expression freshShare) {
        blendFrom(input).ifPresent(blend -> blend.mix(freshShare));
        return this;
    }

    private Optional<RecordedBlend> blendFrom(Port other) {
        RecordedPort input = (RecordedPort) unit.tape.own(other);
        if (exchange != ElementType.Exchange.SUPPLIES || input.exchange != ElementType.Exchange.DRAWS) {
            throw new IllegalArgumentException("only an output can take the blend of an input, unlike \"" + name
                    + "\" and \"" + input.name + "\"");
        }
        Optional<BlendFields> blend = hasBlend ? Optional.empty() : unit.answers.blend(input, this);
        hasBlend |= blend.isPresent();
        return blend.map(fields -> new RecordedBlend(unit, input, this, fields));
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

    /** The index of its energy flow among the unit's inputs. */
    public int input() {
        return unit.inputIndex(new UnitInput(UnitInput.Source.PORT, name, ""));
    }

    /** The fields that the case gives its terminal, with the unit's defaults for those that the terminal has. */
    public Fields withDefaults(Fields given, Predicate<String> exists) {
        Fields fields = given;
        for (Map.Entry<String, Object> field : defaults.entrySet()) {
            if (exists.test(field.getKey())
                    && IntStream.range(0, given.size())
                            .mapToObj(given::name)
                            .noneMatch(field.getKey()::equalsIgnoreCase)) {
                fields = fields.with(field.getKey(), field.getValue());
            }
        }
        return fields;
    }

    /** The quantities of its terminal that the unit's equations decide, each with a typical value. */
    public Map<String, Double> decided() {
        return decided;
    }

    /** Per field that the case should give, what it usually holds. */
    public Map<String, List<String>> usualTexts() {
        return usualTexts;
    }

    public List<UnitLimit> limits() {
        return limits.limits();
    }

    public Optional<UnitFormula> start() {
        return Optional.ofNullable(start)
                .map(term -> new UnitFormula(Field.result("start", Dimension.POWER, ""), unit.tape, term));
    }

    List<String> texts(FormulaText text) {
        return limits.texts(text);
    }
}
