package org.mes.io.pandapipes;

import java.util.ArrayList;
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
    private static final double LOWEST_SURROUNDINGS = 200;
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
    private final Boundaries boundaries;
    private final boolean thermal;
    private final List<String> withoutSurroundings = new ArrayList<>();

    WaterTranslation(PipeNet net) {
        this.net = net;
        layout = new Layout(net);
        pipes = new PipeEnds(net, layout);
        thermal = net.isThermal();
        boundaries = new Boundaries(net, layout);
    }

    Section translate() {
        if (!thermal) {
            boundaries
                    .givenTemperatures()
                    .forEach((id, kelvin) -> layout.node(id).put("temperature", kelvin));
        }
        boundaries.translate(thermal);
        net.each("valve", this::valve);
        Components.eachPipe(net, this::pipe);
        net.each("pump", this::pump);
        net.each("flow_control", this::flowControl);
        net.each("press_control", this::pressureControl);
        net.each("heat_exchanger", this::heatExchanger);
        net.each("heat_consumer", this::heatConsumer);
        Components.circulationPumps(net, layout, "plant", this::plant);
        // A closed circuit balances by itself. In any other, water must be able to enter where the pressure is held.
        if (layout.hasTerminals() || layout.feeders().size() > 1) {
            boundaries.addMakeUp();
        }
        if (thermal) {
            boundaries.refuseDryGrids();
        }
        net.finishTables();
        reportTemperatures();
        return layout.finish(settings());
    }

    private void reportTemperatures() {
        boolean matter = !net.property("density").isConstant()
                || !net.property("viscosity").isConstant();
        if (matter && !thermal) {
            boundaries.reportLateGrids();
        } else if (net.isSequential()) {
            reportSequential(matter);
        }
        if (!withoutSurroundings.isEmpty()) {
            String message = "text_k is 0 K in " + Problem.listed(withoutSurroundings) + ", as create_pipe leaves it."
                    + " The ambient temperature of " + net.ambientTemperature() + " K is used, whereas pandapipes cools"
                    + " the water towards 0 K. Give text_k the temperature of the ground to have both agree.";
            net.report(Problem.warning("no-surroundings", message, withoutSurroundings));
        }
        if (net.isHydraulicByDefault()
                && Stream.of("heat_consumer", "heat_exchanger")
                        .anyMatch(table -> !net.table(table).rows().isEmpty())) {
            String message = "Only the hydraulics are solved, as in pandapipes' default mode, so the heat does not"
                    + " balance. Use -O thermal=true to solve the temperatures.";
            net.report(Problem.warning("hydraulics-only", message, List.of()));
        }
    }

    private void reportSequential(boolean propertiesVary) {
        List<String> consumers = net.table("heat_consumer").rows().stream()
                .filter(row -> row.flag("in_service", true))
                .filter(row ->
                        !row.get("qext_w").isMissing() && !row.get("treturn_k").isMissing())
                .map(Row::id)
                .toList();
        if (!propertiesVary && consumers.isEmpty()) {
            return;
        }
        String message = "The file's mode is sequential, which solves the flows at the junctions' tfluid_k and the"
                + " temperatures afterwards. Here both are solved together, as in the mode bidirectional.";
        if (!consumers.isEmpty()) {
            message += " So " + Problem.listed(consumers) + " get the flow that their qext_w needs. In pandapipes a"
                    + " consumer draws less heat than that where the supply arrives colder than tfluid_k: 16 % less if"
                    + " it has lost 8 K of a spread of 50 K.";
        }
        if (propertiesVary) {
            message += " Density and viscosity follow the solved temperatures, so the pressure losses differ.";
        }
        message += " Use -O thermal=false for the flows and pressures at tfluid_k.";
        net.report(Problem.warning("solved-together", message, consumers));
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

    private void pipe(Row pipe, Fields.Builder fields) {
        double diameter = Components.diameter(pipe);
        double sections = pipe.number("sections", 1);
        fields.put("length", pipe.number("length_km") * 1000)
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
            fields.put("heatLossCoefficient", transfer * Math.PI * outer);
            // The hydraulics do not use it, and create_pipe stores 0 unless it is given.
            if (thermal ? pipe.number("text_k", 1) != 0 : pipe.number("text_k", 0) >= LOWEST_SURROUNDINGS) {
                copy(pipe, "text_k", fields, "ambientTemperature");
            } else if (thermal && !fields.has("inService")) {
                withoutSurroundings.add(pipe.id());
            }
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

    /** A pump without a temperature of its own holds that of its flow junction. */
    private Fields.Builder plant(Row pump) {
        double kelvin = Boundaries.fixesTemperature(pump, "t_flow_k", "t_k")
                ? pump.get("t_flow_k", "t_k").number()
                : boundaries.givenTemperature(pump.reference(net.table("junction"), "flow_junction", "to_junction"));
        return pump.commonFields().put("outflowTemperature", kelvin);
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
