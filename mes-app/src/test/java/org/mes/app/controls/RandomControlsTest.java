package org.mes.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertSameSolution;
import static org.mes.solver.testing.Solutions.solved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;

/** Holds the solutions of random towns to the conditions that define controls and regulators, read from the case. */
class RandomControlsTest {
    private static final int HOURS = 6;
    private static final double NEAR = 1e-6;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("towns", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyHourMeetsTheConditionsHoweverItIsSolved(int seed) {
        ControlledTown town = new ControlledTown(seed);
        Case base = town.withControls(town.controls());
        PreparedModel series = SOLVER.prepare(base);
        for (int hour = 0; hour < HOURS; hour++) {
            List<Change> changes = town.hour();
            Case given = base.with(changes);
            Result alone = solved(given);
            given.controls().forEach(control -> checkControl(given, control, alone));
            given.elements()
                    .filter(link -> link.type().equals("regulator"))
                    .forEach(link -> checkRegulator(link, alone));
            assertSameSolution("as a series, hour " + hour, series.solve(changes), alone);
            assertSameSolution("in another order, hour " + hour, solved(reordered(given, hour)), alone);
            // With nothing in the plant's main, fixed values have a second solution: a trickle that the main loses.
            if (alone.value("boiler.heat", "heat") + alone.value("chp.heat", "heat") > 0) {
                assertSameSolution("with the values fixed, hour " + hour, solved(frozen(given, alone)), alone);
            }
        }
    }

    /** The ids change too, since the solver orders controls by them. */
    private static Case reordered(Case given, int seed) {
        List<Element> controls = new ArrayList<>(given.controls());
        Collections.shuffle(controls, new Random(seed));
        Case.Builder builder = Recipes.controlled(given).toBuilder();
        for (int i = 0; i < controls.size(); i++) {
            builder.control(Element.of(
                    "control-" + i,
                    Element.CONTROL,
                    controls.get(i).fields(),
                    controls.get(i).origin()));
        }
        return builder.build();
    }

    private static Case frozen(Case given, Result result) {
        return Recipes.controlled(given)
                .with(result.controls().stream()
                        .flatMap(control -> control.settings().stream())
                        .map(set -> new Change(
                                set.quantity().element(), set.quantity().field().name(), set.value()))
                        .toList());
    }

    private static double value(Result result, Object name) {
        String text = (String) name;
        int dot = text.contains(".fraction.") ? text.indexOf(".fraction.") : text.lastIndexOf('.');
        return result.value(text.substring(0, dot), text.substring(dot + 1));
    }

    private static void checkControl(Case given, Element control, Result result) {
        if (control.fields().get("move") instanceof List<?> moves) {
            checkMoves(given, control, moves.stream().map(Fields.class::cast).toList(), result);
            return;
        }
        double by = value(result, control.fields().get("by"));
        List<?> before = null;
        double expected = Double.NaN;
        for (Object each : (List<?>) control.fields().get("curve")) {
            List<?> point = (List<?>) each;
            if (before == null || by >= (Double) point.get(0)) {
                expected = (Double) point.get(1);
            } else if (by > (Double) before.get(0)) {
                double share = (by - (Double) before.get(0)) / ((Double) point.get(0) - (Double) before.get(0));
                expected += share * ((Double) point.get(1) - (Double) before.get(1));
            }
            before = point;
        }
        assertThat(value(result, control.fields().get("set"))).as(control.id()).isCloseTo(expected, within(1.0));
    }

    private static void checkMoves(Case given, Element control, List<Fields> moves, Result result) {
        boolean moved = false;
        Fields unfinished = null;
        for (Fields move : moves) {
            double from = (Double) move.get("from");
            double range = (Double) move.get("to") - from;
            double gone = value(result, move.get("quantity")) - from;
            if (range == 0) {
                assertThat(gone).as(control.id()).isCloseTo(0, within(1e-3));
                continue;
            }
            assertThat(gone / range).as(control.id()).isBetween(-NEAR, unfinished == null ? 1 + NEAR : NEAR);
            moved |= gone / range > NEAR;
            unfinished = unfinished == null && gone / range < 1 - NEAR ? move : unfinished;
        }
        if (moved) {
            assertThat(room(control, result))
                    .as("%s keeps its bounds", control.id())
                    .isGreaterThan(-NEAR);
        }
        if (unfinished != null && unfinished.get("step") instanceof Double step) {
            double ratio = value(result, unfinished.get("quantity"));
            assertThat(Math.IEEEremainder(ratio - (Double) unfinished.get("from"), step))
                    .isCloseTo(0, within(1e-9));
            Case next =
                    given.with(List.of(Change.outage(control.id()), new Change("transformer", "ratio", ratio - step)));
            assertThat(room(control, solved(next)))
                    .as("%s could step on", control.id())
                    .isNegative();
        } else if (unfinished != null) {
            assertThat(room(control, result)).as("%s could go on", control.id()).isLessThan(NEAR);
        }
    }

    /** How far the nearest bound is, in MW or as a plain number. */
    private static double room(Element control, Result result) {
        Fields bounds = (Fields) control.fields().get("keep");
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; i < bounds.size(); i++) {
            Fields ends = (Fields) bounds.value(i);
            double value = value(result, bounds.name(i));
            double gap = ends.get("max") instanceof Double max ? max - value : value - (Double) ends.get("min");
            room = Math.min(room, gap / (bounds.name(i).endsWith(".heat") ? 1e6 : 1));
        }
        return room;
    }

    private static void checkRegulator(Element station, Result result) {
        double flow = result.value(station.id(), "massFlow");
        double inlet = result.value((String) station.fields().get("from"), "pressure");
        double outlet = result.value((String) station.fields().get("to"), "pressure");
        double excess = outlet - Math.min(inlet, (Double) station.fields().get("outletPressure"));
        assertThat(Math.min(flow, excess / 1e5)).as(station.id()).isCloseTo(0, within(NEAR));
    }
}
