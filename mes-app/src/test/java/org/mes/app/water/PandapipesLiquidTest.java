package org.mes.app.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

class PandapipesLiquidTest {
    private static final String GRID = table("ext_grid", "junction p_bar t_k type", "0,5,350,'pt'");
    private static final String SINK = table("sink", "junction mdot_kg_per_s scaling", "1,4,0.5");

    @TempDir
    Path folder;

    private static String typed(String type, String json) {
        return "{'_class':'" + type + "','_object':'"
                + json.replace('\'', '"').replace("\\", "\\\\").replace("\"", "\\\"") + "'}";
    }

    private static String table(String name, String columns, String... rows) {
        List<Integer> index = IntStream.range(0, rows.length).boxed().toList();
        return "'" + name + "':"
                + typed(
                        "DataFrame",
                        "{'columns':['" + columns.replace(" ", "','") + "'],'index':" + index + ",'data':[["
                                + String.join("],[", rows) + "]]}");
    }

    private static String constant(String name, double value) {
        return "'" + name + "':" + typed("FluidPropertyConstant", "{'value':" + value + "}");
    }

    private Result solve(String... tables) throws IOException {
        String properties = String.join(
                ",", constant("density", 1000), constant("viscosity", 1e-3), constant("heat_capacity", 4000));
        String text = "{'_class':'pandapipesNet','_object':{'fluid':"
                + typed("Fluid", "{'is_gas':false,'all_properties':{" + properties + "}}") + ","
                + table("junction", "tfluid_k", "300", "300", "300") + "," + String.join(",", tables) + "}}";
        Path file = Files.writeString(folder.resolve("net.json"), text.replace('\'', '"'));
        return Solver.create().solve(CaseFiles.read(file, Map.of("thermal", "true")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oldAndNewPipesFollowNikuradse(boolean old) throws IOException {
        String columns = old ? "diameter_m alpha_w_per_m2k" : "inner_diameter_mm u_w_per_m2k";
        Result result = solve(
                GRID,
                SINK,
                table(
                        "pipe",
                        "from_junction to_junction length_km k_mm text_k sections loss_coefficient " + columns,
                        "0,1,1,0.1,280,2,3," + (old ? "0.1,5" : "100,5")));
        double speed = 2 / (1000 * Math.PI * 0.0025);
        double darcy = 64 / (speed * 1e5) + Math.pow(2 * Math.log10(3710), -2);
        assertThat(result.value("junction-1", "gaugePressure"))
                .isCloseTo(5e5 - (darcy * 1e4 + 6) * 500 * speed * speed, within(1e-3));
        assertThat(result.value("junction-1", "temperature"))
                .isCloseTo(280 + 70 * Math.exp(-500 * Math.PI / 8000), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from_junction to_junction p_bar t_k mdot_kg_per_s",
                "return_junction flow_junction p_flow_bar t_flow_k mdot_flow_kg_per_s"
            })
    void aCirculationPumpFeedsExchangersAndConsumers(String columns) throws IOException {
        Result result = solve(
                table("circ_pump_mass", columns, "2,0,5,350,2"),
                table(
                        "heat_exchanger",
                        "from_junction to_junction qext_w loss_coefficient",
                        "0,1,80000,2",
                        "1,2,40000,0"),
                table("heat_consumer", "from_junction to_junction qext_w treturn_k", "0,2,120000,320"));
        assertThat(result.value("heat_consumer-0", "massFlow")).isCloseTo(1, within(1e-6));
        assertThat(result.value("junction-1", "temperature")).isCloseTo(330, within(1e-5));
        assertThat(result.value("circ_pump_mass-0", "heat")).isCloseTo(240e3, within(0.1));
    }

    @Test
    void aPressureControlHoldsItsJunction() throws IOException {
        Result result = solve(
                GRID,
                SINK,
                table("press_control", "from_junction to_junction controlled_junction controlled_p_bar", "0,2,1,2"),
                table("valve", "junction element et inner_diameter_mm loss_coefficient", "2,0,'pi',100,1"),
                table("pipe", "from_junction to_junction length_km k_mm inner_diameter_mm", "2,1,0,0.1,100"));
        assertThat(result.value("press_control-0", "pressureDrop"))
                .isCloseTo(3e5 - 500 * Math.pow(2 / (2.5 * Math.PI), 2), within(1e-3));
    }

    @Test
    void anOverpoweredPumpLetsWaterPassBackwards() throws IOException {
        Result result = solve(
                table("ext_grid", "junction p_bar t_k", "0,1,300", "2,5,300"),
                "'std_types':{'pump':{'small':{'reg_par':[-0.001,0,2]}}}",
                table("pump", "from_junction to_junction std_type", "0,1,'small'"),
                table("valve", "from_junction to_junction diameter_m loss_coefficient", "1,2,0.1,800"));
        assertThat(result.value("pump-0", "massFlow")).isCloseTo(-2.5 * Math.PI, within(1e-6));
        assertThat(result.problems()).extracting(Problem::code).contains("pump-overpowered");
    }

    @Test
    void whatCannotBeRepresentedIsNamed() throws IOException {
        Result result = solve(GRID, table("compressor", "from_junction to_junction", "0,1"));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.problems()).anyMatch(problem -> problem.elements().contains("compressor-0"));
    }

    @Test
    void brokenFilesAreRefusedWithThePlace() {
        assertThatThrownBy(() -> solve(GRID, table("sink", "junction", "7")))
                .hasMessageContaining("junction of sink-0 is 7");
        assertThatThrownBy(() -> solve(GRID, table("sink", "junction scaling", "1")))
                .hasMessageContaining("sink has a row");
        assertThatThrownBy(() -> solve("'deep':" + "[".repeat(100))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> solve("'open':{")).hasMessageContaining("cut short");
    }
}
