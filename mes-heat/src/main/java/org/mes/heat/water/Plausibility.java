package org.mes.heat.water;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;

/** Finds what a solution of the equations asks of the network that water cannot do. */
final class Plausibility {
    /** The share of a typical flow or pressure below which a wrong sign is round-off. */
    static final double NOTICEABLE = 1e-7;

    private static final int MOST_NAMED = 5;

    private final Circuit circuit;
    private final double[] x;
    private final Consumer<Problem> problems;
    private final double trickle;

    Plausibility(Circuit circuit, double[] x, Consumer<Problem> problems) {
        this.circuit = circuit;
        this.x = x;
        this.problems = problems;
        trickle = NOTICEABLE * circuit.typicalFlow;
    }

    void check() {
        List<String> drained = IntStream.range(0, circuit.pressure.length)
                .filter(node -> x[circuit.pressure[node]] <= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> x[circuit.pressure[node]]))
                .map(circuit.nodes::id)
                .toList();
        error(
                "negative-pressure",
                drained,
                "The pressure would fall to zero or below at %s. Raise the fixed pressure, add a pump, widen the pipes or lower the demand.");
        error(
                "runs-backwards",
                links(link -> (link.isOneWay() || (link.is(WaterSchema.PUMP) && link.running < 0))
                        && x[link.flow] < -trickle),
                "Water would run backwards through %s. Check from and to, the fixed pressures and heats, and that the supply is hotter than each consumer's outflowTemperature.");
        error(
                "runs-backwards",
                links(link -> link.is(WaterSchema.PUMP) && isLiftNegative(link)),
                "%s would have to lower the pressure. Raise the flow or pressure asked of it, or use a regulator.");
        warning(
                "pump-overpowered",
                links(link -> link.running >= 0 && x[link.running] == 0),
                "%s cannot overcome the pressure ahead. Water passes backwards, with no lift.");
        warning(
                "lacks-pressure",
                links(link -> link.lift >= 0 && link.sign() < 0 && x[link.flow] > trickle && isLiftNegative(link)),
                "The pressure would have to rise across %s, which takes a pump.");
        if (circuit.thermal) {
            checkTemperatures();
        }
    }

    private void checkTemperatures() {
        error(
                "no-flow",
                links(link -> link.heat >= 0
                        && !flows(link)
                        && Math.abs(x[link.heat]) > 1e3 * trickle * circuit.typicalHeatCapacity()),
                "No water flows through %s to carry the heat. Give it a flow, or set its heat to zero.");
        error(
                "frozen",
                links(link -> flows(link) && isFrozen(link)),
                "Flowing water would freeze in %s. Raise the flow or the temperatures, lower the heat drawn, or set freezingTemperature.");
        warning(
                "standing-water-freezes",
                links(link -> !flows(link) && link.cooling > 0 && isFrozen(link)),
                "Water stands in %s and cools to below freezing. Keep a small flow there.");
        warning(
                "heat-reversed",
                links(link -> link.is(WaterSchema.PLANT)
                        && flows(link)
                        && x[link.outflow] < x[circuit.inlet(link, x)] - 1e-6),
                "%s cools the water: it arrives warmer than the outflowTemperature.");
    }

    private boolean flows(Branch link) {
        return Math.abs(x[link.flow]) > trickle;
    }

    private boolean isFrozen(Branch link) {
        return x[link.outflow] < circuit.freezing - 1e-3;
    }

    private boolean isLiftNegative(Branch link) {
        return x[link.lift] < -NOTICEABLE * circuit.typicalPressure;
    }

    private List<String> links(Predicate<Branch> condition) {
        return Stream.of(circuit.branches).filter(condition).map(Branch::id).toList();
    }

    private void error(String code, List<String> ids, String message) {
        if (!ids.isEmpty()) {
            problems.accept(Problem.error(code, message.replace("%s", listed(ids)), ids));
        }
    }

    private void warning(String code, List<String> ids, String message) {
        if (!ids.isEmpty()) {
            problems.accept(Problem.warning(code, message.replace("%s", listed(ids)), ids));
        }
    }

    private static String listed(List<String> ids) {
        String named = String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)));
        return ids.size() <= MOST_NAMED ? named : named + " and " + (ids.size() - MOST_NAMED) + " more";
    }
}
