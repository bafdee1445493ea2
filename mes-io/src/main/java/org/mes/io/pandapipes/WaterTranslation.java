package org.mes.io.pandapipes;

import java.util.Arrays;
import java.util.Set;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.io.pandapipes.Layout.Passage;
import org.mes.io.pandas.PandasTable.Row;

/** Turns a network of a liquid into a water section. */
final class WaterTranslation {
    /** pandapipes refers the losses of heat exchangers and idle controls to this diameter, whatever is given. */
    private static final double STANDARD_DIAMETER = 0.1;

    private static final double NORMAL_TEMPERATURE = 273.15;

    private final PipeNet net;
    private final Layout layout;
    private final PipeEnds pipes;

    WaterTranslation(PipeNet net) {
        this.net = net;
        layout = new Layout(net);
        pipes = new PipeEnds(net, layout);
    }

    Section translate() {
        boolean thermal = net.isThermal();
        Boundaries boundaries = new Boundaries(net, layout);
        if (!thermal) {
            for (Row junction : net.table("junction").rows()) {
                double kelvin = boundaries.temperatureAt(junction.id()).orElseGet(() -> junction.number("tfluid_k"));
                layout.node(junction.id()).put("temperature", kelvin);
            }
        }
        Set<String> grids = boundaries.translate(thermal);
        net.table("valve").rows().forEach(this::valve);
        net.table("pipe").rows().forEach(this::pipe);
        net.table("pump").rows().forEach(this::pump);
        net.table("flow_control").rows().forEach(this::flowControl);
        net.table("press_control").rows().forEach(this::pressureControl);
        net.table("heat_exchanger").rows().forEach(this::heatExchanger);
        net.table("heat_consumer").rows().forEach(this::heatConsumer);
        for (Row pump : net.table("circ_pump_pressure").rows()) {
            circulationPump(pump, "pressureRise", pump.number("plift_bar") * Layout.BAR);
        }
        for (Row pump : net.table("circ_pump_mass").rows()) {
            circulationPump(
                    pump,
                    "massFlow",
                    pump.get("mdot_flow_kg_per_s", "mdot_kg_per_s").number());
        }
        // A closed circuit balances by itself. In any other, water must be able to enter where the pressure is held.
        if (layout.hasTerminals() || layout.feeders().size() > 1) {
            layout.feeders().stream()
                    .filter(junction -> !grids.contains(junction))
                    .forEach(junction -> layout.terminal(junction + "-make-up", "source", junction, Fields.builder()));
        }
        net.reportUnread();
        return layout.finish(Section.builder("water")
                .setting("water", fluid())
                .setting("ambientTemperature", net.ambientTemperature())
                .setting("friction", "pandapipes-" + net.friction().word())
                .setting("thermal", thermal));
    }

    private Fields fluid() {
        Fields.Builder fluid = Fields.builder();
        property(fluid, "density", "density");
        property(fluid, "heatCapacity", "heat_capacity");
        property(fluid, "dynamicViscosity", "viscosity");
        return fluid.build();
    }

    private void property(Fields.Builder fluid, String field, String name) {
        FluidProperty property = net.property(name);
        if (property.isConstant()) {
            fluid.put(field, property.at(NORMAL_TEMPERATURE));
        } else {
            fluid.put(field + "Table", property.points());
        }
    }

    private void valve(Row valve) {
        String from = layout.junction(valve, "from_junction", "junction");
        String to = pipes.behind(valve, from);
        // Only "opened" counts, even where an old file has a column in_service.
        Fields.Builder fields = valve.commonFields().remove("inService").put("open", valve.flag("opened", true));
        if (valve.number("loss_coefficient", 0) != 0) {
            withLoss(fields, valve, PipeNet.diameter(valve));
        }
        layout.link(valve.id(), "valve", from, to, fields, Passage.BOTH_WAYS);
    }

