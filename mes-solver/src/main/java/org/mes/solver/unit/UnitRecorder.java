package org.mes.solver.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** Records what a coupling unit declares. */
public final class UnitRecorder implements UnitDefinition {
    /** The field of a unit that holds its ports. */
    public static final String PORTS = "ports";

    /** The size that a unit asks of a matrix. */
    public record Matrix(String name, int rows, int columns) {
        /** The parameter at a row and column, both counted from 0. */
        public String entry(int row, int column) {
            return name + "." + (row + 1) + "." + (column + 1);
        }
    }

    private record Declared(
            String name, Expression value, @Nullable Field result) {}

    final List<Term> tape = new ArrayList<>();
    private final CouplingUnit unit;
    private final Predicate<String> given;
    private final Function<String, List<String>> lists;
    private final Map<UnitInput, Term> inputs = new LinkedHashMap<>();
    private final List<RecordedPort> ports = new ArrayList<>();
    private final List<Matrix> matrices = new ArrayList<>();
    private final Map<String, Field> structure = new LinkedHashMap<>();
    private final List<Declared> declared = new ArrayList<>();
    private final List<Field> parameters = new ArrayList<>();
    private final List<UnitFormula> equations = new ArrayList<>();
    private final List<UnitFormula> results = new ArrayList<>();

    private UnitRecorder(CouplingUnit unit, Predicate<String> given, Function<String, List<String>> lists) {
        this.unit = unit;
        this.given = given;
        this.lists = lists;
    }

    /** Has a unit define itself, for a case that gives these fields and these lists of names. */
    public static UnitRecorder record(
            CouplingUnit unit, Predicate<String> given, Function<String, List<String>> lists) {
        UnitRecorder recorder = new UnitRecorder(unit, given, lists);
        unit.define(recorder);
        recorder.finish();
        return recorder;
    }

    private void finish() {
        Dimensions.infer(tape);
        for (Term input : inputs.values()) {
            if (input instanceof RecordedParameter parameter) {
                parameters.add(parameter.field());
            }
        }
        for (Declared formula : declared) {
            Term root = Term.on(tape, formula.value());
            Field result = formula.result();
            if (result == null) {
                equations.add(new UnitFormula(Field.result(formula.name(), root.measures, ""), tape, root));
            } else {
                results.add(new UnitFormula(result, tape, root));
            }
        }
    }

    @Override
    public Port input(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.DRAWS);
    }

    @Override
    public Port output(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.SUPPLIES);
    }

    private Port port(String name, String carrier, ElementType.Exchange exchange) {
        RecordedPort port = new RecordedPort(this, inputs.size(), name, carrier, exchange);
        if (inputs.containsKey(new UnitInput(UnitInput.Source.PORT, name, ""))) {
            throw new IllegalArgumentException("two ports are named \"" + name + "\". Give each port its own name");
        }
        ports.add(port);
        return add(new UnitInput(UnitInput.Source.PORT, name, ""), port);
    }

    @Override
    public Parameter parameter(String name) {
        UnitInput input = new UnitInput(UnitInput.Source.PARAMETER, "", name);
        return inputs.get(input) instanceof RecordedParameter known
                ? known
                : add(input, new RecordedParameter(tape, inputs.size(), name));
    }

    @Override
    public List<List<Expression>> matrix(String name, int rows, int columns, String help) {
        Matrix matrix = new Matrix(name, rows, columns);
        matrices.add(matrix);
        structure.put(name, Field.of(Field.Kind.MATRIX, name, help).required());
        List<List<Expression>> entries = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Expression> line = new ArrayList<>();
            for (int column = 0; column < columns; column++) {
                line.add(parameter(matrix.entry(row, column)).help(help));
            }
            entries.add(List.copyOf(line));
        }
        return List.copyOf(entries);
    }

    @Override
    public List<String> names(String name, String help) {
        structure.put(name, Field.of(Field.Kind.TEXTS, name, help).required());
        return lists.apply(name);
    }

    @Override
    public boolean has(String name) {
        return given.test(name);
    }

    @Override
    public Expression quantityOf(String name, String quantity, Dimension dimension, String help) {
        structure.putIfAbsent(name, Field.of(Field.Kind.ELEMENT, name, help).required());
        return read(new UnitInput(UnitInput.Source.ELEMENT, name, quantity), dimension);
    }

    @Override
    public Expression constant(double value, Dimension dimension) {
        Term term = Term.constant(tape, value);
        term.measures = dimension;
        return term;
    }

    @Override
    public void equation(String name, Expression left, Expression right) {
        declared.add(new Declared(name, left.minus(right), null));
    }

    @Override
    public void result(String name, Dimension dimension, Expression value, String help) {
        declared.add(new Declared(name, value, Field.result(name, dimension, help)));
    }

    Term read(UnitInput input, Dimension dimension) {
        Term term = inputs.get(input);
        if (term == null) {
            term = add(input, new Term(tape, Operation.INPUT, inputs.size(), -1, 0));
            term.measures = dimension;
        }
        return term;
    }

    private <T extends Term> T add(UnitInput input, T term) {
        tape.add(term);
        inputs.put(input, term);
        return term;
    }

    /** Whether the unit drives the element that one of its fields names. */
    public boolean drives(String field) {
        return field.equals(DRIVES);
    }

    public List<UnitInput> inputs() {
        return List.copyOf(inputs.keySet());
    }

    public Dimension dimension(UnitInput input) {
        return Objects.requireNonNull(inputs.get(input)).measures;
    }

    /** Each place where the formulas join unlike dimensions, in words. */
    public List<String> dimensionClashes() {
        return Dimensions.clashes(tape);
    }

    public List<RecordedPort> ports() {
        return ports;
    }

    public List<Matrix> matrices() {
        return matrices;
    }

    public List<Field> parameters() {
        return parameters;
    }

    public List<UnitFormula> equations() {
        return equations;
    }

    public List<UnitFormula> results() {
        return results;
    }

    /** The type of this one unit: its parameters first, in order, then its other fields and its results. */
    public ElementType type() {
        List<Field> fields = new ArrayList<>(parameters);
        fields.addAll(structure.values());
        results.forEach(result -> fields.add(result.field()));
        return ElementType.of(ElementType.Category.UNIT, unit.type(), unit.help())
                .with(fields.toArray(Field[]::new));
    }

    /** Each equation with its name, as text for people. */
    List<String> equationTexts() {
        FormulaText text = new FormulaText(tape, inputs());
        return declared.stream()
                .filter(formula -> formula.result() == null)
                .map(formula -> formula.name() + ": " + text.equation(Term.on(tape, formula.value())))
                .toList();
    }
}
