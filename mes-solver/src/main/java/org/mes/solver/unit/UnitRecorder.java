package org.mes.solver.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.schema.UsualRange;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.CurveParameter;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.SetPoint;
import org.mes.api.unit.TableParameter;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.formula.Dimensions;
import org.mes.solver.formula.FormulaText;
import org.mes.solver.formula.Tape;
import org.mes.solver.formula.Term;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.lists.Lists;

/** Takes a coupling unit's declarations. */
public final class UnitRecorder implements UnitDefinition {
    // A hub of 50 inputs and 50 outputs, the largest that a case may ask for, stays well below these.
    private static final int MOST_FIELDS = 10_000;
    private static final int MOST_STEPS = 50_000;

    private record Declared(String name, Term value, RecordedLimits limits) {}

    private record Reported(Field field, Term value) {}

    final Tape tape = new Tape(this::countStep);
    private final CouplingUnit unit;
    final Answers answers;
    private final Map<UnitInput, Integer> inputs = new LinkedHashMap<>();
    private final List<Term> inputTerms = new ArrayList<>();
    private final Map<String, Field> portFields = new LinkedHashMap<>();
    private final List<UnitModel.Matrix> matrices = new ArrayList<>();
    private final List<RecordedLookUp> lookUps = new ArrayList<>();
    private final Map<String, Field> structure = new LinkedHashMap<>();
    private final Set<String> required = new HashSet<>();
    private final List<Declared> equations = new ArrayList<>();
    private final List<Reported> results = new ArrayList<>();
    private final List<Reported> usualValues = new ArrayList<>();
    private int fields;
    private int steps;

    private UnitRecorder(CouplingUnit unit, Answers answers) {
        this.unit = unit;
        this.answers = answers;
    }

    /** Has a unit define itself. Throws what the unit throws, and an IllegalArgumentException if it is at fault. */
    public static UnitModel record(CouplingUnit unit, Answers answers) {
        UnitRecorder recorder = new UnitRecorder(unit, answers);
        unit.define(recorder);
        return recorder.finish();
    }

    void countField() {
        if (++fields > MOST_FIELDS) {
            throw new UnitTooLargeException(unit.type(), MOST_FIELDS, "fields, ports and equations");
        }
    }

    private void countStep() {
        if (++steps > MOST_STEPS) {
            throw new UnitTooLargeException(unit.type(), MOST_STEPS, "steps in its definition");
        }
    }

