package org.mes.solver.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** The values of one type of element, computed from a solution. */
final class SolvedTable implements ResultTable {
    private static final double MET = 1e-8;

    private final EquationSystem system;
    private final double[] x;
    private final Rows rows;
    private final List<Field> quantities;
    private final double[][] values;

    /** The elements of a table: those that were solved, then those that are switched off. */
    interface Rows {
        String section();

        ElementType type();

        int size();

        String id(int row);

        Optional<String> unit(int row);

        List<String> nodes(int row);

        /** Null if the row has no such quantity or is switched off. */
        @Nullable
        Cell cell(int row, Field quantity);

        double[] values(Field quantity);
    }

    SolvedTable(EquationSystem system, Rows rows, List<Field> quantities, double[] x) {
        this.system = system;
        this.x = x;
        this.rows = rows;
        this.quantities = quantities;
        values = new double[quantities.size()][];
        Arrays.setAll(values, column -> rows.values(quantities.get(column)));
    }

    @Override
    public String toString() {
        return section() + " " + type() + ": " + size() + (size() == 1 ? " row of " : " rows of ") + quantities;
    }

    @Override
    public String section() {
        return rows.section();
    }

    @Override
    public ElementType type() {
        return rows.type();
    }

    @Override
    public List<Field> quantities() {
        return quantities;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public String id(int row) {
        return rows.id(row);
    }

    @Override
    public Optional<String> unit(int row) {
        return rows.unit(row);
    }

    @Override
    public List<String> nodes(int row) {
        return rows.nodes(row);
    }

    @Override
    public double value(int row, int column) {
        return values[column][row];
    }

    @Override
    public double perUnit(int row, int column) {
        Cell cell = rows.cell(row, quantities.get(column));
        if (cell == null || cell.binding().section() < 0) {
            return Double.NaN;
        }
        Dimension dimension = cell.binding().field().dimension();
        boolean ownBase =
                cell.main() >= 0 && system.variables().dimension(cell.main()).equals(dimension);
        return values[column][row]
                / (ownBase
                        ? system.variables().base(cell.main())
                        : system.bases(cell.binding().section()).getOrDefault(dimension, Double.NaN));
    }

    @Override
    public boolean isFixed(int row, int column) {
        Cell cell = rows.cell(row, quantities.get(column));
        int given = cell == null ? -1 : cell.binding().given().at(cell.row());
        // A set point counts as fixed only while it is met.
        return given >= 0
                && system.isFixed(given)
                && Math.abs(value(row, column) - x[given])
                        <= MET * system.variables().base(given);
    }
}
