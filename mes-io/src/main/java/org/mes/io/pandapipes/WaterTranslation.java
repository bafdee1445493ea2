package org.mes.io.pandapipes;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandapipes.Layout.Passage;
import org.mes.io.pandas.PandasTable.Row;

/** Turns a network of a liquid into a water section. */
final class WaterTranslation {
    private static final double ROOM_TEMPERATURE = 293.15;
    /** A liquid whose density or heat capacity is further than this share from water's is not taken for water. */
    private static final double LIKE_WATER = 0.02;

    /** The native field of each column of a heat consumer. */
    private static final List<Map.Entry<String, String>> CONSUMER_SETTINGS = List.of(
            Map.entry("qext_w", "heat"),
            Map.entry("controlled_mdot_kg_per_s", "massFlow"),
            Map.entry("deltat_k", "temperatureDifference"),
            Map.entry("treturn_k", "outflowTemperature"));

    private final PipeNet net;
    private final Layout layout;
    private final PipeEnds pipes;
    private final boolean thermal;

    WaterTranslation(PipeNet net) {
        this.net = net;
        layout = new Layout(net);
        pipes = new PipeEnds(net, layout);
        thermal = net.isThermal();
    }

    Section translate() {
        Boundaries boundaries = new Boundaries(net, layout);
        if (!thermal) {
            boundaries
                    .givenTemperatures()
                    .forEach((id, kelvin) -> layout.node(id).put("temperature", kelvin));
        }
        boundaries.translate(thermal);
        net.each("valve", this::valve);
        net.each("pipe", this::pipe);
        net.each("pump", this::pump);
        net.each("flow_control", this::flowControl);
        net.each("press_control", this::pressureControl);
        net.each("heat_exchanger", this::heatExchanger);
        net.each("heat_consumer", this::heatConsumer);
        Components.circulationPumps(net, layout, "plant", WaterTranslation::plant);
        // A closed circuit balances by itself. In any other, water must be able to enter where the pressure is held.
        if (layout.hasTerminals() || layout.feeders().size() > 1) {
            boundaries.addMakeUp();
        }
        net.finishTables();
        reportTemperatures(boundaries);
        return layout.finish(settings());
    }

    private void reportTemperatures(Boundaries boundaries) {
        boolean matter = !net.property("density").isConstant()
                || !net.property("viscosity").isConstant();
        if (matter && !thermal) {
            boundaries.reportLateGrids();
        } else if (matter && net.isSequential()) {
            String message =
                    "The file's mode keeps density and viscosity at the junctions' tfluid_k; here they follow the solved"
                            + " temperatures, as in the mode bidirectional. Use -O thermal=false for the pressures at tfluid_k.";
            net.report(Problem.warning("solved-together", message, List.of()));
        }
        if (net.isHydraulicByDefault()
                && Stream.of("heat_consumer", "heat_exchanger")
                        .anyMatch(table -> !net.table(table).rows().isEmpty())) {
            String message = "Only the hydraulics are solved, as in pandapipes' default mode, so the heat does not"
                    + " balance. Use -O thermal=true to solve the temperatures.";
            net.report(Problem.warning("hydraulics-only", message, List.of()));
        }
    }

    private Section.Builder settings() {
        Fields.Builder fluid = Fields.builder();
        property(fluid, "density", "density");
        property(fluid, "dynamicViscosity", "viscosity");
        if (thermal || net.hasProperty("heat_capacity")) {
            property(fluid, "heatCapacity", "heat_capacity");
        }
        Section.Builder section = Section.builder("water")
                .setting("water", fluid.build())
                .setting("ambientTemperature", net.ambientTemperature())
                .setting("friction", net.friction())
                .setting("thermal", thermal);
        // Files state no freezing point, and that of a brine or an oil is not water's.
        boolean other = thermal && (differs("density", 998) || differs("heat_capacity", 4184));
        return other ? section.setting("freezingTemperature", 1) : section;
    }

    private boolean differs(String property, double ofWater) {
        return Math.abs(net.property(property).at(ROOM_TEMPERATURE) / ofWater - 1) > LIKE_WATER;
    }

    private void property(Fields.Builder fluid, String field, String name) {
        FluidProperty property = net.property(name);
        if (property.isConstant()) {
            fluid.put(field, property.at(ROOM_TEMPERATURE));
        } else {
            fluid.put(field + "Table", property.points());
        }
    }

    private void valve(Row valve) {
        String from = layout.junction(valve, "from_junction", "junction");
        String to = pipes.behind(valve, from);
        // Only "opened" counts, even where an old file has a column in_service.
        Fields.Builder fields = valve.commonFields().remove("inService").put("open", valve.flag("opened", true));
        if (Components.loss(valve) != 0) {
            withLoss(fields, valve, Components.diameter(valve));
        }
        layout.link(valve.id(), "valve", from, to, fields, Passage.BOTH_WAYS);
    }

