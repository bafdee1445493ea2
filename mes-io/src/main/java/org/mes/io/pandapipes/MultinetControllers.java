package org.mes.io.pandapipes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.io.pandapipes.MultinetConversion.End;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Turns the controllers of a multinet into coupling units. */
final class MultinetControllers {
    private static final double JOULES_PER_KILOWATT_HOUR = 3.6e6;
    /** It only acts in a time series. */
    private static final String PROFILE_CONTROLLER = "ConstControl";

    /** One side of a controller, with the indices of its elements. */
    private record Side(MultinetPart part, String table, PandasValue indices, double joulesPerUnit) {
        End end(PandasValue index) {
            Row row = part.table(table).row(index.text());
            if (row == null) {
                throw index.refusal("is " + index.text() + ", which is not there. Give an index of the table " + table
                        + " of the network " + part.name() + ".");
            }
            return new End(part, row, joulesPerUnit);
        }
    }

    private final Map<String, MultinetPart> parts;
    private final Consumer<Problem> problems;
    private final List<MultinetConversion> conversions = new ArrayList<>();

    MultinetControllers(Map<String, MultinetPart> parts, Consumer<Problem> problems) {
        this.parts = parts;
        this.problems = problems;
    }

    List<Element> units(PandasValue multinet) {
        for (MultinetPart part : parts.values()) {
            running(part.table("controller"))
                    .filter(row -> !part.carrier().equals("power"))
                    .filter(row -> !className(row).equals(PROFILE_CONTROLLER))
                    .forEach(row -> refuse(row, part.name() + "/" + row.id()));
        }
        PandasValue table = multinet.get("controller");
        if (table.isMissing()) {
            throw table.refusal("is missing, so nothing couples the networks. Save the multinet again with to_json.");
        }
        running(table.asTable("controller"))
                .sorted(Comparator.<Row>comparingDouble(row -> rank(row, "level"))
                        .thenComparingDouble(row -> rank(row, "order")))
                .forEach(this::add);
        conversions.forEach(MultinetConversion::writeSetValue);
        Map<String, Long> uses = conversions.stream()
                .flatMap(conversion -> Stream.of(conversion.input(), conversion.output()))
                .collect(Collectors.groupingBy(End::id, Collectors.counting()));
        List<Element> units = new ArrayList<>();
        for (MultinetConversion conversion : conversions) {
            String obstacle = Stream.of(
                            conversion.input().id(), conversion.output().id())
                    .filter(id -> uses.getOrDefault(id, 0L) > 1)
                    .map(id -> id + " is coupled more than once")
                    .findFirst()
                    .orElseGet(conversion::obstacle);
            if (obstacle.isEmpty()) {
                units.add(conversion.takeOver());
            } else {
                warnOfSetValue(conversion, obstacle);
            }
        }
        return units;
    }

    private static Stream<Row> running(PandasTable controllers) {
        return controllers.rows().stream().filter(row -> row.flag("in_service", true));
    }

    private static String className(Row controller) {
        return controller.get("object", "controller").className();
    }

    /** A controller may be on several levels, and the last one decides. */
    private static double rank(Row controller, String column) {
        return Arrays.stream(controller.get(column).numbers()).max().orElse(0);
    }

    private void add(Row row) {
        PandasValue controller = row.get("object", "controller");
        switch (controller.className()) {
            case "P2GControlMultiEnergy" ->
                pair(row, "power-to-gas", powerSide(controller, "load"), gasSide(controller, "source"));
            case "G2PControlMultiEnergy" ->
                pair(row, "gas-generator", gasSide(controller, "sink"), powerSide(controller, generators(controller)));
            case "GasToGasConversion" ->
                pair(
                        row,
                        "energy-hub",
                        pipeSide(controller, "name_net_from", "sink", "element_index_from", "gas1_calorific_value"),
                        pipeSide(controller, "name_net_to", "source", "element_index_to", "gas2_calorific_value"));
            default -> refuse(row, row.id());
        }
    }

    private static String generators(PandasValue controller) {
        PandasValue table = controller.get("elm_type_power");
        if (!List.of("", "sgen", "gen").contains(table.text())) {
            throw table.refusal("is " + table.text() + ". Make it sgen or gen.");
        }
        return table.text().isEmpty() ? "sgen" : table.text();
    }

    private Side powerSide(PandasValue controller, String table) {
        return new Side(part(controller.get("name_net_power")), table, controller.get("elm_idx_power"), 1);
    }

    private Side gasSide(PandasValue controller, String table) {
        return pipeSide(controller, "name_net_gas", table, "elm_idx_gas", "fluid_calorific_value");
    }

    private Side pipeSide(PandasValue controller, String net, String table, String indices, String heatingValue) {
        MultinetPart part = part(controller.get(net));
        PandasValue stored = controller.get(heatingValue);
        double joules = stored.items().isEmpty()
                ? part.heatingValue()
                : stored.items().get(0).number() * JOULES_PER_KILOWATT_HOUR;
        if (joules <= 0) {
            throw stored.refusal("must be above zero. Give the fluid an hhv, and create the controller again.");
        }
        return new Side(part, table, controller.get(indices), joules);
    }

    private MultinetPart part(PandasValue name) {
        MultinetPart part = parts.get(name.text());
        if (part == null) {
            throw name.refusal("is \"" + name.text() + "\", which is not there. Name one of the networks "
                    + String.join(", ", parts.keySet()) + ".");
        }
        return part;
    }

    private void pair(Row row, String type, Side input, Side output) {
        PandasValue controller = row.get("object", "controller");
        List<PandasValue> inputs = input.indices().items();
        List<PandasValue> outputs = output.indices().items();
        if (inputs.size() != outputs.size() || input.indices().isMissing()) {
            throw controller.refusal("has " + inputs.size() + " of " + input.table() + " and " + outputs.size() + " of "
                    + output.table() + ". Give it as many of one as of the other.");
        }
        List<PandasValue> efficiencies = controller.get("efficiency").items();
        if (efficiencies.size() != 1 && efficiencies.size() != inputs.size()) {
            throw controller.get("efficiency").refusal("must be one number, or one for each element.");
        }
        boolean outputLeads = controller.get("el_power_led").flag(false);
        for (int i = 0; i < inputs.size(); i++) {
            PandasValue efficiency = efficiencies.get(efficiencies.size() == 1 ? 0 : i);
            if (outputLeads && efficiency.number() == 0) {
                throw efficiency.refusal("is 0, so no gas gives the power. Make it positive.");
            }
            conversions.add(new MultinetConversion(
                    inputs.size() == 1 ? row.id() : row.id() + "-" + i,
                    row,
                    type,
                    input.end(inputs.get(i)),
                    output.end(outputs.get(i)),
                    efficiency.number(),
                    outputLeads));
        }
    }

    private void warnOfSetValue(MultinetConversion conversion, String obstacle) {
        String follower = conversion.follower().id();
        String message = conversion.id() + " is no coupling unit, since " + obstacle + ". " + follower
                + " has the value that the controller gives it, but will not follow changes of "
                + conversion.leader().id() + ".";
        problems.accept(Problem.warning("not-coupled", message, List.of(follower))
                .at(conversion.controller().origin()));
    }

    private void refuse(Row row, String id) {
        String kind = className(row).isEmpty() ? "of no known class" : "a " + className(row);
        String message = id + " is " + kind + ", which would change the result of the multinet and cannot be run."
                + " Take it out of service, or run it in pandapipes and remove it before saving.";
        problems.accept(Problem.error("not-modelled", message, List.of(id)).at(row.origin()));
    }
}
