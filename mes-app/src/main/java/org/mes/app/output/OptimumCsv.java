package org.mes.app.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Quantity;
import org.mes.io.CsvWriter;
import org.mes.solver.optimum.Optimum;

/** The choices, costs and binding bounds of an optimum as CSV files, in SI. */
public final class OptimumCsv {
    private OptimumCsv() {}

    public static Map<Path, OutputFiles.Content> files(Optimum optimum, Path folder) {
        return Map.of(
                folder.resolve("choices.csv"),
                table(
                        List.of("element", "quantity", "value", "asGiven", "min", "max"),
                        optimum.choices().stream()
                                .map(each -> row(
                                        each.quantity(),
                                        each.value(),
                                        each.asGiven(),
                                        finite(each.min()),
                                        finite(each.max())))),
                folder.resolve("costs.csv"),
                table(
                        List.of("element", "quantity", "costPerHour", "asGiven"),
                        optimum.costs().stream().map(each -> row(each.quantity(), each.perHour(), each.asGiven()))),
                folder.resolve("binding.csv"),
                table(
                        List.of("element", "quantity", "side", "bound", "worth"),
                        optimum.binding().stream()
                                .map(each -> row(
                                        each.quantity(), each.upper() ? "max" : "min", each.bound(), each.worth()))));
    }

    private static double finite(double end) {
        return Double.isFinite(end) ? end : Double.NaN;
    }

    private static List<Object> row(Quantity quantity, Object... cells) {
        return Stream.concat(Stream.of(quantity.element(), quantity.field().name()), Stream.of(cells))
                .toList();
    }

    private static OutputFiles.Content table(List<Object> headings, Stream<List<Object>> rows) {
        List<List<Object>> all = Stream.concat(Stream.of(headings), rows).toList();
        return out -> {
            CsvWriter csv = new CsvWriter(out);
            for (List<Object> row : all) {
                csv.row(row);
            }
            csv.flush();
        };
    }
}
