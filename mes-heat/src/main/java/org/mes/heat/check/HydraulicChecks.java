package org.mes.heat.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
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
        boolean forward = checkExchangers();
        checkLinks(checkPressures() && forward);

        findings.warning(
                "plant-stands-still",
                equations.plants().standing(x),
                () -> "%s cannot push against the pressure of the network, and stands still.");
    }

    /** Returns whether none runs backwards. */
    private boolean checkExchangers() {
        List<Exchanger> plants = new ArrayList<>();
        List<Exchanger> consumers = new ArrayList<>();
        for (Exchanger exchanger : circuit.exchangers()) {
            if (isBackward(exchanger.flow()) && !exchanger.isTwoWay() && !exchanger.isReversible()) {
                (exchanger.supplies() ? plants : consumers).add(exchanger);
            }
        }
        if (plants.isEmpty() && consumers.isEmpty()) {
            return true;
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
                        + " enough, and that the supply is hotter than its outflowTemperature.");
        return false;
    }

    private void runBackwards(List<Exchanger> exchangers, String reason) {
        findings.error("runs-backwards", exchangers.stream().map(Exchanger::id).toList(), () -> {
            double flow = exchangers.stream()
                    .mapToDouble(exchanger -> x[exchanger.flow()])
                    .sum();
            boolean meant = exchangers.stream().anyMatch(port -> port.table().isReversible(port.row()));
            return "%s would run backwards, with " + Dimension.MASS_FLOW.format(flow) + ": " + reason
                    + (meant ? " If it is meant to, give it a reverseOutflowTemperature." : "");
        });
    }

    /** A lack of pressure is reported only where it is not the result of another fault. */
    private void checkLinks(boolean otherwiseSound) {
        List<String> unsupported = new ArrayList<>();
        List<String> overpowered = new ArrayList<>();
        double noticeableLift = NOTICEABLE * circuit.typicalPressure();
        for (Link link : circuit.links()) {
            if (link.lift() < 0) {
                continue;
            }
            if (link.hasCurve()) {
                if (isBackward(link.flow()) && !link.nonReturn()) {
                    overpowered.add(link.id());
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
            } else if (link.isThrottle()
                    && x[link.lift()] < -noticeableLift
                    && x[link.flow()] > circuit.noticeableFlow()) {
                unsupported.add(link.id());
            }
        }
        findings.warning(
                "pump-overpowered",
                overpowered,
                () -> "%s cannot overcome the pressure ahead. Water passes it backwards. " + NonReturn.CURE);
        findings.warning(
                "lacks-pressure",
                otherwiseSound ? unsupported : List.of(),
                () -> "The pressure would have to rise across %s, which takes a pump.");
    }

    /** Returns whether all are above zero. */
    private boolean checkPressures() {
        if (circuit.nodes().allHavePressure(x)) {
            return true;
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
        return false;
    }

    private boolean isBackward(int flow) {
        return x[flow] < -circuit.noticeableFlow();
    }
}
