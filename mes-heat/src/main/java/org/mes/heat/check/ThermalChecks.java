package org.mes.heat.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.fluid.mixing.Mixing;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Terminal;
import org.mes.heat.law.CircuitEquations;

/** Finds the temperatures and heats of a solution that water cannot have. */
public final class ThermalChecks {
    /** In K. Less than this is round-off. */
    private static final double NOTICEABLE = 1e-3;

    /** In K. No network heats with water that is colder than a room. */
    private static final double CHILLED = 293.15;

    private final Circuit circuit;
    private final CircuitEquations equations;
    private final double[] x;
    private final Findings findings;
    private final double frozen;

    public ThermalChecks(Circuit circuit, CircuitEquations equations, double[] x, Findings findings) {
        this.circuit = circuit;
        this.equations = equations;
        this.x = x;
        this.findings = findings;
        frozen = circuit.liquid().freezing() - NOTICEABLE;
    }

    public void check() {
        List<Exchanger> starved = exchangers(exchanger -> equations.hottest().starves(exchanger, x));
        findings.error(
                "supply-too-cold",
                ids(starved),
                () -> "%s cannot draw heat: no source is hotter than the outflowTemperature of "
                        + temperature(starved.get(0).outflow())
                        + ". Lower that, or raise the outflowTemperature of a source."
                        + (x[starved.get(0).outflow()] < CHILLED
                                ? " In a cooling network, a consumer's heat is negative."
                                : ""));
        double noticeableHeat =
                1e3 * circuit.noticeableFlow() * circuit.liquid().heatCapacity().typical();
        findings.error(
                "no-flow",
                ids(exchangers(exchanger -> !flows(exchanger.flow())
                        && Math.abs(x[exchanger.heat()]) > noticeableHeat
                        && !equations.hottest().starves(exchanger, x))),
                () -> "No water flows through %s to carry the heat. Give it a flow, or set its heat to zero.");
        List<Exchanger> freezing = exchangers(exchanger -> works(exchanger) && x[exchanger.outflow()] < frozen);
        findings.error(
                "frozen",
                ids(freezing),
                () -> "%s would let its water out at "
                        + temperature(freezing.get(0).outflow())
                        + ", below freezing. Raise its massFlow or the supply temperature, or lower the heat drawn."
                        + otherLiquid());
        if (freezing.isEmpty()) {
            checkPipes();
            checkDirectionOfHeat();
        }
    }

    private void checkPipes() {
        boolean atRisk = false;
        for (Conduit conduit : circuit.conduits()) {
            atRisk |= mayFreeze(conduit);
        }
        for (Terminal source : circuit.terminals()) {
            atRisk |= source.temperature() >= 0 && x[source.temperature()] < frozen;
        }
        if (!atRisk) {
            return;
        }
        Mixing mixing = Objects.requireNonNull(equations.mixing());
        mixing.update(x);
        Set<String> flowing = new LinkedHashSet<>();
        Set<String> reached = new LinkedHashSet<>();
        Set<String> standing = new LinkedHashSet<>();
        for (int i = 0; i < circuit.conduits().size(); i++) {
            Conduit conduit = circuit.conduits().get(i);
            int flow = conduit.link().flow();
            if (flows(flow) && mixing.outlet(i) < frozen) {
                flowing.add(conduit.link().id());
                reached.add(
                        circuit.nodes().table.id(circuit.nodes().ofPoint(x[flow] > 0 ? conduit.to() : conduit.from())));
            } else if (!flows(flow)
                    && conduit.link().cooling() > 0
                    && conduit.link().surroundings() < frozen) {
                standing.add(conduit.link().id());
            }
        }
        if (!flowing.isEmpty()) {
            findings.add(Problem.error(
                    "frozen",
                    "Flowing water would freeze in " + Problem.listed(flowing) + " on its way to "
                            + Problem.listed(reached) + ". Raise the flow or the temperatures, or insulate the pipes."
                            + otherLiquid(),
                    Stream.concat(reached.stream(), flowing.stream()).toList()));
        }
        findings.warning(
                "standing-water-freezes",
                List.copyOf(standing),
                () -> "Water stands in %s and cools to below freezing. Keep a small flow there.");
    }

    /** By a bound that is cheaper than the law: water cools no faster along a pipe than at its inlet. */
    private boolean mayFreeze(Conduit conduit) {
        Link link = conduit.link();
        if (link.surroundings() >= frozen) {
            return false;
        }
        double flow = x[link.flow()];
        double inlet = x[circuit.nodes().temperature[flow < 0 ? conduit.to() : conduit.from()]];
        double perKelvin = Math.abs(flow) * circuit.liquid().heatCapacity().at(inlet) / 2;
        return !((inlet - frozen) * perKelvin > link.cooling() * (inlet - link.surroundings()));
    }

    private String otherLiquid() {
        return circuit.nodes().isMirrored() ? "" : " For another liquid, set freezingTemperature.";
    }

    /** A cooling network is one whose consumers have a negative heat in all. Its plants cool by design. */
    private void checkDirectionOfHeat() {
        double[] demand = new double[circuit.nodes().islands];
        for (Exchanger exchanger : circuit.exchangers()) {
            demand[circuit.island(exchanger)] += exchanger.supplies() ? 0 : x[exchanger.heat()];
        }
        List<Exchanger> reversed = exchangers(exchanger -> circuit.difference(exchanger, x) < -NOTICEABLE
                && works(exchanger)
                && !(demand[circuit.island(exchanger)] < 0 && (exchanger.supplies() || isMeantToWarm(exchanger))));
        if (!circuit.nodes().isMirrored()) {
            findings.warning(
                    "heat-reversed",
                    ids(reversed.stream().filter(Exchanger::supplies).toList()),
                    () -> "%s cools the water: it arrives warmer than the outflowTemperature.");
            return;
        }
        for (Exchanger exchanger : reversed) {
            findings.error(
                    "runs-backwards",
                    List.of(exchanger.id()),
                    () -> "%s would " + (exchanger.supplies() ? "cool" : "warm") + " the water from "
                            + temperature(circuit.nodes().temperature[exchanger.inlet()]) + " to "
                            + temperature(exchanger.outflow()) + ". Check its outflowTemperature and its flow.");
        }
    }

    private boolean isMeantToWarm(Exchanger consumer) {
        return consumer.given().heat()
                || consumer.table().isPort(consumer.row())
                || x[circuit.nodes().temperature[consumer.inlet()]] < CHILLED;
    }

    /** Whether water leaves an exchanger at its outflow temperature. */
    private boolean works(Exchanger exchanger) {
        return flows(exchanger.flow()) && (exchanger.isTwoWay() || x[exchanger.flow()] > 0);
    }

    private boolean flows(int flow) {
        return Math.abs(x[flow]) > circuit.noticeableFlow();
    }

    private List<Exchanger> exchangers(Predicate<Exchanger> condition) {
        List<Exchanger> found = new ArrayList<>();
        for (Exchanger exchanger : circuit.exchangers()) {
            if (condition.test(exchanger)) {
                found.add(exchanger);
            }
        }
        return found;
    }

    private static List<String> ids(List<Exchanger> exchangers) {
        return exchangers.isEmpty()
                ? List.of()
                : exchangers.stream().map(Exchanger::id).toList();
    }

    private String temperature(int variable) {
        return Dimension.TEMPERATURE.format(x[variable]);
    }
}
