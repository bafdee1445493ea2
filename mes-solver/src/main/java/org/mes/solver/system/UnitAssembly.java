package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.lists.Lists;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitLimit;
import org.mes.solver.unit.UnitModel;

/** Adds one unit to a system: first its own variables, and its equations once all units have theirs. */
final class UnitAssembly {
    private final EquationSystem system;
    private final ValidUnit unit;
    private final UnitModel model;
    private final Place place;
    private final FormulaBlock block;
    private Cell[] cells = new Cell[0];

    UnitAssembly(EquationSystem system, ValidUnit unit, int owner) {
        this.system = system;
        this.unit = unit;
        model = unit.model();
        block = new FormulaBlock(system);
        place = new Place(ResultTable.COUPLINGS, unit.type(), unit.layout(), unit.id(), owner);
        system.places.add(place);
        model.variables().forEach(this::addVariable);
    }

    private void addVariable(UnitModel.Variable declared) {
        Field field = declared.field();
        int variable = system.addQuantity(place, 0, field, unit.value(field));
        if (!system.isFixed(variable)) {
            system.initial[variable] = declared.start();
            system.named.set(variable, field.kind() == Field.Kind.QUANTITY);
        }
        system.variables.setBase(variable, system.initial[variable] == 0 ? 1 : system.initial[variable]);
        Binding binding = new Binding(-1, field, Formula.of(new int[] {variable}), row -> variable, row -> variable);
        place.bind(binding);
        if (!Double.isNaN(unit.start(field))) {
            system.starts.add(new EquationSystem.Estimate(new Cell(binding, 0), unit.start(field)));
        }
    }

    AssembledUnit addEquations() {
        cells = Lists.map(unit.inputs(), this::cell).toArray(Cell[]::new);
        List<AssembledUnit.StateLink> states = Lists.map(model.states(), this::link);
        List<AssembledUnit.Law> laws = Lists.map(model.equations(), this::addLaw);
        List<AssembledUnit.PortFlow> ports = Lists.map(model.ports(), this::addPort);
        for (AssembledUnit.PortFlow port : ports) {
            port.declared().decided().keySet().forEach(quantity -> takeOver(port.id(), quantity, laws));
        }
        system.blocks.add(block);
        for (UnitFormula result : model.results()) {
            place.bind(new Binding(-1, result.field(), term(result), Binding.Rows.NONE, Binding.Rows.NONE));
        }
        return new AssembledUnit(unit, ports, laws, states);
    }

    private UnitTerm term(UnitFormula formula) {
        return new UnitTerm(formula, cells);
    }

    private Cell own(Field field) {
        return new Cell(Objects.requireNonNull(place.binding(field.name())), 0);
    }

    private AssembledUnit.StateLink link(UnitModel.StateFields state) {
        Cell after = own(state.state());
        int before = own(state.initial()).main();
        Optional<Formula> minimum = state.minimum().map(this::term);
        Optional<Formula> maximum = state.maximum().map(this::term);
        double base = Math.abs(system.initial[before]);
        for (Optional<Formula> bound : List.of(minimum, maximum)) {
            double value = bound.map(formula -> formula.evaluate(0, system.initial, Formula.Gradient.NONE))
                    .orElse(0.0);
            base = Double.isFinite(value) ? Math.max(base, Math.abs(value)) : base;
        }
        if (maximum.isEmpty()) {
            base = Math.max(base, largestChange(after));
        }
        system.variables.setBase(before, base > 0 ? base : 1);
        system.variables.setBase(after.main(), base > 0 ? base : 1);
        system.initial[after.main()] = system.initial[before];
        List<Formula> bounds = Stream.concat(minimum.stream(), maximum.stream()).toList();
        Formula reported = new ReportedState(after.main(), 1e-13 * base, bounds);
        place.bind(new Binding(-1, state.state(), reported, after.binding().main(), Binding.Rows.NONE));
        double last = state.last().map(unit::value).orElse(Double.NEGATIVE_INFINITY);
        return new AssembledUnit.StateLink(
                state.state(),
                before,
                after,
                own(ElementType.STEP_LENGTH).main(),
                minimum,
                maximum,
                Double.isNaN(last) ? system.initial[before] : last);
    }

