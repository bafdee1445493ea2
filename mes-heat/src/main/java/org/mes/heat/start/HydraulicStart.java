package org.mes.heat.start;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;
import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Tangents;
import org.mes.fluid.start.FallingCurve;
import org.mes.fluid.start.FlowStart;
import org.mes.fluid.start.FlowStart.Role;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;
import org.mes.heat.law.CircuitEquations;
import org.mes.heat.law.PumpCurves;

/** The pressures and the flows in the links, at the estimated temperatures and for the flows that are set. */
final class HydraulicStart {
    private final Circuit circuit;
    private final CircuitEquations equations;
    private final List<Link> links;
    private final Start start;
    private final double[] x;
    private final FlowStart network;
    private final Tangents drops;
    private final Role[] roles;
    private final @Nullable FallingCurve[] curves;

    /** The slope of each link's drop at a usual flow, which stands in while its own flow is not known. */
    private final double[] usualSlope;

    private final boolean[] shut;
    private boolean atRest = true;

    HydraulicStart(Circuit circuit, CircuitEquations equations, IntPredicate isSet, Start start, double[] x) {
        this.circuit = circuit;
        this.equations = equations;
        this.start = start;
        this.x = x;
        links = circuit.links();
        drops = equations.drops(circuit);
        roles = new Role[links.size()];
        curves = new FallingCurve[roles.length];
        usualSlope = new double[roles.length];
        shut = new boolean[roles.length];
        Nodes nodes = circuit.nodes();
        network = new FlowStart(nodes.island, x, start::linearSystem, circuit.typicalFlow());
        for (int i = 0; i < roles.length; i++) {
            Link link = links.get(i);
            roles[i] = role(link, start.isFixed(link.flow()) || isSet.test(link.flow()));
            curves[i] = link.hasCurve() ? new FallingCurve(PumpCurves.coefficients(link), circuit.typicalFlow()) : null;
            network.addLink(link.from(), link.to(), link.flow(), roles[i]);
        }
        for (Terminal terminal : circuit.terminals()) {
            boolean open = !start.isKnown(terminal.flow()) && !isSet.test(terminal.flow());
            network.addTerminal(terminal.node(), terminal.flow(), terminal.sign(), open);
        }
        for (int node = 0; node < nodes.size(); node++) {
            if (start.isFixed(nodes.pressure[node])) {
                network.hold(node, x[nodes.pressure[node]]);
            }
        }
        network.level(circuit.typicalPressure());
    }

    private Role role(Link link, boolean flowSet) {
        boolean liftOpen = link.lift() >= 0 && !link.hasCurve() && !start.isFixed(link.lift());
        if (flowSet) {
            return liftOpen ? Role.GIVEN_FLOW : Role.GIVEN_FLOW_AND_DROP;
        }
        return liftOpen ? Role.FREE : Role.RESISTING;
    }

    /** Takes Newton steps until the flows settle. Returns the largest relative change of a flow in the first. */
    double improve(int mostSteps, double settled) {
        double first = step();
        double change = first;
        for (int steps = 1; steps < mostSteps && change > Math.sqrt(settled); steps++) {
            change = step();
        }
        return Double.isNaN(first) ? 0 : first;
    }

    private double step() {
        if (atRest) {
            findUsualSlopes();
        }
        boolean[] wasShut = shut.clone();
        for (int i = 0; i < roles.length; i++) {
            int flow = links.get(i).flow();
            shut[i] = roles[i] == Role.RESISTING && x[flow] < 0 && equations.mayShut(links.get(i));
            x[flow] = shut[i] ? 0 : x[flow];
        }
        drops.update(x);
        for (int i = 0; i < roles.length; i++) {
            Link link = links.get(i);
            FallingCurve curve = curves[i];
            double drop = drops.value(i);
            double slope = atRest || wasShut[i] ? usualSlope[i] : Math.abs(drops.byFlow(i));
            if (curve != null) {
                drop -= curve.rise(x[link.flow()]);
                slope += curve.fall(wasShut[i] ? curve.usualFlow() : x[link.flow()]);
            } else if (link.lift() >= 0) {
                drop -= link.liftSign() * x[link.lift()];
            }
            network.line(i, drop, shut[i] ? Double.POSITIVE_INFINITY : slope);
        }
        atRest = false;
        return network.step();
    }

    /** A usual flow has a speed of 1 m/s. Afterwards the links are at rest, but for the pumps with a curve. */
    private void findUsualSlopes() {
        double density = circuit.liquid().density().typical();
        for (int i = 0; i < roles.length; i++) {
            if (roles[i] == Role.RESISTING) {
                double diameter = links.get(i).resistance().diameter();
                x[links.get(i).flow()] =
                        Double.isNaN(diameter) ? circuit.typicalFlow() : density * Friction.area(diameter);
            }
        }
        drops.update(x);
        for (int i = 0; i < roles.length; i++) {
            FallingCurve curve = curves[i];
            usualSlope[i] = Math.abs(drops.byFlow(i));
            if (roles[i] == Role.RESISTING) {
                x[links.get(i).flow()] = curve == null ? 0 : curve.usualFlow();
            }
        }
    }

    /** Hands the pressures, flows and lifts over to the start. */
    void publish() {
        int[] pressure = circuit.nodes().pressure;
        for (int node = 0; node < pressure.length; node++) {
            start.set(pressure[node], network.potential(node));
        }
        circuit.terminals().forEach(terminal -> start.set(terminal.flow(), x[terminal.flow()]));
        for (int i = 0; i < roles.length; i++) {
            Link link = links.get(i);
            FallingCurve curve = curves[i];
            double flow = shut[i] ? 0 : x[link.flow()];
            start.set(link.flow(), flow);
            if (link.lift() >= 0) {
                double rise = network.potential(link.to()) - network.potential(link.from()) + drops.value(i);
                start.set(link.lift(), curve == null ? link.liftSign() * rise : curve.exact(flow));
            }
        }
    }
}
