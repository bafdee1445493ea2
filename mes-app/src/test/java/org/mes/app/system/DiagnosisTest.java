package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.model.Suggestion;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.testing.Solutions;

class DiagnosisTest {
    @Test
    void aFixedFlowThatOnlyADrivesFuelCouldBalanceIsNamed() {
        Section gas = Section.builder("gas")
                .node(Element.node("in").with("pressure", "50 bar"))
                .node(Element.node("out"))
                .link(Element.link("station", "compressor", "in", "out")
                        .with("efficiency", 0.8)
                        .with("massFlow", 1))
                .terminal(Element.terminal("well", "source", "in"))
                .terminal(Element.terminal("town", "load", "out").with("massFlow", 30))
                .build();
        Element drive = Element.unit("drive", "turbine-drive")
                .with("drives", "station")
                .with("fuelCurve", Fields.EMPTY.with("linear", 3))
                .withPort("gas", "out");
        Result result = Solutions.SOLVER.solve(
                Case.builder().section(gas).coupling(drive).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).code()).isEqualTo("fixed-flow");
        assertThat(result.problems().get(0).elements()).containsExactly("station", "out");
    }

    @Test
    void noticesOneConditionMoreOrLessAndItsFirstSuggestionMendsIt() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Case sound = seed % 4 == 0 ? Cases.example("generator-boiler-chp") : RandomTown.of(seed);
            Result solution = Solutions.solved(sound);
            Change change = toggle(solution, random, seed % 3 == 0);
            Case spoilt = sound.with(List.of(change));
            Result diagnosis = Solutions.SOLVER.check(spoilt);
            assertThat(diagnosis.status())
                    .as("%s: %s", change, diagnosis.problems())
                    .isEqualTo(Status.ILL_POSED);
            Suggestion first = diagnosis.problems().get(0).suggestions().get(0);
            Object value = first.action() == Suggestion.Action.FIX
                    ? (Object) solution.value(first.element(), first.quantity())
                    : Fields.FREE;
            Result mended =
                    Solutions.SOLVER.check(spoilt.with(List.of(new Change(first.element(), first.quantity(), value))));
            assertThat(mended.status())
                    .as("%s, then %s: %s", change, first, mended.problems())
                    .isEqualTo(Status.CONVERGED);
        }
    }

    /** Frees a fixed quantity, or fixes a free one, of a node, terminal or unit. */
    private static Change toggle(Result solution, Random random, boolean free) {
        List<Change> changes = new ArrayList<>();
        for (ResultTable table : solution.tables()) {
            for (int row = 0; row < table.size() && table.type().category() != ElementType.Category.LINK; row++) {
                for (int column = 0; column < table.quantities().size(); column++) {
                    Field field = table.quantities().get(column);
                    double value = table.value(row, column);
                    if (field.kind() == Field.Kind.QUANTITY
                            && field.allows(value)
                            && table.isFixed(row, column) == free) {
                        changes.add(new Change(table.id(row), field.name(), free ? Fields.FREE : value));
                    }
                }
            }
        }
        return changes.get(random.nextInt(changes.size()));
    }

    @Test
    void twoUnitsAtOneOutflowTemperatureCanTradeOff() {
        Case given = Cases.example("boiler-chp-set-1");
        for (Result result : List.of(
                Solutions.SOLVER.solve(given.with(outflowsApart(0))),
                Solutions.SOLVER.prepare(given).solve(outflowsApart(0)))) {
            assertThat(result.status()).isEqualTo(Status.ILL_POSED);
            assertThat(result.problems().get(0).elements()).contains("boiler", "chp");
        }
    }

    @Test
    void twoUnitsAtNearlyOneOutflowTemperatureGetAWarning() {
        Case given = Cases.example("boiler-chp-set-1");
        assertThat(Solutions.solved(given.with(outflowsApart(1e-7))).problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code()).isEqualTo("weakly-determined");
                    assertThat(problem.elements()).contains("boiler", "chp");
                    assertThat(problem.suggestions()).isNotEmpty();
                });
        assertThat(Solutions.solved(given.with(outflowsApart(1))).problems()).isEmpty();
    }

    /** Either side of the supply temperature, which is fixed at 100 degC. */
    private static List<Change> outflowsApart(double kelvin) {
        return List.of(
                new Change("boiler.heat", "outflowTemperature", 373.15 + kelvin),
                new Change("chp.heat", "outflowTemperature", 373.15 - kelvin));
    }

    @Test
    void aCompressorThatLiftsMoreThanThePressureBehindItIsInfeasible() {
        Map<String, Object> lifts =
                Map.of("pressureRise", 5e5, "squaredPressureRise", 25e10, "curve", List.of(5e5, -1e3));
        lifts.forEach((field, lift) -> {
            Section gas = Section.builder("gas")
                    .node(Element.node("main").with("pressure", "2 bar"))
                    .node(Element.node("stub"))
                    .link(Element.link("blower", "compressor", "stub", "main").with(field, lift))
                    .terminal(Element.terminal("well", "source", "main"))
                    .build();
            Result result = Solutions.SOLVER.solve(Case.builder().section(gas).build());
            assertThat(result.status()).as(field).isEqualTo(Status.INFEASIBLE);
            assertThat(result.problems().get(0).elements()).containsExactly("blower", "stub");
        });
    }

    @Test
    void theShareThatCanBeServedIsThatOfTheClosedForm() {
        // A lossless line carries at most V^2 / 2X to a load without reactive power: 5 MW here.
        Section power = Section.builder("power")
                .node(Element.node("a")
                        .with("nominalVoltage", "10 kV")
                        .with("voltage", "1 pu")
                        .with("angle", 0))
                .node(Element.node("b").with("nominalVoltage", "10 kV"))
                .link(Element.link("a-b", "line", "a", "b")
                        .with("resistance", 0)
                        .with("reactance", 10))
                .terminal(Element.terminal("grid", "source", "a"))
                .terminal(Element.terminal("works", "load", "b")
                        .with("activePower", "8 MW")
                        .with("reactivePower", 0))
                .build();
        Result result = Solutions.SOLVER.solve(Case.builder().section(power).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).message()).containsPattern("62\\.[345] %");
        assertThat(result.problems().get(0).elements()).containsExactly("b");
    }

    @Test
    void aSupplyTemperatureAboveEverySourceIsInfeasible() {
        Result result = Solutions.SOLVER.solve(
                Cases.example("boiler-chp-set-1").with(List.of(new Change("h0", "supplyTemperature", "115 degC"))));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).elements()).contains("h0", "boiler.heat");
    }

    @Test
    void aHeatNetworkWithoutPressureSaysHowMuchItCanServe() {
        // Without heat loss and with a fixed friction factor, the drop is 0.02 (L/D) m^2 / (2 rho A^2): 8 bar here.
        double flow = Math.PI * 0.05 * 0.05 * Math.sqrt(8e5 * 2 * 1000 / 200);
        Section heat = Section.builder("heat")
                .setting("water", Map.of("density", 1000))
                .node(Element.node("a").with("pressure", "2 bar"))
                .node(Element.node("b"))
                .link(Element.link("a-b", "pipe", "a", "b")
                        .with("length", 1000)
                        .with("diameter", 0.1)
                        .with("darcyFactor", 0.02))
                .terminal(Element.terminal("plant", "source", "a").with("outflowTemperature", "80 degC"))
                .terminal(Element.terminal("works", "load", "b")
                        .with("massFlow", flow)
                        .with("outflowTemperature", "40 degC"))
                .build();
        Result result = Solutions.SOLVER.solve(Case.builder().section(heat).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).containsPattern("Only (49\\.9|50\\.0) %");
    }

    @Test
    void anElectrolyserWithoutGasDemandLandsOnTheOperatingVoltage() {
        Result result = Solutions.solved(
                Cases.example("electrolyser-unknown-share").with(List.of(new Change("hydrogen-load", "massFlow", 0))));
        // The paper's gas network is at 1 bar absolute.
        assertThat(result.problems()).extracting(Problem::field).containsExactly("pressure");
        assertThat(result.value("e0", "voltagePu")).isBetween(0.99, 1.0);
    }

    @Test
    void aViolatedLimitIsAWarning() {
        Result result = Solutions.solved(
                Cases.example("generator-boiler-chp").with(List.of(new Change("g1", "limits.pressure.min", "30 bar"))));
        assertThat(result.violations())
                .extracting(Violation::element, Violation::limit)
                .containsExactly(tuple("g1", 30e5));
    }
}