    /** How far the other terms of its equations can move a state, each at its base. */
    private double largestChange(Cell state) {
        int input = Arrays.asList(cells).indexOf(state);
        return model.equations().stream()
                .map(equation -> term(equation.law()))
                .mapToDouble(term -> size(term) / Math.abs(term.slope(input, system.initial)))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private AssembledUnit.Law addLaw(UnitModel.Equation declared) {
        Field field = declared.law().field();
        UnitTerm term = term(declared.law());
        int equation = system.addEquation(place, 0, field.name(), field.dimension(), -1);
        system.equations.setBase(equation, size(term));
        block.addEquation(equation, term, 0, -1);
        system.unitEquations.add(term);
        declared.limits().forEach(limit -> system.addLimit(equation, limit(limit, Double.NaN)));
        return new AssembledUnit.Law(equation, term);
    }

    /** Without a base, the limit takes that of its largest term. */
    private DeviceLimit limit(UnitLimit declared, double base) {
        UnitTerm excess = term(declared.excess());
        Dimension dimension = declared.excess().field().dimension();
        return (declared.upper()
                        ? DeviceLimit.upper(declared.name(), dimension, excess)
                        : DeviceLimit.lower(declared.name(), dimension, excess))
                .withBase(Double.isNaN(base) ? size(excess) : base);
    }

    /** A formula is as large as its largest term, with each variable at its base. */
    private double size(Formula formula) {
        double[] largest = {0};
        formula.evaluate(0, system.initial, (variable, slope) -> {
            double size = Math.abs(slope) * system.variables.base(variable);
            largest[0] = size > largest[0] && Double.isFinite(size) ? size : largest[0];
        });
        return largest[0] > 0 ? largest[0] : 1;
    }

    private AssembledUnit.PortFlow addPort(RecordedPort port) {
        String id = unit.id() + "." + port.name();
        Cell energy = cells[port.input()];
        List<DeviceLimit> limits = new ArrayList<>();
        for (UnitLimit declared : port.limits()) {
            limits.add(limit(
                    declared,
                    size((row, x, gradient) -> energy.binding().formula().evaluate(energy.row(), x, gradient))));
        }
        Cell flow = limits.isEmpty() ? null : fixedFlow(id, energy);
        int request = flow == null ? -1 : addRequest(flow, energy, limits);
        return new AssembledUnit.PortFlow(id, port, energy, port.start().map(this::term), request, limits);
    }

    /** Frees a quantity that the carrier took as given, and starts it where the first equation that reads it holds. */
    private void takeOver(String port, String quantity, List<AssembledUnit.Law> laws) {
        Cell cell = Objects.requireNonNull(system.find(port, quantity));
        int variable = cell.binding().given().at(cell.row());
        system.release(variable);
        system.named.clear(variable);
        laws.stream()
                .filter(law -> law.term().cells().contains(cell))
                .limit(1)
                .mapToDouble(law -> law.term().solveFor(cell, system.initial[variable], system.initial))
                .filter(cell.binding().field()::allows)
                .forEach(value -> system.initial[variable] = value);
    }

    /** The form in which the case fixes a port's flow: as energy, or else as any other flow; null if it does not. */
    private @Nullable Cell fixedFlow(String port, Cell energy) {
        return Stream.concat(Stream.of(energy), system.cells(port).stream())
                .filter(cell -> cell.binding().field().isFlow())
                .filter(cell -> cell.binding().given().at(cell.row()) >= 0
                        && system.isFixed(cell.binding().given().at(cell.row())))
                .findFirst()
                .orElse(null);
    }

    /** Makes the given flow a request, which the true flow follows as far as the limits allow. */
    private int addRequest(Cell flow, Cell energy, List<DeviceLimit> limits) {
        int actual = flow.binding().given().at(flow.row());
        int asked = system.addSetPoint(flow);
        Field field = flow.binding().field();
        int equation = system.addEquation(place, 0, "asked " + field.name(), field.dimension(), actual);
        system.equations.setBase(equation, system.variables.base(actual));
        block.addEquation(equation, Formula.variable(actual), 0, asked);
        for (DeviceLimit limit : limits) {
            system.addLimit(equation, limit);
            // The carriers start from the true flow, which a request may exceed by far.
            double bound = energy.binding().formula().evaluate(energy.row(), system.initial, Formula.Gradient.NONE)
                    - limit.formula().evaluate(0, system.initial, Formula.Gradient.NONE);
            if (bound < system.initial[actual] && (flow.equals(energy) || bound <= 0)) {
                system.initial[actual] = Math.max(0, bound);
            }
        }
        return equation;
    }

    private Cell cell(Input input) {
        if (!Double.isNaN(input.whenOut()) && !system.takesPart(input.element())) {
            int variable = system.addVariable(place, 0, input.quantity(), Dimension.NUMBER, input.whenOut());
            system.variables.setBase(variable, input.whenOut());
            Field field = Field.result(input.quantity(), Dimension.NUMBER, "");
            return new Cell(new Binding(-1, field, Formula.variable(variable), row -> variable, row -> variable), 0);
        }
        Cell cell = system.find(input.element(), input.quantity());
        if (cell == null || !system.has(cell)) {
            String message = unit.id() + " needs the " + input.quantity() + " of " + input.element()
                    + ", which has none. See \"mes describe\" for the fields that it takes to have one.";
            throw new InvalidCaseException(
                    Problem.error("missing-quantity", message, List.of(unit.id(), input.element())));
        }
        return cell;
    }
}