    private void pipe(Row pipe) {
        double diameter = PipeNet.diameter(pipe);
        double sections = pipe.number("sections", 1);
        Fields.Builder fields = pipe.commonFields()
                .put("length", pipe.number("length_km") * 1000)
                .put("diameter", diameter)
                .put("roughness", pipe.number("k_mm") / 1000);
        if (sections != 1) {
            fields.put("sections", sections);
        }
        if (pipe.number("loss_coefficient", 0) != 0) {
            fields.put("lossCoefficient", sections * pipe.number("loss_coefficient"));
        }
        double transfer = pipe.get("u_w_per_m2k", "alpha_w_per_m2k").number(0);
        if (transfer != 0) {
            fields.put(
                    "heatLossCoefficient",
                    transfer * Math.PI * pipe.number("outer_diameter_mm", diameter * 1000) / 1000);
            copy(pipe, "text_k", fields, "ambientTemperature");
        }
        layout.link(
                pipe.id(),
                "pipe",
                pipes.end(pipe, "from_junction"),
                pipes.end(pipe, "to_junction"),
                fields,
                Passage.BOTH_WAYS);
    }

    private void pump(Row pump) {
        double[] highestFirst = net.pumpCurve(pump);
        double volumePerMass = 3600 / net.property("density").at(NORMAL_TEMPERATURE);
        double[] curve = new double[highestFirst.length];
        Arrays.setAll(
                curve, power -> Layout.BAR * highestFirst[curve.length - 1 - power] * Math.pow(volumePerMass, power));
        link(pump, "pump", pump.commonFields().put("curve", curve), Passage.BOTH_WAYS);
    }

    private void flowControl(Row control) {
        Fields.Builder fields = control.commonFields();
        if (control.flag("control_active", true)) {
            link(
                    control,
                    "regulator",
                    fields.put("massFlow", control.number("controlled_mdot_kg_per_s")),
                    Passage.NONE);
        } else {
            link(control, "valve", fields, Passage.BOTH_WAYS);
        }
    }

    private void pressureControl(Row control) {
        if (!control.flag("control_active", true)) {
            link(control, "valve", withLoss(control.commonFields(), control, STANDARD_DIAMETER), Passage.FORWARD);
            return;
        }
        if (control.flag("in_service", true)) {
            layout.holdPressure(layout.junction(control, "controlled_junction"), control.number("controlled_p_bar"));
        }
        link(control, "regulator", control.commonFields(), Passage.FORWARD);
    }

    private void heatExchanger(Row exchanger) {
        Fields.Builder fields = exchanger.commonFields().put("heat", exchanger.number("qext_w", 0));
        link(exchanger, "heat-exchanger", withLoss(fields, exchanger, STANDARD_DIAMETER), Passage.BOTH_WAYS);
    }

    private void heatConsumer(Row consumer) {
        Fields.Builder fields = consumer.commonFields();
        copy(consumer, "qext_w", fields, "heat");
        copy(consumer, "controlled_mdot_kg_per_s", fields, "massFlow");
        copy(consumer, "deltat_k", fields, "temperatureDifference");
        copy(consumer, "treturn_k", fields, "outflowTemperature");
        link(consumer, "consumer", fields, Passage.NONE);
    }

    private void circulationPump(Row pump, String quantity, double value) {
        String from = layout.junction(pump, "return_junction", "from_junction");
        String to = layout.junction(pump, "flow_junction", "to_junction");
        Fields.Builder fields = pump.commonFields().put(quantity, value);
        if (Boundaries.fixes(pump, "t", "t_flow_k", "t_k")) {
            fields.put("outflowTemperature", pump.get("t_flow_k", "t_k").number());
        } else {
            fields.put("temperatureDifference", 0);
        }
        if (pump.flag("in_service", true) && Boundaries.fixes(pump, "p", "p_flow_bar", "p_bar")) {
            layout.holdPressure(to, pump.get("p_flow_bar", "p_bar").number());
            layout.feedAt(to);
        }
        layout.link(pump.id(), "plant", from, to, fields, Passage.BOTH_WAYS);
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

    private static Fields.Builder withLoss(Fields.Builder fields, Row row, double diameter) {
        return fields.put("lossCoefficient", row.number("loss_coefficient", 0)).put("diameter", diameter);
    }

    private static void copy(Row row, String column, Fields.Builder fields, String field) {
        if (!row.get(column).isMissing()) {
            fields.put(field, row.number(column));
        }
    }
}
