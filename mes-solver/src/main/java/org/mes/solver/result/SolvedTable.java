package org.mes.solver.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;

/** The values of one type of element, computed from a solution. */
final class SolvedTable implements ResultTable {
    private final String section;
    private final ElementType type;
    private final List<Field> quantities;
    private final List<String> ids;
    private final double[][] values;
    private final double[][] bases;
    private final BitSet[] fixed;
    private IntFunction<Optional<String>> units = row -> Optional.empty();
    private IntFunction<List<String>> nodes = row -> List.of();

    SolvedTable(String section, ElementType type, List<Field> quantities, List<String> ids) {
        this.section = section;
        this.type = type;
        this.quantities = quantities;
        this.ids = ids;
        values = new double[quantities.size()][ids.size()];
        bases = new double[quantities.size()][ids.size()];
        fixed = new BitSet[quantities.size()];
        for (int column = 0; column < fixed.length; column++) {
            Arrays.fill(values[column], Double.NaN);
            Arrays.fill(bases[column], Double.NaN);
            fixed[column] = new BitSet();
        }
    }

    /** Computes the rows of a place, from row {@code first} of this table on. */
    void fill(EquationSystem system, Place place, int first, double[] x) {
        for (int column = 0; column < values.length; column++) {
            Binding binding = place.binding(quantities.get(column).name());
            if (binding == null) {
                continue;
            }
            Dimension dimension = binding.field().dimension();
            double sectionBase = binding.section() < 0
                    ? Double.NaN
                    : system.bases(binding.section()).getOrDefault(dimension, Double.NaN);
            for (int row = 0; row < place.size(); row++) {
                int main = binding.main().at(row);
                int given = binding.given().at(row);
                boolean ownBase = binding.section() >= 0
                        && main >= 0
                        && system.variables().dimension(main).equals(dimension);
                values[column][first + row] = binding.value(row, x);
                bases[column][first + row] = ownBase ? system.variables().base(main) : sectionBase;
                if (given >= 0 && system.isFixed(given)) {
                    fixed[column].set(first + row);
                }
            }
        }
    }

    /** Gives the rows from {@code first} on, which are switched off, zero flows. */
    void idleFrom(int first) {
        for (int column = 0; column < values.length; column++) {
            if (quantities.get(column).isFlow()) {
                Arrays.fill(values[column], first, ids.size(), 0);
            }
        }
    }

    void connect(IntFunction<Optional<String>> unitOfRow, IntFunction<List<String>> nodesOfRow) {
        units = unitOfRow;
        nodes = nodesOfRow;
    }

    @Override
    public String section() {
        return section;
    }

    @Override
    public ElementType type() {
        return type;
    }

    @Override
    public List<Field> quantities() {
        return quantities;
    }

    @Override
    public int size() {
        return ids.size();
    }

    @Override
    public String id(int row) {
        return ids.get(row);
    }

    @Override
    public Optional<String> unit(int row) {
        return units.apply(row);
    }

    @Override
    public List<String> nodes(int row) {
        return nodes.apply(row);
    }

    @Override
    public double value(int row, int column) {
        return values[column][row];
    }

    @Override
    public double perUnit(int row, int column) {
        return values[column][row] / bases[column][row];
    }

    @Override
    public boolean isFixed(int row, int column) {
        return fixed[column].get(row);
    }
}
