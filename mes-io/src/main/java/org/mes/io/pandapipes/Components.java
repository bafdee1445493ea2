package org.mes.io.pandapipes;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** What the components of a network mean, whatever its fluid. */
final class Components {
    /** pandapipes refers the losses of heat exchangers and idle controls to this diameter, whatever is given. */
    static final double STANDARD_DIAMETER = 0.1;

    private static final double SECONDS_PER_HOUR = 3600;

    private Components() {}

    /** The inner diameter in metres. */
    static double diameter(Row row) {
        PandasValue millimetres = row.get("inner_diameter_mm");
        return millimetres.isMissing() && !row.get("diameter_m").isMissing()
                ? row.number("diameter_m")
                : millimetres.number() / 1000;
    }

    /** Handles the pipes, and the STANET converter's pipes with a valve, for which only {@code opened} counts. */
    static void eachPipe(PipeNet net, BiConsumer<Row, Fields.Builder> action) {
        net.each("pipe", pipe -> action.accept(pipe, pipe.commonFields()));
        net.each("valve_pipe", pipe -> {
            Fields.Builder fields = pipe.commonFields().remove("inService");
            action.accept(pipe, pipe.flag("opened", true) ? fields : fields.put("inService", false));
        });
    }

    /** Each section of a pipe has the full loss coefficient. */
    static double loss(Row row) {
        return row.number("loss_coefficient", 0) * row.number("sections", 1);
    }

    /** A pipe's heat transfer in W/(m² K). */
    static double heatTransfer(Row pipe) {
        return pipe.get("u_w_per_m2k", "alpha_w_per_m2k").number(0);
    }

    /**
     * A pump's lift in Pa as a polynomial of a flow, the lowest power first.
     *
     * @param volumePerFlow the m³/s that one unit of that flow stands for
     */
    static double[] pumpCurve(PipeNet net, Row pump, double volumePerFlow) {
        double[] highestFirst =
                net.pumpType(pump.text("std_type")).get("reg_par").numbers();
        if (highestFirst.length == 0) {
            throw pump.get("std_type").refusal("names no pump type with a curve. Add the type to std_types.");
        }
        double[] curve = new double[highestFirst.length];
        Arrays.setAll(
                curve,
                power -> Layout.BAR
                        * highestFirst[curve.length - 1 - power]
                        * Math.pow(SECONDS_PER_HOUR * volumePerFlow, power));
        return curve;
    }

    /** Adds the circulation pumps of both kinds, as links of a type that takes a pressure rise or a flow. */
    static void circulationPumps(PipeNet net, Layout layout, String type, Function<Row, Fields.Builder> fields) {
        net.each("circ_pump_pressure", pump -> {
            double rise = pump.number("plift_bar") * Layout.BAR;
            circulationPump(layout, pump, type, fields.apply(pump).put("pressureRise", rise));
        });
        net.each("circ_pump_mass", pump -> {
            double flow = pump.get("mdot_flow_kg_per_s", "mdot_kg_per_s").number();
            circulationPump(layout, pump, type, fields.apply(pump).put("massFlow", flow));
        });
    }

    private static void circulationPump(Layout layout, Row pump, String type, Fields.Builder fields) {
        String from = layout.junction(pump, "return_junction", "from_junction");
        String to = layout.junction(pump, "flow_junction", "to_junction");
        if (pump.flag("in_service", true) && Boundaries.fixesPressure(pump, "p_flow_bar", "p_bar")) {
            layout.feedAt(to, pump.get("p_flow_bar", "p_bar").number());
        }
        layout.link(pump.id(), type, from, to, fields, Layout.Passage.BOTH_WAYS);
    }

    /** Adds an active pressure control, as a regulator whose condition is the pressure of the controlled junction. */
    static void pressureControl(Layout layout, Row control, Fields.Builder fields) {
        if (control.flag("in_service", true)) {
            layout.controlPressure(
                    layout.junction(control, "from_junction"),
                    layout.junction(control, "controlled_junction"),
                    control.number("controlled_p_bar"));
        }
        layout.link(control, "regulator", fields, Layout.Passage.FORWARD);
    }
}