    private void pipe(Row pipe) {
        double diameter = Components.diameter(pipe);
        double sections = pipe.number("sections", 1);
        Fields.Builder fields = pipe.commonFields()
                .put("length", pipe.number("length_km") * 1000)
                .put("diameter", diameter)
                .put("roughness", pipe.number("k_mm") / 1000);
        if (sections != 1) {
            fields.put("sections", sections);
        }
        if (Components.loss(pipe) != 0) {
            fields.put("lossCoefficient", Components.loss(pipe));
        }
        double transfer = Components.heatTransfer(pipe);
        if (transfer != 0) {
            double outer = pipe.number("outer_diameter_mm", diameter * 1000) / 1000;
            copy(pipe, "text_k", fields.put("heatLossCoefficient", transfer * Math.PI * outer), "ambientTemperature");
        }
        String from = pipes.end(pipe, "from_junction");
        layout.link(pipe.id(), "pipe", from, pipes.end(pipe, "to_junction"), fields, Passage.BOTH_WAYS);
    }

    private void pump(Row pump) {
        double density = net.property("density").at(FluidProperty.NORMAL_TEMPERATURE);
        Fields.Builder fields = pump.commonFields().put("curve", Components.pumpCurve(net, pump, 1 / density));
        layout.link(pump, "pump", fields, Passage.BOTH_WAYS);
    }

    private void flowControl(Row control) {
        Fields.Builder fields = control.commonFields();
        if (control.flag("control_active", true)) {
            fields.put("massFlow", control.number("controlled_mdot_kg_per_s"));
            layout.link(control, "regulator", fields, Passage.NONE);
        } else {
            layout.link(control, "valve", fields, Passage.BOTH_WAYS);
        }
    }

    private void pressureControl(Row control) {
        Fields.Builder fields = control.commonFields();
        if (control.flag("control_active", true)) {
            Components.pressureControl(layout, control, fields.put("ideal", true));
        } else {
            layout.link(control, "valve", withLoss(fields, control, Components.STANDARD_DIAMETER), Passage.FORWARD);
        }
    }

    /** The hydraulics alone ignore the heat, which may well have no flow to carry it. */
    private void heatExchanger(Row exchanger) {
        Fields.Builder fields = exchanger.commonFields().put("heat", thermal ? exchanger.number("qext_w", 0) : 0);
        withLoss(fields, exchanger, Components.STANDARD_DIAMETER);
        layout.link(exchanger, "heat-exchanger", fields, Passage.BOTH_WAYS);
    }

    private void heatConsumer(Row consumer) {
        Fields.Builder fields = consumer.commonFields();
        CONSUMER_SETTINGS.forEach(setting -> copy(consumer, setting.getKey(), fields, setting.getValue()));
        long given = CONSUMER_SETTINGS.stream()
                .filter(setting -> fields.has(setting.getValue()))
                .count();
        if (given != 2 || (fields.has("temperatureDifference") && fields.has("outflowTemperature"))) {
            if (consumer.flag("in_service", true)) {
                String message =
                        consumer.id() + " needs two of qext_w, controlled_mdot_kg_per_s, deltat_k and treturn_k,"
                                + " but not the last two together. Give such a pair, and leave the others empty.";
                net.report(Problem.error("bad-value", message, List.of(consumer.id())));
            }
        } else if (!thermal && fields.has("heat") && consumer.number("controlled_mdot_kg_per_s", 1) == 0) {
            fields.put("heat", 0);
        } else if (!thermal
                && fields.has("heat")
                && fields.has("outflowTemperature")
                && consumer.flag("in_service", true)) {
            String message = "The flow of " + consumer.id()
                    + " depends on its supply temperature, which is taken from tfluid_k. Use -O thermal=true to solve it.";
            net.report(Problem.warning("given-temperature", message, List.of(consumer.id())));
        }
        layout.link(consumer, "consumer", fields, Passage.NONE);
    }

    private static Fields.Builder plant(Row pump) {
        return Boundaries.fixesTemperature(pump, "t_flow_k", "t_k")
                ? pump.commonFields()
                        .put("outflowTemperature", pump.get("t_flow_k", "t_k").number())
                : pump.commonFields().put("temperatureDifference", 0);
    }

    private static Fields.Builder withLoss(Fields.Builder fields, Row row, double diameter) {
        return fields.put("lossCoefficient", Components.loss(row)).put("diameter", diameter);
    }

    private static void copy(Row row, String column, Fields.Builder fields, String field) {
        if (!row.get(column).isMissing()) {
            fields.put(field, row.number(column));
        }
    }
}
