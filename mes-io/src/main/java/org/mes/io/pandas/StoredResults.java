package org.mes.io.pandas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Provenance;
import org.mes.io.pandas.PandasTable.Row;

/** The results that a file keeps from its last run, and what that run may have been like. Unchanged once collected. */
public final class StoredResults {
    /** Options explain the stored results if they leave no more than this share of the distance to them. */
    private static final double UNEXPLAINED = 0.02;
    /** The same for a run that no option repeats exactly. */
    private static final double ROUGHLY_UNEXPLAINED = 0.2;

    /**
     * A column of a table of results.
     *
     * @param factor from the column's unit to ours
     * @param tolerance the difference that the tool's own iteration may leave, in the column's unit
     * @param period after which values repeat, as those of an angle do; else infinite
     */
    public record Column(String name, String quantity, double factor, double tolerance, double period) {
        public Column(String name, String quantity, double factor, double tolerance) {
            this(name, quantity, factor, tolerance, Double.POSITIVE_INFINITY);
        }
    }

    record Value(String element, Column column, double stored) {
        /** In the column's unit; NaN if there is none. */
        double in(Provenance.Solution solution) {
            return solution.find(element, column.quantity).orElse(Double.NaN) / column.factor;
        }

        /** In tolerances; NaN if there is no value. */
        double distance(Provenance.Solution solution) {
            return Math.abs(Math.IEEEremainder(in(solution) - stored, column.period)) / column.tolerance;
        }
    }

    final List<Value> values = new ArrayList<>();
    final Set<Map.Entry<String, String>> trials = new LinkedHashSet<>();
    final Set<String> deciding = new HashSet<>();
    double unexplained = UNEXPLAINED;

    /** Whether a network's last run succeeded, and the tables named have the same rows as their results. */
    public static boolean fitTables(PandasValue net, String... tables) {
        return net.get("converged").flag(false)
                && Stream.of(tables).allMatch(name -> labels(net.table(name)).equals(labels(net.table("res_" + name))));
    }

    private static Set<String> labels(PandasTable table) {
        return table.rows().stream().map(Row::index).collect(Collectors.toSet());
    }

    /** Whether each element of a table that ran had the value that it has now, times its scaling. */
    public static boolean fitSetValues(PandasValue net, String table, String column, Predicate<Row> isFixed) {
        PandasTable results = net.table("res_" + table);
        return net.table(table).rows().stream().filter(isFixed).allMatch(row -> {
            Row result = results.row(row.index());
            double ran = result == null ? 0 : result.number(column, 0);
            double given = row.flag("in_service", true) ? row.number(column, 0) * row.number("scaling", 1) : 0;
            return ran == 0 || Math.abs(ran - given) <= 1e-6 * Math.abs(given) + 1e-9;
        });
    }

    /** Adds a column of the results of a table, whose ids begin with a prefix. */
    public void add(PandasTable results, String prefix, Column column) {
        for (Row row : results.rows()) {
            double stored = row.number(column.name, Double.NaN);
            if (Double.isFinite(stored)) {
                values.add(new Value(prefix + row.id(), column, stored));
            }
        }
    }

    /** Lets a column decide alone where no other differs, even if the option that explains it moves the others. */
    public void letDecide(String column) {
        deciding.add(column);
    }

    /** Says that the run may have been of a kind that no option repeats exactly. */
    public void allowRoughMatch() {
        unexplained = ROUGHLY_UNEXPLAINED;
    }

    /** Names values of an option that the run may have had. */
    public void suspect(String option, String... words) {
        Stream.of(words).forEach(word -> trials.add(Map.entry(option, word)));
    }
}
