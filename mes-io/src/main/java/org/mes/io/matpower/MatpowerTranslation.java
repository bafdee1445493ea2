package org.mes.io.matpower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** Turns MATPOWER's matrices into a native power section, with the bus types that its runpf would use. */
final class MatpowerTranslation {
    private static final int BUS_I = 1;
    private static final int BUS_TYPE = 2;
    private static final int PD = 3;
    private static final int QD = 4;
    private static final int GS = 5;
    private static final int BS = 6;
    private static final int VM = 8;
    private static final int VA = 9;
    private static final int BASE_KV = 10;

    private static final int GEN_BUS = 1;
    private static final int PG = 2;
    private static final int QG = 3;
    private static final int QMAX = 4;
    private static final int QMIN = 5;
    private static final int VG = 6;
    private static final int GEN_STATUS = 8;

    private static final int F_BUS = 1;
    private static final int T_BUS = 2;
    private static final int BR_R = 3;
    private static final int BR_X = 4;
    private static final int BR_B = 5;
    private static final int RATE_A = 6;
    private static final int TAP = 9;
    private static final int SHIFT = 10;
    private static final int BR_STATUS = 11;

    private static final int PV = 2;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;
    private static final double MEGA = 1e6;

    private final String file;
    private final double basePower;
    private final Matrix bus;
    private final Matrix gen;
    private final Matrix branch;
    private final Map<Double, Integer> rowOfBus = new HashMap<>();
    private final Map<Integer, List<Integer>> runningAt = new HashMap<>();
    private final Map<Double, String> busIds = new HashMap<>();
    private final BitSet references = new BitSet();
    private final Section.Builder power = Section.builder("power");

    MatpowerTranslation(Matrices matrices, String file) {
        this.file = file;
        Matrix base = matrices.matrix("baseMVA", 1);
        basePower = base.size() == 1 ? base.scalar() * MEGA : Double.NaN;
        bus = matrices.matrix("bus", BASE_KV);
        gen = matrices.matrix("gen", GEN_STATUS);
        branch = matrices.matrix("branch", BR_STATUS);
        refuseUnless(basePower > 0, 0, "mpc.baseMVA must be one positive number.");
        for (int row = 0; row < bus.rows(); row++) {
            double type = bus.at(row, BUS_TYPE);
            refuseUnless(
                    type >= 1 && type <= ISOLATED && type == Math.rint(type),
                    bus.line(row),
                    "The bus type in column 2 must be 1, 2, 3 or 4.");
            rowOfBus.put(bus.at(row, BUS_I), row);
        }
    }

    private void refuseUnless(boolean sound, int line, String message) {
        if (!sound) {
            throw new InvalidCaseException(
                    Problem.error("out-of-range", message, List.of()).at(new Origin(file, line)));
        }
    }

    Section translate(boolean storedStart, boolean reactiveLimits) {
        for (int row = 0; row < gen.rows(); row++) {
            int at = rowOfBus.getOrDefault(gen.at(row, GEN_BUS), -1);
            if (at >= 0
                    && gen.at(row, GEN_STATUS) > 0
                    && (bus.at(at, BUS_TYPE) == PV || bus.at(at, BUS_TYPE) == REFERENCE)) {
                runningAt.computeIfAbsent(at, key -> new ArrayList<>()).add(row);
                references.set(at, bus.at(at, BUS_TYPE) == REFERENCE);
            }
        }
        if (references.isEmpty()) {
            runningAt.keySet().stream().min(Integer::compare).ifPresent(references::set);
        }
        if (reactiveLimits) {
            power.setting("reactiveLimits", true).setting("releaseReactiveLimits", false);
        }
        IntStream.range(0, bus.rows()).forEach(row -> addBus(row, storedStart));
        IntStream.range(0, gen.rows()).forEach(this::addGenerator);
        IntStream.range(0, branch.rows()).forEach(this::addBranch);
        return power.origin(new Origin(file, bus.line(0))).build();
    }

    private void addBus(int row, boolean storedStart) {
        String id = busId(bus.at(row, BUS_I));
        String number = id.substring("bus-".length());
        double nominal = nominalVoltage(bus.at(row, BUS_I));
        double angle = Math.toRadians(bus.at(row, VA));
        Origin origin = new Origin(file, bus.line(row));
        Fields.Builder node = Fields.builder().put("nominalVoltage", nominal);
        Fields.Builder start = Fields.builder();
        List<Integer> running = runningAt.get(row);
        if (running != null) {
            node.put("voltage", gen.at(running.get(running.size() - 1), VG) * nominal);
        } else if (bus.at(row, VM) > 0) {
            start.put("voltage", bus.at(row, VM) * nominal);
        }
        (references.get(row) ? node : start).put("angle", angle);
        if (storedStart && !references.get(row)) {
            node.put("start", start.build());
        }
        power.node(Element.of(id, Element.NODE, inService(node, isLive(bus.at(row, BUS_I))), origin));
        if (bus.at(row, PD) != 0 || bus.at(row, QD) != 0) {
            Fields.Builder load = Fields.builder()
                    .put("node", id)
                    .put("activePower", bus.at(row, PD) * MEGA)
                    .put("reactivePower", bus.at(row, QD) * MEGA);
            power.terminal(Element.of("load-" + number, "load", inService(load, isLive(bus.at(row, BUS_I))), origin));
        }
        if (bus.at(row, GS) != 0 || bus.at(row, BS) != 0) {
            double siemens = MEGA / (nominal * nominal);
            Fields.Builder shunt = Fields.builder()
                    .put("node", id)
                    .put("conductance", bus.at(row, GS) * siemens)
                    .put("susceptance", bus.at(row, BS) * siemens);
            power.terminal(
                    Element.of("shunt-" + number, "shunt", inService(shunt, isLive(bus.at(row, BUS_I))), origin));
        }
    }

