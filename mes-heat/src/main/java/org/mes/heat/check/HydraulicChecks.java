package org.mes.heat.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;
import org.mes.heat.law.CircuitEquations;

/** Finds the flows and pressures of a solution that water cannot have. */
public final class HydraulicChecks {
    /** The share of the typical pressure below which a wrong sign is round-off. */
    private static final double NOTICEABLE = 1e-7;

    private final Circuit circuit;
    private final CircuitEquations equations;
    private final double[] x;
    private final Findings findings;

    public HydraulicChecks(Circuit circuit, CircuitEquations equations, double[] x, Findings findings) {
        this.circuit = circuit;
        this.equations = equations;
        this.x = x;
        this.findings = findings;
    }

    public void check() {
        checkExchangers();
        checkPumps();
        // The pressures are reported only where they are not the result of another fault.
        if (!findings.hasError()) {
            checkPressures();
        }
        if (!findings.hasError()) {
            checkThrottles();
            checkTaps();
        }
        findings.warning(
                "plant-stands-still",
                equations.plants().standing(x),
                () -> "%s cannot push against the pressure of the network, and stands still.");
    }

    private void checkExchangers() {
        List<Exchanger> plants = new ArrayList<>();
        List<Exchanger> consumers = new ArrayList<>();
        for (Exchanger exchanger : circuit.exchangers()) {
            if (isBackward(exchanger.flow()) && !exchanger.isTwoWay() && !exchanger.isReversible()) {
                (exchanger.supplies() ? plants : consumers).add(exchanger);
            }
        }
        if (plants.isEmpty() && consumers.isEmpty()) {
            return;
        }
        runBackwards(
                plants,
                "the other sources deliver more than the network takes. Lower their heat, or let a control move it while"
                        + " it keeps the heat of "
                        + (plants.isEmpty() ? "" : plants.get(0).id()) + " at 0 or more."
                        + " Otherwise check how it is connected, and the fixed pressures and temperatures.");
        runBackwards(
                consumers,
                "a consumer cannot supply the network. Check its heat and how it is connected, that the sources deliver"
                        + " enough, and that the supply is "
                        + (consumers.stream().allMatch(consumer -> x[consumer.heat()] < 0) ? "colder" : "hotter")
                        + " than its outflowTemperature.");
    }

    private void runBackwards(List<Exchanger> exchangers, String reason) {
        if (exchangers.isEmpty()) {
            return;
        }
        findings.error("runs-backwards", exchangers.stream().map(Exchanger::id).toList(), () -> {
            double flow = exchangers.stream()
                    .mapToDouble(exchanger -> x[exchanger.flow()])
                    .sum();
            boolean meant = exchangers.stream().anyMatch(port -> port.table().isReversible(port.row()));
            return "%s would run backwards, with " + Dimension.MASS_FLOW.format(flow) + ": " + reason
                    + (meant ? " If it is meant to, give it a reverseOutflowTemperature." : "");
        });
    }

    private void checkPumps() {
        List<String> overrun = new ArrayList<>();
        List<String> overpowered = new ArrayList<>();
        double noticeableLift = NOTICEABLE * circuit.typicalPressure();
        for (Link link : circuit.links()) {
            if (link.lift() < 0) {
                continue;
            }
            if (link.hasCurve()) {
                if (isBackward(link.flow()) && !link.nonReturn()) {
                    overpowered.add(link.id());
                } else if (x[link.flow()] > circuit.noticeableFlow() && x[link.lift()] < noticeableLift) {
                    overrun.add(link.id());
                }
            } else if (link.isPump() && isBackward(link.flow())) {
                findings.error(
                        "runs-backwards",
                        List.of(link.id()),
                        () -> "%s would run backwards, with " + Dimension.MASS_FLOW.format(x[link.flow()])
                                + ". Raise its pressureRise, or swap from and to."
                                + (link.nonReturn() ? "" : " " + NonReturn.CURE));
            } else if (link.isPump() && x[link.lift()] < -noticeableLift) {
                findings.error(
                        "runs-backwards",
                        List.of(link.id()),
                        () -> "%s would have to lower the pressure by "
                                + Dimension.PRESSURE_DIFFERENCE.format(-x[link.lift()])
                                + ". Raise the flow or pressure asked of it, use a valve, or give it a pressureRise that a"
                                + " control moves.");
            }
        }
        findings.warning(
                "pump-overpowered",
                overpowered,
                () -> "%s cannot overcome the pressure ahead. Water passes it backwards. Check its direction. "
                        + NonReturn.CURE);
        findings.warning(
                "pump-beyond-curve",
                overrun,
                () -> "The flow through %s is beyond the end of its curve, so it adds no pressure. Check that the curve"
                        + " is in Pa and kg/s, or choose a larger pump.");
    }

    private void checkThrottles() {
        List<String> unsupported = new ArrayList<>();
        for (Link link : circuit.links()) {
            if (link.isThrottle()
                    && x[link.lift()] < -NOTICEABLE * circuit.typicalPressure()
                    && x[link.flow()] > circuit.noticeableFlow()) {
                unsupported.add(link.id());
            }
        }
        findings.warning(
                "lacks-pressure", unsupported, () -> "The pressure would have to rise across %s, which takes a pump.");
    }

    /** A load of the water section lets its water out into the open. */
    private void checkTaps() {
        Nodes nodes = circuit.nodes();
        if (nodes.isMirrored()) {
            return;
        }
        List<String> dry = new ArrayList<>();
        for (Terminal load : circuit.terminals()) {
            int node = load.node();
            if (load.sign() < 0
                    && x[load.flow()] > circuit.noticeableFlow()
                    && x[nodes.pressure[node]] < (1 - NOTICEABLE) * Atmosphere.at(nodes.height[node])) {
                dry.add(nodes.table.id(node));
            }
        }
        findings.warning(
                "below-atmosphere",
                dry.stream().distinct().toList(),
                () -> "The pressure at %s is below that of the atmosphere, so no water would come out there.");
    }

    private void checkPressures() {
        if (circuit.nodes().allHavePressure(x)) {
            return;
        }
        int[] pressure = circuit.nodes().pressure;
        List<Integer> drained = IntStream.range(0, pressure.length)
                .filter(node -> x[pressure[node]] <= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> x[pressure[node]]))
                .toList();
        findings.error(
                "negative-pressure",
                drained.stream().map(circuit.nodes().table::id).toList(),
                () -> "The pressure would fall to zero or below at %s, down to "
                        + Dimension.PRESSURE.format(x[pressure[drained.get(0)]])
                        + ". Raise the fixed pressure, add a pump, widen the pipes or lower the demand.");
    }

    private boolean isBackward(int flow) {
        return x[flow] < -circuit.noticeableFlow();
    }
}
