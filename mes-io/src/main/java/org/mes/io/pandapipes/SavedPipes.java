package org.mes.io.pandapipes;

import static java.util.Map.entry;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasTerms;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.StoredResults;

/** What a pandapipes network holds besides its elements: the names of its columns, and the results of its last run. */
final class SavedPipes {
    private static final Map<String, String> COLUMNS = Map.ofEntries(
            entry("junction.gaugePressure", "p_bar, p_flow_bar or controlled_p_bar of what holds"),
            entry("pipe.temperature", "tfluid_k or t_k at the ends of"),
            entry(".density", "fluid.all_properties.density"),
            entry(".densityTable", "fluid.all_properties.density"),
            entry(".specificGravity", "fluid.all_properties.density"),
            entry(".dynamicViscosity", "fluid.all_properties.viscosity"),
            entry(".dynamicViscosityTable", "fluid.all_properties.viscosity"),
            entry(".heatCapacity", "fluid.all_properties.heat_capacity"),
            entry(".heatCapacityTable", "fluid.all_properties.heat_capacity"),
            entry(".compressibilityTable", "fluid.all_properties.compressibility"),
            entry(".heatingValue", "fluid.all_properties.hhv"),
            entry(".temperature", "tfluid_k of the junctions"),
            entry(".ambientTemperature", "ambient_temperature of user_pf_options"),
            entry("height", "height_m"),
            entry("from", "from_junction junction return_junction"),
            entry("to", "to_junction element flow_junction"),
            entry("length", "length_km"),
            entry("diameter", "inner_diameter_mm diameter_m"),
            entry("roughness", "k_mm"),
            entry("sections", "sections"),
            entry("lossCoefficient", "loss_coefficient"),
            entry("dragFactor", "loss_coefficient"),
            entry("heatLossCoefficient", "u_w_per_m2k alpha_w_per_m2k outer_diameter_mm"),
            entry("ambientTemperature", "text_k"),
            entry("temperature", "tfluid_k t_k"),
            entry("outflowTemperature", "treturn_k t_flow_k t_k"),
            entry("temperatureDifference", "deltat_k"),
            entry("heat", "qext_w"),
            entry("massFlow", "mdot_kg_per_s mdot_flow_kg_per_s controlled_mdot_kg_per_s"),
            entry("pressureRise", "plift_bar"),
            entry("ratio", "pressure_ratio"),
            entry("curve", "std_type"));

    /** What pandapipes' iteration may leave: a share of the range of the pressures, bar, and kelvin. */
    private static final double PRESSURE_SHARE = 2e-3;

    private static final double LEAST_BAR = 1e-5;
    private static final double KELVIN = 0.05;

    private SavedPipes() {}

    static PandasTerms terms(PandasValue net) {
        return new PandasTerms(net, COLUMNS);
    }

    /** Adds the junctions' pressures and temperatures, unless elements or flows have plainly changed since the run. */
    static void addResults(PandasValue net, String prefix, StoredResults stored) {
        if (!StoredResults.fitTables(net, "junction", "pipe", "sink", "source")
                || !Stream.of("sink", "source")
                        .allMatch(table -> StoredResults.fitSetValues(net, table, "mdot_kg_per_s", row -> true))) {
            return;
        }
        PandasTable junctions = net.get("res_junction").asTable("junction");
        DoubleSummaryStatistics bar = junctions.rows().stream()
                .mapToDouble(row -> row.number("p_bar", Double.NaN))
                .filter(Double::isFinite)
                .summaryStatistics();
        double tolerance = Math.max(LEAST_BAR, PRESSURE_SHARE * (bar.getMax() - bar.getMin()));
        stored.add(junctions, prefix, new StoredResults.Column("p_bar", "gaugePressure", Layout.BAR, tolerance));
        stored.add(junctions, prefix, new StoredResults.Column("t_k", "temperature", 1, KELVIN));
        // The mode sequential has the pressures of the hydraulics alone, with solved temperatures.
        stored.letDecide("t_k");
        if (hasSolvedTemperatures(net.table("junction"), junctions)) {
            stored.allowRoughMatch();
        }
        stored.suspect("friction", "colebrook", "swamee-jain", "nikuradse");
        stored.suspect("thermal", "true", "false");
    }

    private static boolean hasSolvedTemperatures(PandasTable junctions, PandasTable results) {
        return results.rows().stream().anyMatch(result -> {
            Row given = junctions.row(result.index());
            return given != null
                    && Math.abs(result.number("t_k", Double.NaN) - given.number("tfluid_k", Double.NaN)) > KELVIN;
        });
    }
}
