package org.mes.solver.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.carrier.Formula;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.unit.UnitFormula;

/** Joins the carriers' blocks and one block per unit into one system. */
public final class Assembler {
    private Assembler() {}

    public static EquationSystem assemble(ValidCase source) {
        EquationSystem system = new EquationSystem(source);
        for (int section = 0; section < source.sections().size(); section++) {
            new SectionAssembly(system, section).assemble();
        }
        List<Place> places = new ArrayList<>();
        for (ValidUnit unit : source.units()) {
            places.add(addParameters(system, unit, source.sections().size() + places.size()));
        }
        system.expectLookups(source.units().stream()
                .flatMap(unit -> unit.inputs().stream())
                .map(Input::element)
                .collect(Collectors.toSet()));
        for (int unit = 0; unit < places.size(); unit++) {
            addEquations(system, source.units().get(unit), places.get(unit));
        }
        return system;
    }

    private static Place addParameters(EquationSystem system, ValidUnit unit, int owner) {
        Place place = new Place(ResultTable.COUPLINGS, unit.type(), 1, row -> unit.id(), row -> owner);
        system.places.add(place);
        for (int i = 0; i < unit.parameters().size(); i++) {
            Field field = unit.parameters().get(i);
            int variable = system.addQuantity(place, 0, field, unit.value(i));
            if (Double.isNaN(unit.value(i))) {
                double middle = (field.minimum() + field.maximum()) / 2;
                system.initial[variable] = Double.isFinite(middle) ? middle : 1;
            }
            system.variables.setBase(variable, system.initial[variable] == 0 ? 1 : system.initial[variable]);
            Binding binding =
                    new Binding(-1, field, Formula.of(new int[] {variable}), row -> variable, row -> variable);
            place.bind(binding);
            if (!Double.isNaN(unit.start(i))) {
                system.starts.add(new EquationSystem.Estimate(new Cell(binding, 0), unit.start(i)));
            }
        }
        return place;
    }

    private static void addEquations(EquationSystem system, ValidUnit unit, Place place) {
        Cell[] cells =
                unit.inputs().stream().map(input -> cell(system, unit, input)).toArray(Cell[]::new);
        FormulaBlock block = new FormulaBlock(system);
        for (UnitFormula formula : unit.equations()) {
            UnitTerm term = new UnitTerm(formula, cells);
            int equation = system.addEquation(
                    place, 0, formula.field().name(), formula.field().dimension(), -1);
            // An equation is as large as its largest term, with each variable at its base.
            double[] largest = {0};
            term.evaluate(0, system.initial, (variable, slope) -> {
                double size = Math.abs(slope) * system.variables.base(variable);
                largest[0] = size > largest[0] && Double.isFinite(size) ? size : largest[0];
            });
            system.equations.setBase(equation, largest[0] > 0 ? largest[0] : 1);
            block.addEquation(equation, term, 0, -1);
            system.unitEquations.add(term);
        }
        system.blocks.add(block);
        for (UnitFormula result : unit.results()) {
            place.bind(
                    new Binding(-1, result.field(), new UnitTerm(result, cells), Binding.Rows.NONE, Binding.Rows.NONE));
        }
    }

    private static Cell cell(EquationSystem system, ValidUnit unit, Input input) {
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