    @Override
    public Port input(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.DRAWS, true).orElseThrow();
    }

    @Override
    public Port output(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.SUPPLIES, true).orElseThrow();
    }

    @Override
    public Optional<Port> optionalInput(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.DRAWS, false);
    }

    @Override
    public Optional<Port> optionalOutput(String name, String carrier) {
        return port(name, carrier, ElementType.Exchange.SUPPLIES, false);
    }

    private Optional<Port> port(String name, String carrier, ElementType.Exchange exchange, boolean needed) {
        Field field = RecordedPort.field(name, carrier, exchange);
        if (portFields.put(name, needed ? field.required() : field) != null) {
            throw new IllegalArgumentException("two ports are named \"" + name + "\". Give each port its own name");
        }
        if (!needed && !has(UnitModel.PORTS + "." + name)) {
            return Optional.empty();
        }
        return Optional.of(add(
                new UnitInput(UnitInput.Source.PORT, name, ""),
                new RecordedPort(this, inputs.size(), name, carrier, exchange)));
    }

    @Override
    public RecordedParameter parameter(String name) {
        UnitInput input = new UnitInput(UnitInput.Source.PARAMETER, "", name);
        return known(input) instanceof RecordedParameter known
                ? known
                : add(input, new RecordedParameter(tape, inputs.size(), name));
    }

    @Override
    public List<List<Expression>> matrix(String name, int rows, int columns, String help) {
        UnitModel.Matrix matrix = new UnitModel.Matrix(name, rows, columns);
        matrices.add(matrix);
        require(Field.of(Field.Kind.MATRIX, name, help));
        List<List<Expression>> entries = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            countStep();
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
        require(Field.of(Field.Kind.TEXTS, name, help));
        return answers.names(name);
    }

    @Override
    public CurveParameter curve(String name, Dimension argument, Dimension value, String help) {
        return lookUp(new RecordedCurve(tape, name, argument, value, help));
    }

    @Override
    public TableParameter table(String name, Dimension rows, Dimension columns, Dimension value, String help) {
        return lookUp(new RecordedTable(tape, name, List.of(rows, columns), value, help));
    }

    private <T extends RecordedLookUp> T lookUp(T lookUp) {
        require(lookUp.field());
        lookUps.add(lookUp);
        return lookUp;
    }

    @Override
    public String choice(String name, List<String> words, String help) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the choice \"" + name + "\" needs words to choose from");
        }
        return (String) ask(Field.of(Field.Kind.TEXT, name, help).oneOf(words.toArray(String[]::new)), words.get(0));
    }

    @Override
    public boolean flag(String name, boolean byDefault, String help) {
        return (Boolean) ask(Field.of(Field.Kind.FLAG, name, help), byDefault);
    }

    @Override
    public String text(String name, String byDefault, String help) {
        return (String) ask(Field.of(Field.Kind.TEXT, name, help), byDefault);
    }

    private Object ask(Field question, Object byDefault) {
        countField();
        Field field = question.byDefault(byDefault);
        structure.putIfAbsent(field.name(), field);
        return answers.value(field).orElse(byDefault);
    }

    private void require(Field field) {
        countField();
        structure.putIfAbsent(field.name(), field);
        required.add(field.name());
    }

    @Override
    public boolean has(String name) {
        countStep();
        return answers.has(name);
    }

    @Override
    public Expression quantityOf(String name, String quantity, Dimension dimension, String help) {
        return quantityOf(name, quantity, dimension, Double.NaN, help);
    }

    @Override
    public Expression quantityOf(String name, String quantity, Dimension dimension, double whenOut, String help) {
        require(Field.of(Field.Kind.ELEMENT, name, help));
        return read(new UnitInput(UnitInput.Source.ELEMENT, name, quantity, whenOut), dimension);
    }

    @Override
    public RecordedState state(String name, Dimension dimension) {
        RecordedState state = add(
                new UnitInput(UnitInput.Source.PARAMETER, "", name),
                new RecordedState(this, inputs.size(), name, dimension));
        state.declareParameters();
        return state;
    }

    @Override
    public Expression stepLength() {
        RecordedParameter length = parameter(ElementType.STEP_LENGTH.name());
        length.refine(field -> ElementType.STEP_LENGTH);
        return length.dimension(Dimension.TIME);
    }

    @Override
    public Expression constant(double value, Dimension dimension) {
        return tape.constant(value, dimension);
    }

    @Override
    public void equation(String name, Expression left, Expression right) {
        setPoint(name, left, right);
    }

    @Override
    public SetPoint setPoint(String name, Expression value, Expression target) {
        countField();
        Declared equation = new Declared(name, tape.own(value.minus(target)), new RecordedLimits(tape));
        equations.add(equation);
        return equation.limits();
    }

    @Override
    public void result(String name, Dimension dimension, Expression value, String help) {
        countField();
        results.add(new Reported(Field.result(name, dimension, help), tape.own(value)));
    }

    @Override
    public void usually(String name, Expression value, UsualRange range) {
        countField();
        Term term = tape.own(value);
        Field field = Field.result(name, term.dimension(), "")
                .usually(range.minimum(), range.maximum(), range.ifBelow(), range.ifAbove());
        usualValues.add(new Reported(field, term));
    }

    Term read(UnitInput input, Dimension dimension) {
        Term term = known(input);
        if (term == null) {
            term = add(input, new Term(tape, inputs.size()));
            term.measures(dimension);
        }
        return term;
    }

    int inputIndex(UnitInput input) {
        return Objects.requireNonNull(inputs.get(input));
    }

    private @Nullable Term known(UnitInput input) {
        countStep();
        Integer index = inputs.get(input);
        return index == null ? null : inputTerms.get(index);
    }

    private <T extends Term> T add(UnitInput input, T term) {
        countField();
        if (inputs.putIfAbsent(input, inputs.size()) != null) {
            throw new IllegalArgumentException("\"" + input.text() + "\" is declared twice. Give each its own name");
        }
        inputTerms.add(term);
        return tape.add(term);
    }

    private UnitModel finish() {
        Dimensions dimensions = new Dimensions(tape);
        List<RecordedPort> ports = new ArrayList<>();
        List<UnitModel.Variable> variables = new ArrayList<>();
        List<UnitModel.StateFields> states = new ArrayList<>();
        for (Term input : inputTerms) {
            if (input instanceof RecordedPort port) {
                ports.add(port);
            } else if (input instanceof RecordedState state) {
                variables.add(new UnitModel.Variable(state.field(), 0));
                states.add(state.model(dimensions));
            } else if (input instanceof RecordedParameter parameter) {
                variables.add(parameter.variable());
                if (parameter.isRequired()) {
                    required.add(parameter.variable().field().name());
                }
            }
        }
        // Their ranges may have been refined since they were declared.
        lookUps.forEach(lookUp -> structure.put(lookUp.name(), lookUp.field()));
        List<Field> all = new ArrayList<>();
        variables.forEach(variable -> all.add(variable.field()));
        states.forEach(state -> state.last().ifPresent(all::add));
        all.addAll(structure.values());
        for (Reported result : results) {
            all.add(result.field());
            dimensions.expect(result.value(), result.field().dimension(), "reports as " + result.field());
        }
        return new UnitModel(
                unit,
                List.copyOf(inputs.keySet()),
                Lists.map(inputTerms, Term::dimension),
                ports,
                List.copyOf(portFields.values()),
                variables,
                states,
                matrices,
                lookUps,
                all,
                required,
                Lists.map(equations, this::equation),
                formulas(results),
                formulas(usualValues),
                dimensions.clashes(),
                () -> texts(ports));
    }

    private List<UnitFormula> formulas(List<Reported> reported) {
        return Lists.map(reported, each -> new UnitFormula(each.field(), tape, each.value()));
    }

    private UnitModel.Equation equation(Declared declared) {
        Field field = Field.result(declared.name(), declared.value().dimension(), "");
        return new UnitModel.Equation(
                new UnitFormula(field, tape, declared.value()),
                declared.limits().limits());
    }

    private List<String> texts(List<RecordedPort> ports) {
        Map<Term, String> names = new HashMap<>();
        results.forEach(
                result -> names.putIfAbsent(result.value(), result.field().name()));
        FormulaText text = new FormulaText(
                tape, inputs.keySet().stream().map(UnitInput::text).toList(), names);
        List<String> texts = new ArrayList<>();
        for (Declared equation : equations) {
            texts.add(equation.name() + ": " + text.sides(equation.value(), "="));
            texts.addAll(equation.limits().texts(text));
        }
        ports.forEach(port -> texts.addAll(port.texts(text)));
        results.forEach(result -> texts.add(result.field() + " = " + text.definition(result.value())));
        return texts;
    }
}
