package org.mes.benchmarks.jmh;

import com.powsybl.iidm.network.BranchAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.mes.api.model.Element;
import org.mes.api.model.Section;

/** Builds PowSyBl's network, in kV, MW and degrees, from a power section as the MATPOWER reader writes it. */
final class PeerNetwork {
    private static final double KILO = 1e3;
    private static final double MEGA = 1e6;

    private final Network network = Network.create("grid", "mes");
    // A transformer must lie within one substation, and substations play no part in a load flow.
    private final Substation substation =
            network.newSubstation().setId("substation").add();
    private final Map<String, Element> nodes = new HashMap<>();

    private PeerNetwork() {}

    static Network of(Section power) {
        PeerNetwork builder = new PeerNetwork();
        power.nodes().stream().filter(PeerNetwork::inService).forEach(builder::addBus);
        power.terminals().stream().filter(PeerNetwork::inService).forEach(builder::addTerminal);
        power.links().stream().filter(PeerNetwork::inService).forEach(builder::addBranch);
        return builder.network;
    }

    /** Each bus has a voltage level of its own. */
    static String levelOf(String bus) {
        return "level-" + bus;
    }

    private void addBus(Element node) {
        nodes.put(node.id(), node);
        substation
                .newVoltageLevel()
                .setId(levelOf(node.id()))
                .setNominalV(number(node, "nominalVoltage") / KILO)
                .setTopologyKind(TopologyKind.BUS_BREAKER)
                .add()
                .getBusBreakerView()
                .newBus()
                .setId(node.id())
                .add();
    }

    private void addTerminal(Element terminal) {
        String bus = text(terminal, "node");
        VoltageLevel level = network.getVoltageLevel(levelOf(bus));
        double active = number(terminal, "activePower") / MEGA;
        double reactive = number(terminal, "reactivePower") / MEGA;
        switch (terminal.type()) {
            case "load" ->
                level.newLoad()
                        .setId(terminal.id())
                        .setBus(bus)
                        .setP0(active)
                        .setQ0(reactive)
                        .add();
            case "source" -> {
                boolean regulates = terminal.fields().get("reactivePower") == null;
                level.newGenerator()
                        .setId(terminal.id())
                        .setBus(bus)
                        .setMinP(Math.min(active, 0))
                        .setMaxP(Math.max(active, 0))
                        .setTargetP(active)
                        .setTargetQ(reactive)
                        .setTargetV(
                                regulates
                                        ? number(Objects.requireNonNull(nodes.get(bus)), "voltage") / KILO
                                        : Double.NaN)
                        .setVoltageRegulatorOn(regulates)
                        .add();
            }
            case "shunt" ->
                level.newShuntCompensator()
                        .setId(terminal.id())
                        .setBus(bus)
                        .setSectionCount(1)
                        .newLinearModel()
                        .setGPerSection(number(terminal, "conductance"))
                        .setBPerSection(number(terminal, "susceptance"))
                        .setMaximumSectionCount(1)
                        .add()
                        .add();
            default -> throw new IllegalArgumentException("The peer has no counterpart of " + terminal.id());
        }
    }

    private void addBranch(Element link) {
        switch (link.type()) {
            case "line" ->
                connect(network.newLine(), link)
                        .setR(number(link, "resistance"))
                        .setX(number(link, "reactance"))
                        .setB1(number(link, "susceptance") / 2)
                        .setB2(number(link, "susceptance") / 2)
                        .add();
            case "transformer" -> addTransformer(link);
            default -> throw new IllegalArgumentException("The peer has no counterpart of " + link.id());
        }
    }

    private void addTransformer(Element link) {
        TwoWindingsTransformer transformer = connect(substation.newTwoWindingsTransformer(), link)
                .setRatedU1(nominalVoltage(link, "from") * number(link, "ratio"))
                .setRatedU2(nominalVoltage(link, "to"))
                .setR(number(link, "resistance"))
                .setX(number(link, "reactance"))
                .setB(number(link, "susceptance"))
                .add();
        double shift = number(link, "phaseShift");
        if (shift != 0) {
            transformer
                    .newPhaseTapChanger()
                    .setTapPosition(0)
                    .beginStep()
                    .setAlpha(-Math.toDegrees(shift))
                    .endStep()
                    .add();
        }
    }

    private static <A extends BranchAdder<?, A>> A connect(A adder, Element link) {
        String from = text(link, "from");
        String to = text(link, "to");
        return adder.setId(link.id())
                .setVoltageLevel1(levelOf(from))
                .setBus1(from)
                .setVoltageLevel2(levelOf(to))
                .setBus2(to);
    }

    private double nominalVoltage(Element link, String end) {
        return network.getVoltageLevel(levelOf(text(link, end))).getNominalV();
    }

    private static boolean inService(Element element) {
        return !Boolean.FALSE.equals(element.fields().get("inService"));
    }

    private static String text(Element element, String field) {
        return String.valueOf(element.fields().get(field));
    }

    private static double number(Element element, String field) {
        return element.fields().get(field) instanceof Number number ? number.doubleValue() : 0;
    }
}
