package org.mes.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;

/** One quantity of a result table, in the unit in which it is shown. */
public record ResultColumn(ResultTable table, int index, Unit unit, boolean perUnit) {
    private static final Unit PER_UNIT = new Unit("pu", 1, 0);

    /** The columns that hold any value. A quantity without a base keeps its unit even where per unit is asked for. */
    public static List<ResultColumn> of(ResultTable table, boolean perUnit) {
        List<ResultColumn> columns = new ArrayList<>();
        for (int index = 0; index < table.quantities().size(); index++) {
            Dimension dimension = table.quantities().get(index).dimension();
            ResultColumn relative = new ResultColumn(table, index, PER_UNIT, true);
            ResultColumn absolute = new ResultColumn(table, index, dimension.shown(), false);
            if (perUnit
                    && !dimension.equals(Dimension.NUMBER)
                    && !dimension.equals(Dimension.ANGLE)
                    && relative.rows().findAny().isPresent()) {
                columns.add(relative);
            } else if (absolute.rows().findAny().isPresent()) {
                columns.add(absolute);
            }
        }
        return columns;
    }

    /** The headings of the id and of the nodes that a row is connected to. */
    public static List<String> keyHeadings(ResultTable table) {
        return switch (table.type().category()) {
            case LINK -> List.of("id", "from", "to");
            case TERMINAL -> List.of("id", "node");
            case NODE, UNIT -> List.of("id");
        };
    }

    public static List<String> keys(ResultTable table, int row) {
        return Stream.concat(Stream.of(table.id(row)), table.nodes(row).stream())
                .limit(keyHeadings(table).size())
                .toList();
    }

    public String name() {
        return table.quantities().get(index).name();
    }

    public String heading() {
        return OutputTable.heading(name(), unit);
    }

    public double value(int row) {
        return perUnit ? table.perUnit(row, index) : unit.fromSi(table.value(row, index));
    }

    /** The rows that have a value. */
    public IntStream rows() {
        return IntStream.range(0, table.size()).filter(row -> !Double.isNaN(value(row)));
    }

    public double largest() {
        return rows().mapToDouble(row -> Math.abs(value(row))).max().orElse(0);
    }

    /** This column in a unit that suits the size of its values. */
    public ResultColumn fitted() {
        return perUnit
                ? this
                : new ResultColumn(
                        table, index, fit(table.quantities().get(index).dimension(), unit.toSi(largest())), false);
    }

    /** The usual unit, or a thousandth of it (kW for MW) if the largest value would be small but not mere round-off. */
    public static Unit fit(Dimension dimension, double largest) {
        Unit shown = dimension.shown();
        double size = Math.abs(shown.fromSi(largest));
        if (size >= 0.1 || size < 1e-7) {
            return shown;
        }
        return dimension.units().stream()
                .filter(other -> other.offset() == 0 && Math.abs(1000 * other.factor() / shown.factor() - 1) < 1e-9)
                .reduce(shown, (first, last) -> last);
    }
}
