package org.mes.heat;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;

/** Finds what a solution of the equations asks of the network that water cannot do. */
final class PhysicalChecks {
    private static final double FROZEN = Water.FREEZING - 1e-6;
    private static final int MOST_NAMED = 5;

    private final HeatNetwork network;
    private final double[] x;
    private final Consumer<Problem> problems;
    private boolean terminalFreezes;

    PhysicalChecks(HeatNetwork network, double[] x, Consumer<Problem> problems) {
        this.network = network;
        this.x = x;
        this.problems = problems;
    }

    void terminals(Exchangers exchangers) {
        for (int i = 0; i < network.terminals.length; i++) {
            Terminal terminal = network.terminals[i];
            double flow = x[terminal.flow()];
            boolean flows = flow > network.standstill();
            if (exchangers.isStarved(i, x)) {
                error(
                        "supply-too-cold",
                        terminal.id(),
                        " cannot draw heat: no source is hotter than its outflowTemperature of "
                                + temperature(terminal.outflow())
                                + ". Lower that, or raise the outflowTemperature of a source.");
            } else if (flow < -network.standstill()) {
                error(
                        "runs-backwards",
                        terminal.id(),
                        " would run backwards, with " + Dimension.MASS_FLOW.format(flow)
                                + (terminal.isSource()
                                        ? ": the other sources deliver more than the network takes. Lower their heat, or check the fixed pressures and temperatures."
                                        : ": a load cannot supply the network. Check its heat, and that the sources deliver enough."));
            } else if (flows && x[terminal.outflow()] < FROZEN) {
                terminalFreezes = true;
                error(
                        "frozen",
                        terminal.id(),
                        " would let its water out at " + temperature(terminal.outflow())
                                + ", below freezing. Raise its massFlow or the supply temperature, or lower the heat drawn.");
            } else if (flows && terminal.difference(x) < -1e-6) {
                error(
                        "runs-backwards",
                        terminal.id(),
                        " would " + (terminal.isSource() ? "cool" : "warm") + " the water from "
                                + temperature(terminal.inflow()) + " to " + temperature(terminal.outflow())
                                + ". Check its outflowTemperature and its flow.");
            }
        }
    }

    /** Mixing and cooling cannot make water hotter than the hottest source. */
    static void unreachableTemperatures(HeatNetwork network, Consumer<Problem> problems) {
        List<Terminal> sources =
                Stream.of(network.terminals).filter(Terminal::isSource).toList();
        // A source whose outflow is free makes this NaN, and then nothing is out of reach.
        double hottest = sources.stream()
                .mapToDouble(source -> source.table().numbers(HeatSchema.OUTFLOW_TEMPERATURE)[source.row()])
                .reduce(network.water.ambient(), Math::max);
        double[] asked = network.nodes.table.numbers(HeatSchema.SUPPLY_TEMPERATURE);
        for (int node = 0; node < asked.length; node++) {
            if (asked[node] > hottest) {
                String id = network.nodes.table.id(node);
                List<String> ids = sources.stream().map(Terminal::id).toList();
                String message = id + " cannot have a supplyTemperature of " + Dimension.TEMPERATURE.format(asked[node])
                        + ": the hottest of " + listed(ids) + " gives " + Dimension.TEMPERATURE.format(hottest)
                        + ". Lower it, or raise a source's outflowTemperature.";
                problems.accept(Problem.error(
                        "supply-too-cold",
                        message,
                        Stream.concat(Stream.of(id), ids.stream()).toList()));
            }
        }
    }

    void pumps() {
        for (Link link : network.links) {
            if (link.isPump() && x[link.flow()] < -network.standstill()) {
                error(
                        "runs-backwards",
                        link.table().id(link.row()),
                        " would run backwards, with " + Dimension.MASS_FLOW.format(x[link.flow()])
                                + ". Raise its pressureRise, or swap from and to.");
            } else if (link.isPump() && x[link.rise()] < -1e-8 * network.typicalPressure) {
                error(
                        "runs-backwards",
                        link.table().id(link.row()),
                        " would have to lower the pressure by " + Dimension.PRESSURE_DIFFERENCE.format(-x[link.rise()])
                                + ". Raise the flow or pressure asked of it, or use a valve.");
            }
        }
    }

    void pressures() {
        int[] pressure = network.nodes.pressure;
        List<String> drained = nodesBelow(Double.MIN_VALUE, node -> x[pressure[node]]);
        if (!drained.isEmpty()) {
            double lowest = IntStream.of(pressure)
                    .mapToDouble(variable -> x[variable])
                    .min()
                    .orElseThrow();
            problems.accept(Problem.error(
                    "negative-pressure",
                    "The pressure would fall to zero or below at " + listed(drained) + ", down to "
                            + Dimension.PRESSURE.format(lowest)
                            + ". Raise the fixed pressure, add a pump, widen the pipes or lower the demand.",
                    drained));
        }
    }

    void frost(Line supplyLine, Line returnLine) {
        if (terminalFreezes || network.water.ambient() >= FROZEN) {
            return;
        }
        double[] supplied = supplyLine.coldestArrivals(x);
        double[] returned = returnLine.coldestArrivals(x);
        List<String> frozen = nodesBelow(FROZEN, node -> Math.min(supplied[node], returned[node]));
        if (!frozen.isEmpty()) {
            problems.accept(Problem.error(
                    "frozen",
                    "Flowing water would freeze on its way to " + listed(frozen)
                            + ". Raise the flow or the temperatures, or insulate the pipes.",
                    frozen));
        }
        List<String> standing = Stream.of(network.links)
                .filter(link -> Math.abs(x[link.flow()]) <= network.standstill() && link.cooling() > 0)
                .map(link -> link.table().id(link.row()))
                .toList();
        if (!standing.isEmpty()) {
            problems.accept(Problem.warning(
                    "standing-water-freezes",
                    "Water stands in " + listed(standing) + " and cools to the ambient "
                            + Dimension.TEMPERATURE.format(network.water.ambient())
                            + ", below freezing. Keep a small flow there.",
                    standing));
        }
    }

    /** The nodes whose value is below a limit, the lowest first. */
    private List<String> nodesBelow(double limit, IntToDoubleFunction value) {
        return IntStream.range(0, network.nodes.count)
                .filter(node -> value.applyAsDouble(node) < limit)
                .boxed()
                .sorted(Comparator.comparingDouble(value::applyAsDouble))
                .map(network.nodes.table::id)
                .toList();
    }

    private static String listed(List<String> ids) {
        return ids.size() <= MOST_NAMED
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, MOST_NAMED)) + " and " + (ids.size() - MOST_NAMED) + " more";
    }

    private String temperature(int variable) {
        return Dimension.TEMPERATURE.format(x[variable]);
    }

    private void error(String code, String id, String rest) {
        problems.accept(Problem.error(code, id + rest, List.of(id)));
    }
}
