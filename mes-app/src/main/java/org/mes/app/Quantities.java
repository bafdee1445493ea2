package org.mes.app;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.io.Profile;

/** Finds the element and field that {@code ID.QUANTITY} means in a solved case. Both parts may hold dots. */
final class Quantities {
    private static final Field IN_SERVICE = Field.of(Field.Kind.FLAG, "inService", "Whether it is switched on.");

    private final Map<String, ResultTable> tables = new HashMap<>();

    Quantities(Result result) {
        result.tables()
                .forEach(table -> IntStream.range(0, table.size()).forEach(row -> tables.put(table.id(row), table)));
    }

    /** Reports a base case that has no solution for a study to vary, and gives the exit code. */
    static Optional<Integer> refusal(Result base, picocli.CommandLine command, boolean json) throws IOException {
        if (base.status() == Status.CONVERGED) {
            return Optional.empty();
        } else if (json) {
            JsonReport.writeSolved(base, 0, false, false, command.getOut());
        } else {
            command.getErr()
                    .println("error: the case must be solvable as it stands, and it is "
                            + base.status().word() + ".");
            TextReport.problems(base.problems(), true, command.getErr());
        }
        return Optional.of(Main.exitCode(base.status()));
    }

    Profile.Target settable(String name) {
        return find(
                name,
                field -> field.kind() == Field.Kind.QUANTITY
                        || field.kind() == Field.Kind.CONSTANT
                        || field.kind() == Field.Kind.FLAG);
    }

    Profile.Target reported(String name) {
        try {
            return find(name, Field::isReported);
        } catch (IllegalArgumentException e) {
            throw new InvalidCaseException(
                    Problem.error("usage", "\"" + name + "\": " + e.getMessage() + ".", List.of()));
        }
    }

    private Profile.Target find(String name, Predicate<Field> wanted) {
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            String id = name.substring(0, dot);
            ResultTable table = tables.get(id);
            if (table != null) {
                String quantity = name.substring(dot + 1);
                List<Field> fields = Stream.of(table.quantities(), table.type().fields(), List.of(IN_SERVICE))
                        .flatMap(List::stream)
                        .filter(wanted)
                        .toList();
                return new Profile.Target(
                        id,
                        fields.stream()
                                .filter(field -> field.name().equalsIgnoreCase(quantity))
                                .findFirst()
                                .orElseThrow(() ->
                                        new IllegalArgumentException(id + " has no \"" + quantity + "\". Use one of "
                                                + fields.stream()
                                                        .map(Field::name)
                                                        .distinct()
                                                        .collect(Collectors.joining(", ")))));
            }
        }
        throw new IllegalArgumentException(
                "no supplied element has this id. Write ID.QUANTITY, with the id as in the case");
    }
}
