package org.mes.benchmarks.jmh;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.loadflow.LoadFlowParameters.VoltageInitMode;
import com.powsybl.math.matrix.SparseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters.VoltageInitModeOverride;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import com.powsybl.openloadflow.network.SlackBusSelectionMode;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.model.Case;
import org.mes.api.model.Section;
import org.mes.api.result.Result;

/** PowSyBl Open Load Flow, set to solve the same equations as MES does: one slack bus, and no limits or controls. */
public final class Peer {
    private final Network network;
    private final String slackBus;
    private final LoadFlow.Runner runner = new LoadFlow.Runner(new OpenLoadFlowProvider(new SparseMatrixFactory()));
    private final Map<Start, LoadFlowParameters> settings = new EnumMap<>(Start.class);

    /** The peer's starts that use no stored voltages. */
    public enum Start {
        FLAT,
        DC,
        DC_AND_MAGNITUDES
    }

    public Peer(Case given) {
        Section power = given.section("power").orElseThrow();
        network = PeerNetwork.of(power);
        slackBus = power.nodes().stream()
                .filter(node -> node.fields().get("angle") != null)
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Writes voltages and flows into the network; true if it converged. */
    public boolean solve(Start start) {
        return runner.run(network, settings.computeIfAbsent(start, this::parameters))
                .isFullyConverged();
    }

    /** Tries the starts in turn, at least twice and until the time is up, and judges each by its best run. */
    public Start fastestStart(Duration trial) {
        Map<Start, Long> best = new EnumMap<>(Start.class);
        Set<Start> converging = EnumSet.allOf(Start.class);
        long begin = System.nanoTime();
        for (int round = 0;
                !converging.isEmpty() && (round < 2 || System.nanoTime() - begin < trial.toNanos());
                round++) {
            for (Start start : List.copyOf(converging)) {
                long before = System.nanoTime();
                if (solve(start)) {
                    best.merge(start, System.nanoTime() - before, Math::min);
                } else {
                    converging.remove(start);
                }
            }
        }
        return best.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .orElseThrow(() -> new IllegalStateException("Open Load Flow converges from no start"))
                .getKey();
    }

    /** The largest distance per unit between a complex voltage of the last solve and that of MES; NaN if one is missing. */
    public double largestDifference(Result ours) {
        double turn = ours.value(slackBus, "angle")
                - Math.toRadians(network.getBusBreakerView().getBus(slackBus).getAngle());
        double largest = 0;
        for (Bus bus : network.getBusBreakerView().getBuses()) {
            double theirs = bus.getV() / bus.getVoltageLevel().getNominalV();
            double angle = Math.toRadians(bus.getAngle()) + turn - ours.value(bus.getId(), "angle");
            largest = Math.max(
                    largest,
                    Math.hypot(
                            theirs * Math.cos(angle) - ours.value(bus.getId(), "voltagePu"), theirs * Math.sin(angle)));
        }
        return largest;
    }

    private LoadFlowParameters parameters(Start start) {
        LoadFlowParameters parameters = new LoadFlowParameters()
                .setVoltageInitMode(start == Start.FLAT ? VoltageInitMode.UNIFORM_VALUES : VoltageInitMode.DC_VALUES)
                .setDistributedSlack(false)
                .setUseReactiveLimits(false)
                .setTwtSplitShuntAdmittance(true)
                .setReadSlackBus(false)
                .setWriteSlackBus(false);
        OpenLoadFlowParameters.create(parameters)
                .setVoltageInitModeOverride(
                        start == Start.DC_AND_MAGNITUDES
                                ? VoltageInitModeOverride.FULL_VOLTAGE
                                : VoltageInitModeOverride.NONE)
                .setSlackBusSelectionMode(SlackBusSelectionMode.NAME)
                .setSlackBusId(PeerNetwork.levelOf(slackBus))
                .setUseActiveLimits(false)
                .setGeneratorsWithZeroMwTargetAreNotStarted(false)
                .setWriteReferenceTerminals(false)
                .setNetworkCacheEnabled(false);
        return parameters;
    }
}
