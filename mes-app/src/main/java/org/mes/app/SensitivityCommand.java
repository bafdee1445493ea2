package org.mes.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.io.Profile;
import org.mes.solver.PreparedModel;
import org.mes.solver.Sensitivity;
import org.mes.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "sensitivity", description = "Show the exact derivatives of a solved quantity by the fixed ones.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SensitivityCommand implements Callable<Integer> {
    private static final int ROWS_SHOWN = 30;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Option(names = "--of", required = true, paramLabel = "ID.QUANTITY", description = "The quantity that responds.")
    String of;

    @Option(
            names = "--by",
            arity = "1..*",
            paramLabel = "ID.QUANTITY",
            description = "Fixed quantities or unit parameters; without it, all are ranked.")
    List<String> by = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        PreparedModel model = Solver.create().prepare(input.read());
        Result base = model.result();
        Optional<Integer> refused = Quantities.refusal(base, spec.commandLine(), json);
        if (refused.isPresent()) {
            return refused.get();
        }
        Profile.Target target = new Quantities(base).reported(of);
        if (base.find(target.element(), target.field().name()).isEmpty()) {
            throw misuse(of + " has no value in this case. Choose one that \"mes solve\" shows.");
        }
        List<Sensitivity> chosen =
                choose(model.sensitivities(target.element(), target.field().name()));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            ObjectNode answer = JsonNodeFactory.instance.objectNode().put("of", of);
            ObjectNode derivatives = answer.putObject("by");
            chosen.forEach(each -> derivatives.put(name(each), each.derivative()));
            out.println(answer);
            return 0;
        }
        TextTable table = new TextTable(1);
        table.row("by", "now", "derivative in SI", "effect of +1 % in SI");
        chosen.stream()
                .limit(by.isEmpty() ? ROWS_SHOWN : chosen.size())
                .forEach(each -> table.row(
                        name(each),
                        each.dimension().format(each.value()),
                        Dimension.NUMBER.format(each.derivative()),
                        Dimension.NUMBER.format(each.derivative() * each.value() / 100)));
        table.print(out);
        return 0;
    }

    private List<Sensitivity> choose(List<Sensitivity> all) {
        if (by.isEmpty()) {
            return all.stream()
                    .sorted(Comparator.comparingDouble(each -> -Math.abs(each.derivative() * each.value())))
                    .toList();
        }
        return by.stream()
                .map(
                        wanted -> all.stream()
                                .filter(each -> name(each).equals(wanted))
                                .findFirst()
                                .orElseThrow(
                                        () -> misuse(
                                                wanted
                                                        + " is not a fixed quantity or a unit's parameter. Leave out --by to see those that are.")))
                .toList();
    }

    private static String name(Sensitivity sensitivity) {
        return sensitivity.element() + "." + sensitivity.quantity();
    }

    private static InvalidCaseException misuse(String message) {
        return new InvalidCaseException(Problem.error("usage", message, List.of()));
    }
}
