package org.mes.app.pandapipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.pandapipes.NetFiles.constant;
import static org.mes.app.pandapipes.NetFiles.fluid;
import static org.mes.app.pandapipes.NetFiles.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class UntidyPipesTest {
    private static final String PIPE = "from_junction to_junction length_km inner_diameter_mm k_mm ";
    private static final String NET = String.join(
            ",",
            fluid(
                    "water",
                    false,
                    constant("density", 1000),
                    constant("viscosity", 1e-3),
                    constant("heat_capacity", 4000)),
            table("junction", "tfluid_k", "350", "350", "350"),
            table("ext_grid", "junction p_bar t_k type", "0,5,350,'pt'"),
            table("sink", "junction mdot_kg_per_s", "1,2"),
            table("pipe", PIPE.strip(), "0,1,1,100,0.1"));
    private static final Map<String, String> THERMAL = Map.of("thermal", "true");

    @TempDir
    Path folder;

    private Result solve(Map<String, String> options, String... tables) throws IOException {
        return NetFiles.solve(folder, options, NET, tables);
    }

    private static String said(Result result, String code) {
        return result.problems().stream()
                .filter(problem -> problem.code().equals(code))
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }

    @Test
    void surroundingsAtZeroKelvinMatterOnlyToTheTemperatures() throws IOException {
        String pipe = table("pipe", PIPE + "u_w_per_m2k text_k", "0,1,1,100,0.1,5,0");
        assertThat(solve(Map.of(), pipe).status()).isEqualTo(Status.CONVERGED);
        Result result = solve(THERMAL, pipe);
        assertThat(result.value("junction-1", "temperature"))
                .isCloseTo(293.15 + 56.85 * Math.exp(-500 * Math.PI / 8000), within(1e-6));
        assertThat(said(result, "no-surroundings")).contains("text_k", "pipe-0");
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 2"})
    void aPipeWithAValveCarriesItsShareWhileOpen(boolean opened, double flow) throws IOException {
        Result result = solve(Map.of(), table("valve_pipe", PIPE + "opened", "0,1,1,100,0.1," + opened));
        assertThat(result.value("pipe-0", "massFlow")).isCloseTo(flow, within(1e-6));
    }

    @Test
    void aStorageDischargesAtTheTemperatureOfItsGrid() throws IOException {
        Result result = solve(
                THERMAL,
                table("ext_grid", "junction p_bar t_k type", "0,5,350,'pt'", "2,null,310,'t'"),
                table("pipe", PIPE.strip(), "0,1,1,100,0.1", "2,1,1,100,0.1"),
                table("mass_storage", "junction mdot_kg_per_s", "2,-0.5"));
        assertThat(result.value("junction-1", "temperature")).isCloseTo(340, within(1e-6));
        assertThat(result.value("mass_storage-0", "massFlow")).isEqualTo(-0.5);
    }

    @Test
    void aTemperatureWhereWaterLeavesIsRefused() throws IOException {
        Result result = solve(THERMAL, table("source", "junction mdot_kg_per_s", "1,3"));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(said(result, "unsupported")).contains("t_k of ext_grid-0");
    }

    @Test
    void aPumpWithoutATemperatureHoldsThatOfItsFlowJunction() throws IOException {
        Result result = solve(
                Map.of(),
                "'ext_grid':null,'sink':null,'user_pf_options':{'mode':'sequential'}",
                table("circ_pump_pressure", "return_junction flow_junction p_flow_bar plift_bar", "2,0,5,2"),
                table("heat_consumer", "from_junction to_junction qext_w treturn_k", "1,2,120000,320"));
        assertThat(result.value("heat_consumer-0", "massFlow")).isCloseTo(1, within(1e-6));
        assertThat(said(result, "solved-together")).contains("heat_consumer-0", "less heat");
    }

    @ParameterizedTest
    @CsvSource({"null, 100, length_km of pipe-1", "1, 0, inner_diameter_mm of pipe-1", "-1, 100, length_km of pipe-1"})
    void aFaultCountsOnlyInServiceAndIsNamedByItsColumn(String length, String bore, String place) throws IOException {
        String faulty = "0,1," + length + "," + bore + ",0.1,";
        Result off = solve(Map.of(), table("pipe", PIPE + "in_service", "0,1,1,100,0.1,true", faulty + "false"));
        assertThat(off.value("pipe-0", "massFlow")).isCloseTo(2, within(1e-6));
        assertThat(said(off, "left-out")).contains("pipe-1");
        if (!length.equals("null")) {
            Result on = solve(Map.of(), table("pipe", PIPE + "in_service", "0,1,1,100,0.1,true", faulty + "true"));
            assertThat(on.problems().get(0).message()).startsWith(place).doesNotContain("field");
        }
    }

    @Test
    void storedTemperaturesShowThatHeatWasSolved() throws IOException {
        String pipe = table("pipe", PIPE + "u_w_per_m2k text_k", "0,1,1,100,0.1,5,280");
        double kelvin = 280 + 70 * Math.exp(-500 * Math.PI / 8000);
        Result result = solve(
                Map.of(),
                pipe,
                "'converged':true",
                table("res_junction", "t_k", "350", "" + kelvin, "null"),
                table("res_pipe", "mdot_from_kg_per_s", "2"),
                table("res_sink", "mdot_kg_per_s", "2"));
        assertThat(said(result, "stored-results")).contains("junction-1", "-O thermal=true gives");
    }

    @Test
    void storedPressuresShowTheFrictionLawOfTheirRun() throws IOException {
        double bar = solve(Map.of("friction", "colebrook")).value("junction-1", "gaugePressure") / 1e5;
        String results = String.join(
                ",",
                "'converged':true",
                table("res_junction", "p_bar", "5", "" + bar, "null"),
                table("res_pipe", "mdot_from_kg_per_s", "2"));
        assertThat(said(solve(Map.of(), results, table("res_sink", "mdot_kg_per_s", "2")), "stored-results"))
                .contains("junction-1", "-O friction=colebrook");
        assertThat(said(solve(Map.of(), results, table("res_sink", "mdot_kg_per_s", "1.9")), "stored-results"))
                .isEmpty();
    }

    @Test
    void aPipeThatWasRougherIsNotTakenForAnotherFrictionLaw() throws IOException {
        double ours = solve(Map.of()).value("junction-1", "gaugePressure") / 1e5;
        double colebrook = solve(Map.of("friction", "colebrook")).value("junction-1", "gaugePressure") / 1e5;
        Result result = solve(
                Map.of(),
                "'converged':true",
                table("res_junction", "p_bar", "5", "" + (ours + 0.88 * (colebrook - ours)), "null"),
                table("res_pipe", "mdot_from_kg_per_s", "2"),
                table("res_sink", "mdot_kg_per_s", "2"));
        assertThat(said(result, "stored-results")).isEmpty();
    }
}
