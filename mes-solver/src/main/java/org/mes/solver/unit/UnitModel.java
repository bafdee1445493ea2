package org.mes.solver.unit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.lists.Lists;

/**
 * One unit as it defined itself for its case.
 *
 * @param inputs what its formulas read
 * @param dimensions what the unit says that each input measures
 * @param portFields the ports that the case must or may connect
 * @param variables its parameters and states
 * @param fields all but its ports, with none marked as required
 * @param required the names of the fields that the case must give
 * @param usualValues formulas of parameters, whose fields hold their usual ranges
 * @param dimensionClashes each place where the formulas join unlike dimensions, in words
 * @param texts each equation and limit with its name, for people
 */
public record UnitModel(
        CouplingUnit unit,
        List<UnitInput> inputs,
        List<Dimension> dimensions,
        List<RecordedPort> ports,
        List<Field> portFields,
        List<Variable> variables,
        List<StateFields> states,
        List<Matrix> matrices,
        List<RecordedLookUp> lookUps,
        List<Field> fields,
        Set<String> required,
        List<Equation> equations,
        List<UnitFormula> results,
        List<UnitFormula> usualValues,
        List<String> dimensionClashes,
        Supplier<List<String>> texts) {
    /** The field of a unit that holds its ports. */
    public static final String PORTS = "ports";

    /** A parameter or state, with the value from which it is sought if it is unknown. */
    public record Variable(Field field, double start) {}

    /** A state, the fields that go with it, and its range. */
    public record StateFields(
            Field state,
            Field initial,
            Optional<Field> last,
            Optional<UnitFormula> minimum,
            Optional<UnitFormula> maximum) {
        /** Allows for the round-off of a step that ended at a bound. */
        public static boolean isOutside(double value, double low, double high) {
            double margin = 1e-7 * (high - low);
            return value < low - margin || value > high + margin;
        }
    }

    /** Left less right, and the limits at which that gives way. */
    public record Equation(UnitFormula law, List<UnitLimit> limits) {}

    /** The size that a unit asks of a matrix. */
    public record Matrix(String name, int rows, int columns) {
        /** The parameter at a row and column, both counted from 0. */
        public String entry(int row, int column) {
            return name + "." + (row + 1) + "." + (column + 1);
        }
    }

    /** The type of this one unit, without its ports. */
    public ElementType type() {
        return ElementType.of(ElementType.Category.UNIT, unit.type(), unit.help())
                .with(Lists.map(fields, field -> required.contains(field.name()) ? field.required() : field)
                        .toArray(Field[]::new));
    }
}
