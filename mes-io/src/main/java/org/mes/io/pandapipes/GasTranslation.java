package org.mes.io.pandapipes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandapipes.Layout.Passage;
import org.mes.io.pandas.PandasTable.Row;

/** Turns a network of a gas into a gas section, at the temperatures that the file gives its junctions. */
final class GasTranslation {
    private static final double NORMAL_TEMPERATURE = 273.15;
    /** The density of air in the normal state, as the gas carrier has it. */
    private static final double NORMAL_AIR = 101_325 / (287.002 * NORMAL_TEMPERATURE);
    /** pandapipes refers the losses of heat exchangers and idle controls to this diameter, whatever is given. */
    private static final double STANDARD_DIAMETER = 0.1;
    /** A valve ignores heights, so a sloping link without loss becomes a resistor with next to none. */
    private static final double NEGLIGIBLE_DRAG = 1e-9;

    private final PipeNet net;
    private final Layout layout;
    private final PipeEnds pipes;
    private final Boundaries boundaries;
    private final FluidProperty viscosity;
    private final Map<String, Double> temperatures = new HashMap<>();
    private final double usualTemperature;

    GasTranslation(PipeNet net) {
        this.net = net;
        layout = new Layout(net);
        pipes = new PipeEnds(net, layout);
        boundaries = new Boundaries(net, layout);
        viscosity = net.property("viscosity");
        for (Row junction : net.table("junction").rows()) {
            temperatures.put(
                    junction.id(),
                    boundaries.temperatureAt(junction.id()).orElseGet(() -> junction.number("tfluid_k")));
        }
        usualTemperature =
                temperatures.values().stream()
                        .collect(Collectors.groupingBy(kelvin -> kelvin, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .orElseThrow()
                        .getKey();
    }

    Section translate() {
        if (net.isThermal()) {
            refuse("The temperatures of a gas cannot be solved. Use -O thermal=false to keep those of the junctions.");
        }
        boundaries.translate(false);
        net.table("valve").rows().forEach(this::valve);
        net.table("pipe").rows().forEach(this::pipe);
        for (Row compressor : net.table("compressor").rows()) {
            Fields.Builder fields = compressor.commonFields().put("ratio", compressor.number("pressure_ratio"));
            link(compressor, "compressor", fields, Passage.BOTH_WAYS);
        }
        net.table("flow_control").rows().forEach(this::flowControl);
        net.table("press_control").rows().forEach(this::pressureControl);
        net.table("heat_exchanger").rows().forEach(row -> localLoss(row, Passage.BOTH_WAYS));
        net.reportUnread();
        return layout.finish(settings());
    }

    /** The fluid's higher heating value in J/kg; 0 if the file has none. */
    static double heatingValue(PipeNet net) {
        return net.hasProperty("hhv") ? net.property("hhv").at(NORMAL_TEMPERATURE) * 3.6e6 : 0;
    }

    private Section.Builder settings() {
        double density = net.property("density").at(NORMAL_TEMPERATURE);
        Fields gas = Fields.builder()
                .put("specificGravity", density / NORMAL_AIR)
                .put("heatingValue", heatingValue(net) * density)
                .put("dynamicViscosity", viscosity.at(usualTemperature))
                .build();
        FluidProperty factor = net.property("compressibility");
        double slope = (factor.at(100) - factor.at(0)) / 100;
        if (factor.points().stream()
                .anyMatch(point -> Math.abs(factor.at(0) + slope * point.get(0) - point.get(1)) > 1e-9)) {
            refuse("The fluid's compressibility is not linear in the pressure. Give it a constant or a linear one.");
        }
        String name = net.fluidName().isBlank() ? "gas" : net.fluidName();
        return Section.builder("gas")
                .setting("gases", Fields.builder().put(name, gas).build())
                .setting("temperature", usualTemperature)
                .setting("compressibility", factor.at(0))
                .setting("compressibilitySlope", slope)
                .setting("friction", "pandapipes-" + net.friction().word());
    }

    private void refuse(String message) {
        net.report(Problem.error("unsupported", message, List.of()));
    }

    private void valve(Row valve) {
        String from = layout.junction(valve, "from_junction", "junction");
        String to = pipes.behind(valve, from);
        temperatures.putIfAbsent(to, temperatureAt(from));
        Fields.Builder fields = valve.commonFields().remove("inService");
        boolean open = valve.flag("opened", true);
        if (isLossless(valve, from, to)) {
            layout.link(valve.id(), "valve", from, to, fields.put("open", open), Passage.BOTH_WAYS);
        } else {
            fields.put("inService", open).put("diameter", PipeNet.diameter(valve));
            resistor(valve, from, to, fields, Passage.BOTH_WAYS);
        }
    }

    private void pipe(Row pipe) {
        String from = pipes.end(pipe, "from_junction");
        String to = pipes.end(pipe, "to_junction");
        Fields.Builder fields = pipe.commonFields().put("diameter", PipeNet.diameter(pipe));
        if (pipe.number("length_km") == 0) {
            resistor(pipe, from, to, fields, Passage.BOTH_WAYS);
            return;
        }
        fields.put("length", pipe.number("length_km") * 1000).put("roughness", pipe.number("k_mm") / 1000);
        if (loss(pipe) != 0) {
            fields.put("lossCoefficient", loss(pipe));
        }
        double kelvin = meanTemperature(from, to);
        if (kelvin != usualTemperature) {
            fields.put("temperature", kelvin).put("dynamicViscosity", viscosity.at(kelvin));
        }
        layout.link(pipe.id(), "pipe", from, to, fields, Passage.BOTH_WAYS);
    }

    private void flowControl(Row control) {
        if (control.flag("control_active", true)) {
            Fields.Builder fields = control.commonFields().put("massFlow", control.number("controlled_mdot_kg_per_s"));
            link(control, "regulator", fields, Passage.NONE);
        } else {
            localLoss(control, Passage.BOTH_WAYS);
        }
    }

    private void pressureControl(Row control) {
        if (!control.flag("control_active", true)) {
            localLoss(control, Passage.FORWARD);
            return;
        }
        if (control.flag("in_service", true)) {
            layout.holdPressure(layout.junction(control, "controlled_junction"), control.number("controlled_p_bar"));
        }
        link(control, "regulator", control.commonFields(), Passage.FORWARD);
    }

    private void localLoss(Row row, Passage passage) {
        String from = layout.junction(row, "from_junction");
        String to = layout.junction(row, "to_junction");
        if (isLossless(row, from, to)) {
            link(row, "valve", row.commonFields(), passage);
        } else {
            resistor(row, from, to, row.commonFields().put("diameter", STANDARD_DIAMETER), passage);
        }
    }

    private void resistor(Row row, String from, String to, Fields.Builder fields, Passage passage) {
        fields.put("dragFactor", loss(row) == 0 ? NEGLIGIBLE_DRAG : loss(row));
        if (meanTemperature(from, to) != usualTemperature) {
            fields.put("temperature", meanTemperature(from, to));
        }
        layout.link(row.id(), "resistor", from, to, fields, passage);
    }

    private void link(Row row, String type, Fields.Builder fields, Passage passage) {
        layout.link(
                row.id(),
                type,
                layout.junction(row, "from_junction"),
                layout.junction(row, "to_junction"),
                fields,
                passage);
    }

    private boolean isLossless(Row row, String from, String to) {
        return loss(row) == 0
                && Objects.equals(
                        layout.node(from).build().get("height"),
                        layout.node(to).build().get("height"));
    }

    /** Each section of a pipe has the full loss coefficient. */
    private static double loss(Row row) {
        return row.number("loss_coefficient", 0) * row.number("sections", 1);
    }

    private double meanTemperature(String from, String to) {
        return (temperatureAt(from) + temperatureAt(to)) / 2;
    }

    private double temperatureAt(String node) {
        return Objects.requireNonNull(temperatures.get(node));
    }
}