    private void addGenerator(int row) {
        double number = gen.at(row, GEN_BUS);
        int at = rowOfBus.getOrDefault(number, -1);
        boolean on = gen.at(row, GEN_STATUS) > 0 && isLive(number);
        List<Integer> running = on ? runningAt.getOrDefault(at, List.of()) : List.of();
        Fields.Builder source = Fields.builder().put("node", busId(number));
        if (running.isEmpty() || !references.get(at) || running.get(0) != row) {
            source.put("activePower", gen.at(row, PG) * MEGA);
        }
        if (running.isEmpty()) {
            source.put("reactivePower", gen.at(row, QG) * MEGA);
        } else if (running.size() > 1) {
            putShare(source, row, running);
        }
        if (Double.isFinite(gen.at(row, QMIN)) && reactiveRange(row) >= 0) {
            source.put("minReactivePower", gen.at(row, QMIN) * MEGA);
        }
        if (Double.isFinite(gen.at(row, QMAX)) && reactiveRange(row) >= 0) {
            source.put("maxReactivePower", gen.at(row, QMAX) * MEGA);
        }
        power.terminal(
                Element.of("gen-" + (row + 1), "source", inService(source, on), new Origin(file, gen.line(row))));
    }

    /**
     * Each generator on a bus gets its Qmin and a share of the rest by range, which equals the middle of its range and
     * such a share. An infinite limit counts as the sum of the sizes of the bus's reactive powers and finite limits.
     */
    private void putShare(Fields.Builder source, int row, List<Integer> running) {
        double sizes = running.stream()
                .flatMapToDouble(other -> DoubleStream.of(gen.at(other, QG), gen.at(other, QMIN), gen.at(other, QMAX)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum();
        double infinite = sizes > 0 ? sizes : 1;
        double least = Math.max(-infinite, Math.min(infinite, gen.at(row, QMIN)));
        double most = Math.max(-infinite, Math.min(infinite, gen.at(row, QMAX)));
        source.put("reactiveShare", Math.max(0, most - least));
        if (least + most != 0) {
            source.put("baseReactivePower", (least + most) / 2 * MEGA);
        }
    }

    private double reactiveRange(int row) {
        return gen.at(row, QMAX) - gen.at(row, QMIN);
    }

    private void addBranch(int row) {
        double from = branch.at(row, F_BUS);
        double to = branch.at(row, T_BUS);
        double ohms = nominalVoltage(to) * nominalVoltage(to) / basePower;
        double ratio = branch.at(row, TAP) == 0 ? 1 : branch.at(row, TAP);
        boolean transformer =
                branch.at(row, TAP) != 0 || branch.at(row, SHIFT) != 0 || nominalVoltage(from) != nominalVoltage(to);
        Fields.Builder link = Fields.builder()
                .put("from", busId(from))
                .put("to", busId(to))
                .put("resistance", branch.at(row, BR_R) * ohms)
                .put("reactance", branch.at(row, BR_X) * ohms);
        if (branch.at(row, BR_B) != 0) {
            link.put("susceptance", branch.at(row, BR_B) / ohms);
        }
        if (transformer) {
            link.put("ratio", ratio).put("phaseShift", Math.toRadians(branch.at(row, SHIFT)));
        }
        if (branch.at(row, RATE_A) > 0 && Double.isFinite(branch.at(row, RATE_A))) {
            link.put("rating", branch.at(row, RATE_A) * MEGA);
        }
        boolean on = branch.at(row, BR_STATUS) != 0 && isLive(from) && isLive(to);
        power.link(Element.of(
                "branch-" + (row + 1),
                transformer ? "transformer" : "line",
                inService(link, on),
                new Origin(file, branch.line(row))));
    }

    private static Fields inService(Fields.Builder fields, boolean on) {
        return (on ? fields : fields.put("inService", false)).build();
    }

    private boolean isLive(double number) {
        Integer row = rowOfBus.get(number);
        return row == null || bus.at(row, BUS_TYPE) != ISOLATED;
    }

    /** Some cases give no base voltage. Any will do, since only per-unit values mean anything then. */
    private double nominalVoltage(double number) {
        Integer row = rowOfBus.get(number);
        return row == null || bus.at(row, BASE_KV) == 0 ? 1e3 : bus.at(row, BASE_KV) * 1e3;
    }

    /** One string per bus, which validation compares faster than equal ones. */
    private String busId(double number) {
        return busIds.computeIfAbsent(
                number, key -> number == Math.rint(number) ? "bus-" + (long) number : "bus-" + number);
    }
}
