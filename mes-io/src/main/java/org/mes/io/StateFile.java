package org.mes.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;

/**
 * The state with which a series ended, so that a later one can go on from it. It is a {@link Profile} of one row, with
 * a column such as {@code battery.initialEnergy [J]} for each state.
 */
public final class StateFile {
    private StateFile() {}

    /**
     * Reads the changes that start a case from a state.
     *
     * @param quantities as for {@link Profile#read}
     * @throws InvalidCaseException if the file is wrong, or sets anything but states of the case
     */
    public static List<Change> read(Path file, Function<String, Quantity> quantities) {
        Profile rows = Profile.read(file, name -> state(quantities.apply(name)), Map.of("stepHours", "1"));
        if (rows.size() != 1) {
            String message = "A state has one row below its headings, and this file has " + rows.size()
                    + ". Name the file that an earlier series wrote.";
            throw new InvalidCaseException(
                    Problem.error("profile", message, List.of()).at(new Origin(file.toString(), 0)));
        }
        try (Stream<Scenario> steps = rows.steps()) {
            return steps.toList().get(0).changes();
        }
    }

    private static Quantity state(Quantity quantity) {
        if (quantity.field().state().isEmpty()) {
            throw new IllegalArgumentException(
                    "it is no state, as a store's initialEnergy is. Set it in the case or in the profile.");
        }
        return quantity;
    }

    /**
     * Writes a state.
     *
     * @param lastStep the time of the step at whose end it holds
     * @param quantities as for {@link Profile#read}
     */
    public static void write(List<Change> state, String lastStep, Function<String, Quantity> quantities, Writer out)
            throws IOException {
        List<String> headings = new ArrayList<>(List.of("time"));
        List<Object> values = new ArrayList<>(List.of(lastStep));
        for (Change change : state) {
            Quantity quantity = quantities.apply(change.element() + "." + change.field());
            String unit = quantity.field().dimension().units().get(0).symbol();
            headings.add(quantity.name() + (unit.isEmpty() ? "" : " [" + unit + "]"));
            values.add(change.value());
        }
        CsvWriter csv = new CsvWriter(out);
        csv.row(headings);
        csv.row(values);
        csv.flush();
    }
}
