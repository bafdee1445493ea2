package org.mes.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.io.CsvWriter;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Step;

/** The columns of the results: the name, type and content of each. */
final class Columns {
    /**
     * What decides the columns.
     *
     * @param profiles whether there are several
     * @param watched each as {@code ID.QUANTITY}
     * @param forCsv whether text must be kept from becoming a formula
     */
    record Layout(
            boolean variants,
            boolean profiles,
            boolean steps,
            boolean outages,
            boolean optimised,
            List<String> carriers,
            List<String> watched,
            boolean forCsv)
            implements Serializable {}

    /** What tells a scenario from the others of its step. Each is empty where the batch has none. */
    record Names(String variant, String profile, String outage) {}

    /**
     * One solved scenario.
     *
     * @param end the state after any knock-on
     * @param outage absent if nothing is out, or if the step has no intact solution to compare with
     * @param costPerHour NaN unless the step was optimised and has costs
     */
    record Solved(long number, Names names, Step end, Optional<Outage> outage, double costPerHour) {
        Status status() {
            return outage.map(Outage::status).orElse(end.status());
        }
    }

    private record Column(String name, DataType type, Function<Solved, @Nullable Object> content) {}

    private final List<Column> columns = new ArrayList<>();
    private final boolean forCsv;

    Columns(Layout layout) {
        forCsv = layout.forCsv();
        add("scenario", DataTypes.LongType, Solved::number);
        if (layout.variants()) {
            text("variant", solved -> solved.names().variant());
        }
        if (layout.profiles()) {
            text("profile", solved -> solved.names().profile());
        }
        if (layout.steps()) {
            text("time", solved -> solved.end().time());
            number("hours", solved -> solved.end().hours());
        }
        if (layout.outages()) {
            text("outage", solved -> solved.names().outage());
        }
        text("status", solved -> solved.status().word());
        if (layout.optimised()) {
            number("costPerHour", Solved::costPerHour);
        }
        if (layout.outages()) {
            consequences(layout.carriers());
        }
        add(
                "violations",
                DataTypes.IntegerType,
                solved -> solved.end().status() == Status.CONVERGED
                        ? solved.end().violations().size()
                        : null);
        if (layout.outages()) {
            worstViolation();
        }
        for (int i = 0; i < layout.watched().size(); i++) {
            int index = i;
            number(layout.watched().get(i), solved -> solved.end().values().get(index));
        }
        text(
                "reason",
                solved -> solved.end().problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::message)
                        .collect(Collectors.joining(" ")));
    }

    private void consequences(List<String> carriers) {
        text("finalStatus", solved -> solved.end().status().word());
        for (String carrier : carriers) {
            number(
                    "cutOff." + carrier,
                    solved -> solved.outage()
                            .map(outage -> outage.cutOff().getOrDefault(carrier, 0.0))
                            .orElse(Double.NaN));
        }
        add(
                "consumersCutOff",
                DataTypes.IntegerType,
                solved -> solved.outage()
                        .map(outage -> outage.consumersCutOff().size())
                        .orElse(null));
    }

    private void worstViolation() {
        text(
                "worstViolation",
                solved -> worst(solved)
                        .map(worst -> worst.element() + "." + worst.quantity())
                        .orElse(""));
        number("worstValue", solved -> worst(solved).map(Violation::value).orElse(Double.NaN));
        number("worstLimit", solved -> worst(solved).map(Violation::limit).orElse(Double.NaN));
    }

    private static Optional<Violation> worst(Solved solved) {
        return solved.outage().flatMap(outage -> outage.violations().stream().findFirst());
    }

    private void text(String name, Function<Solved, String> content) {
        add(name, DataTypes.StringType, solved -> {
            String text = content.apply(solved);
            return text.isEmpty() ? null : shown(text);
        });
    }

    private void number(String name, ToDoubleFunction<Solved> content) {
        add(name, DataTypes.DoubleType, solved -> {
            double value = content.applyAsDouble(solved);
            return Double.isNaN(value) ? null : value;
        });
    }

    private void add(String name, DataType type, Function<Solved, @Nullable Object> content) {
        columns.add(new Column(shown(name), type, content));
    }

    private String shown(String text) {
        return forCsv ? CsvWriter.harmless(text) : text;
    }

    StructType schema() {
        return DataTypes.createStructType(columns.stream()
                .map(column -> DataTypes.createStructField(column.name(), column.type(), true))
                .toList());
    }

    Row row(Solved solved) {
        @Nullable Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = columns.get(i).content().apply(solved);
        }
        return RowFactory.create(cells);
    }
}
