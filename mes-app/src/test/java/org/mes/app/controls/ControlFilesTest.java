package org.mes.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.app.controls.Recipes.recipe;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.solved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.app.Main;
import org.mes.io.CaseFiles;

/** Controls as users write them and read about them: files, profiles, mistakes and output. */
class ControlFilesTest {
    private static final String HEAT = Recipes.file("base-load-and-peak").toString();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private void run(String... args) {
        assertThat(Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args))
                .as("%s", err)
                .isZero();
    }

    private Case written(String text) throws IOException {
        return CaseFiles.read(Files.writeString(folder.resolve("case.json"), text.replace('\'', '"')), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'move': [{'quantity': 'wnd.activePower', 'from': 0, 'to': 1}] | invalid | Did you mean "wind"
            'move': [{'quantity': 'wind.activPower', 'from': 0, 'to': 1}] | invalid | Did you mean "activePower"
            'move': [{'quantity': 'wind', 'from': 0, 'to': 1}] | invalid | Write ID.QUANTITY
            'move': [{'quantity': 'cable.resistance', 'from': 1, 'to': 2}] | invalid | is a constant
            'move': [{'quantity': 'wind.activePower', 'from': '1 MW', 'to': 1e6}] | invalid | range is empty
            'move': [{'quantity': 'wind.activePower', 'from': 0, 'to': '5 bar'}] | invalid | not of power
            'move': [{'quantity': 'wind.activePower', 'from': 0, 'to': '5 MW', 'step': 1}] | invalid | steps
            'move': [{'quantity': 'wind.activePower', 'from': 0}] | invalid | move.1.to
            'move': [] | invalid | list 1 to
            'move': {'quantity': 'wind.activePower', 'from': 0, 'to': 1} | invalid | a list
            'keep': {} | invalid | it is missing
            'move': [{'quantity': 'wind.activePower', 'from': 0, 'to': 1}], 'keep': {'coast.voltagePu': {'min': 2, 'max': 1}} | invalid | range is empty
            'move': [{'quantity': 'wind.activePower', 'from': 0, 'to': 1}], 'keep': {'coast.voltagePu': 1.05} | invalid | in { }
            'move': [{'quantity': 'wind.activePower', 'from': 0, 'to': 1}], 'keep': {'cable.loading': {'max': 1}} | invalid | which has none
            'set': 'wind.activePower', 'by': 'coast.voltagePu', 'curve': [[1.02, 0], [1.0, 1]] | invalid | curve
            'set': 'wind.activePower', 'by': 'coast.voltagePu', 'curve': [[1.02], [1.04, 1]] | invalid | as a pair
            'set': 'wind.reactivePower', 'by': 'coast.voltagePu', 'curve': [[1, 0], [2, 1]] | invalid | both decide
            'move': [{'quantity': 'grid.activePower', 'from': 0, 'to': 1}] | ill-posed | already solves for
            'move': [{'quantity': 'coast.voltagePu', 'from': 1, 'to': 1.1}] | ill-posed | already solves for
            'move': [{'quantity': 'cable.activePowerFrom', 'from': 0, 'to': 1}] | ill-posed | already solves for
            """)
    void aMistakeNamesItsControl(String fields, String status, String words) throws IOException {
        Files.copy(Recipes.file("curtailment"), folder.resolve("wind.json"));
        Result result = SOLVER.solve(written("{'format': 'mes/1', 'include': [{'file': 'wind.json'}],"
                + " 'set': {'curtailment': {'inService': false}, 'wind': {'activePower': 0, 'reactivePower': 0}},\n"
                + " 'controls': [{'id': 'mine', " + fields + "}]}"));
        assertThat(result.status().word()).as("%s", result.problems()).isEqualTo(status);
        Problem first = result.problems().get(0);
        assertThat(first.message()).contains("mine", words);
        assertThat(first.elements()).contains("mine");
        assertThat(first.origin().line()).isEqualTo(2);
    }

    @Test
    void aBoilerThatRunsBackwardsPointsToAControl() throws IOException {
        Files.copy(Path.of(HEAT), folder.resolve("heat.json"));
        Result result = SOLVER.solve(
                written(
                        "{'format': 'mes/1', 'include': [{'file': 'heat.json'}], 'set': {"
                                + "'merit-order': {'inService': false}, 'chp.heat': {'heat': '3 MW'}, 'heat-pump.heat': {'heat': 0}}}"));
        assertThat(result.problems()).anyMatch(problem -> problem.message().contains("A control can"));
    }

    @Test
    void includedControlsTakeThePrefixAndCanBeSet() throws IOException {
        Files.copy(Recipes.file("curtailment"), folder.resolve("wind.json"));
        Result result = solved(written("""
                {'format': 'mes/1', 'include': [{'file': 'wind.json', 'prefix': 'a/'}, {'file': 'wind.json', 'prefix': 'b/'}],
                 'set': {'a/curtailment': {'move.1.to': '1 MW'}, 'b/curtailment': {'keep': {'b/coast.voltagePu': {'max': 1.04}}}}}
                """));
        assertClose("a", result.value("a/wind", "activePower"), 1e6);
        assertClose("b", result.value("b/wind", "reactivePower"), -1e6);
    }

    @Test
    void aHeatingCurveGoesByTheAmbientTemperatureAlsoUnderAPrefix() throws IOException {
        Files.copy(Path.of(HEAT), folder.resolve("heat.json"));
        written("""
                {'format': 'mes/1', 'include': [{'file': 'heat.json'}],
                 'controls': [{'id': 'curve', 'set': 'chp.heat.outflowTemperature', 'by': 'heat.ambientTemperature',
                               'curve': [['-10 degC', '95 degC'], ['15 degC', '70 degC']]}]}
                """);
        Files.move(folder.resolve("case.json"), folder.resolve("curve.json"));
        Result result = solved(written("""
                {'format': 'mes/1', 'include': [{'file': 'curve.json', 'prefix': 'a/'}], 'set': {'heat': {'ambientTemperature': '5 degC'}}}
                """));
        assertClose("temperature", result.value("a/chp.heat", "outflowTemperature"), 273.15 + 80);
    }

    @Test
    void aShareWithoutItsPercentSignIsRefused() {
        Result result =
                SOLVER.solve(recipe("hydrogen-cap", new Change("blend-cap", "keep.quay.fraction.hydrogen.max", 20)));
        assertThat(result.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("blend-cap", "20 %"));
    }

    @Test
    void convertingKeepsTheControls() {
        Path copy = folder.resolve("copy.json");
        run("convert", Recipes.file("tap-changer").toString(), "-o", copy.toString());
        assertThat(CaseFiles.read(copy, Map.of()).controls())
                .hasSize(1)
                .isEqualTo(recipe("tap-changer").controls());
    }

    @Test
    void everyOutputSaysWhereTheControlStopped() throws IOException {
        run("solve", HEAT, "--out", folder.toString());
        assertThat(out.toString()).containsPattern("merit-order +at bound +1.4 of 2 +boiler.heat.heat min 0 MW");
        assertThat(Files.readString(folder.resolve("controls.csv")))
                .contains("merit-order,at-bound,", "boiler.heat.heat,min,0.0,W");
        assertThat(Files.readString(folder.resolve("active-limits.csv"))).contains("chp.heat,highest heat");
        out.getBuffer().setLength(0);
        run("solve", HEAT, "--json");
        JsonNode control = new ObjectMapper().readTree(out.toString()).at("/controls/merit-order");
        assertClose("travel", control.get("travel").asDouble(), 1.4);
        assertThat(control.at("/stoppedBy/element").asText()).isEqualTo("boiler.heat");
        assertThat(control.at("/stoppedBy/quantity").asText()).isEqualTo("heat");
        assertThat(control.at("/stoppedBy/side").asText()).isEqualTo("min");
        assertThat(control.at("/stoppedBy/bound").isNumber()).isTrue();
    }

    @Test
    void aProfileSetsRangesAndBoundsAndTheSeriesSumsUp() throws IOException {
        Path profile = Files.writeString(folder.resolve("day.csv"), """
                time,homes.heat [MW],merit-order.chp.heat.heat.to [MW],merit-order.min [MW],heat-pump.heat.heat [MW]
                2026-01-01T00:00,1,2,0,0
                2026-01-01T02:00,1,0,0.25,0
                2026-01-01T04:00,5,2,0,0
                """);
        run("series", HEAT, profile.toString(), "--watch", "heat-pump.heat.heat");
        List<String> rows = out.toString().lines().skip(1).toList();
        assertThat(rows)
                .map(row -> Math.round(Double.parseDouble(row.split(",", -1)[2])))
                .containsExactly(0L, 750_000L, 1_000_000L);
        assertThat(err.toString())
                .contains("heat-pump.heat.heat has no effect")
                .containsPattern("merit-order +boiler.heat.heat min +2 +4")
                .containsPattern("merit-order +end +1 +2")
                .containsPattern("boiler +heat +heat +4.500");
    }
}
