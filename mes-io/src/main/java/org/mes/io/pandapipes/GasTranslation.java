package org.mes.io.pandapipes;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandapipes.Layout.Passage;
import org.mes.io.pandas.PandasTable.Row;

/** Turns a network of a gas into a gas section, at the temperatures that the file gives its junctions. */
final class GasTranslation {
    /** The density of air in the normal state, as the gas carrier has it. */
    private static final double NORMAL_AIR = 101_325 / (287.002 * FluidProperty.NORMAL_TEMPERATURE);

    private final PipeNet net;
    private final Layout layout;
    private final PipeEnds pipes;
    private final Boundaries boundaries;
    private final FluidProperty viscosity;
    private final Map<String, Double> temperatures;
    private final double usualTemperature;

    GasTranslation(PipeNet net) {
        this.net = net;
        layout = new Layout(net);
        pipes = new PipeEnds(net, layout);
        boundaries = new Boundaries(net, layout);
        viscosity = net.property("viscosity");
        temperatures = boundaries.givenTemperatures();
        usualTemperature =
                temperatures.values().stream()
                        .collect(Collectors.groupingBy(kelvin -> kelvin, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .map(Map.Entry::getKey)
                        .orElse(FluidProperty.NORMAL_TEMPERATURE);
    }

    Section translate() {
        boundaries.translate(false);
        net.each("valve", this::valve);
        Components.eachPipe(net, this::pipe);
        net.each("compressor", row -> compressor(row, "ratio", row.number("pressure_ratio")));
        net.each("pump", row -> compressor(row, "curve", Components.pumpCurve(net, row, 1)));
        net.each("flow_control", this::flowControl);
        net.each("press_control", this::pressureControl);
        net.each("heat_exchanger", row -> localLoss(row, Passage.BOTH_WAYS));
        net.each("heat_consumer", this::setFlow);
        Components.circulationPumps(net, layout, "compressor", Row::commonFields);
        boundaries.addMakeUp();
        net.finishTables();
        reportTemperatures();
        boundaries.reportLateGrids();
        return layout.finish(settings());
    }

    /** The fluid's higher heating value in J/kg. */
    static double heatingValue(PipeNet net) {
        return HeatingValues.of(net);
    }

    private Section.Builder settings() {
        String name = net.fluidName().isBlank() ? "gas" : net.fluidName();
        HeatingValues.reportGuess(net, name);
        double density = net.property("density").at(FluidProperty.NORMAL_TEMPERATURE);
        List<List<Double>> factors = net.compressibility().points().stream()
                .map(point -> List.of(point.get(0) * Layout.BAR, point.get(1)))
                .toList();
        Fields gas = Fields.builder()
                .put("specificGravity", density / NORMAL_AIR)
                .put("heatingValue", heatingValue(net) * density)
                .put("dynamicViscosity", viscosity.at(usualTemperature))
                .put("compressibilityTable", factors)
                .build();
        return Section.builder("gas")
                .setting("gases", Fields.builder().put(name, gas).build())
                .setting("temperature", usualTemperature)
                .setting("friction", net.friction());
    }

    private void reportTemperatures() {
        if (!net.isThermal() || isIsothermal()) {
            return;
        }
        if (net.isSequential()) {
            String message =
                    "The temperatures of a gas are not solved. In the file's mode they have no effect on pressures and flows.";
            net.report(Problem.warning("left-out", message, List.of()));
        } else {
            String message =
                    "The temperatures of a gas cannot be solved. Use -O thermal=false to keep those of the junctions.";
            net.report(Problem.error("unsupported", message, List.of()));
        }
    }

    /** Whether solving the temperatures would leave them all as they are. */
    private boolean isIsothermal() {
        return temperatures.values().stream().allMatch(kelvin -> kelvin == usualTemperature)
                && Stream.of("heat_exchanger", "heat_consumer", "circ_pump_pressure", "circ_pump_mass")
                        .allMatch(table -> net.table(table).rows().isEmpty())
                && net.table("pipe").rows().stream()
                        .allMatch(pipe -> Components.heatTransfer(pipe) == 0
                                || pipe.number("text_k", net.ambientTemperature()) == usualTemperature);
    }

    private void valve(Row valve) {
        String from = layout.junction(valve, "from_junction", "junction");
        String to = pipes.behind(valve, from);
        temperatures.putIfAbsent(to, temperatureAt(from));
        Fields.Builder fields = valve.commonFields().remove("inService");
        boolean open = valve.flag("opened", true);
        if (Components.loss(valve) == 0) {
            layout.link(valve.id(), "valve", from, to, fields.put("open", open), Passage.BOTH_WAYS);
        } else {
            fields.put("inService", open).put("diameter", Components.diameter(valve));
            resistor(valve, from, to, fields, Passage.BOTH_WAYS);
        }
    }

    private void pipe(Row pipe, Fields.Builder fields) {
        String from = pipes.end(pipe, "from_junction");
        String to = pipes.end(pipe, "to_junction");
        double length = pipe.number("length_km") * 1000;
        if (length == 0 && Components.loss(pipe) == 0) {
            layout.link(pipe.id(), "valve", from, to, fields, Passage.BOTH_WAYS);
            return;
        }
        fields.put("diameter", Components.diameter(pipe));
        if (length == 0) {
            resistor(pipe, from, to, fields, Passage.BOTH_WAYS);
            return;
        }
        fields.put("length", length).put("roughness", pipe.number("k_mm") / 1000);
        if (Components.loss(pipe) != 0) {
            fields.put("lossCoefficient", Components.loss(pipe));
        }
        double kelvin = meanTemperature(from, to);
        if (kelvin != usualTemperature) {
            fields.put("temperature", kelvin).put("dynamicViscosity", viscosity.at(kelvin));
        }
        layout.link(pipe.id(), "pipe", from, to, fields, Passage.BOTH_WAYS);
    }

    private void compressor(Row row, String mode, Object value) {
        Fields.Builder fields = row.commonFields().put(mode, value).put("reverseBypass", true);
        withTemperature(fields, temperatureAt(layout.junction(row, "from_junction")));
        layout.link(row, "compressor", fields, Passage.BOTH_WAYS);
    }

    private void flowControl(Row control) {
        if (control.flag("control_active", true)) {
            setFlow(control);
        } else {
            layout.link(control, "valve", control.commonFields(), Passage.BOTH_WAYS);
        }
    }

    private void setFlow(Row row) {
        Fields.Builder fields = row.commonFields().put("massFlow", row.number("controlled_mdot_kg_per_s"));
        layout.link(row, "regulator", fields.put("ideal", true), Passage.NONE);
    }

    private void pressureControl(Row control) {
        if (control.flag("control_active", true)) {
            Components.pressureControl(layout, control, control.commonFields().put("ideal", true));
        } else {
            localLoss(control, Passage.FORWARD);
        }
    }

    private void localLoss(Row row, Passage passage) {
        if (Components.loss(row) == 0) {
            layout.link(row, "valve", row.commonFields(), passage);
        } else {
            Fields.Builder fields = row.commonFields().put("diameter", Components.STANDARD_DIAMETER);
            resistor(row, layout.junction(row, "from_junction"), layout.junction(row, "to_junction"), fields, passage);
        }
    }

    private void resistor(Row row, String from, String to, Fields.Builder fields, Passage passage) {
        withTemperature(fields.put("dragFactor", Components.loss(row)), meanTemperature(from, to));
        layout.link(row.id(), "resistor", from, to, fields, passage);
    }

    private void withTemperature(Fields.Builder fields, double kelvin) {
        if (kelvin != usualTemperature) {
            fields.put("temperature", kelvin);
        }
    }

    private double meanTemperature(String from, String to) {
        return (temperatureAt(from) + temperatureAt(to)) / 2;
    }

    /** A junction without a temperature has been reported. */
    private double temperatureAt(String node) {
        return temperatures.getOrDefault(node, usualTemperature);
    }
}
