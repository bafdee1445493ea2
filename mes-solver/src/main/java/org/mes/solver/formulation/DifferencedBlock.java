package org.mes.solver.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;

/**
 * Gives a block second derivatives by differences of its first ones. Variables that share no equation have one colour
 * and move together (Curtis, Powell and Reid, 1974). Pairs whose derivative is exactly zero at several scattered points
 * are left out; were one missed, the optimiser would take more steps to the same optimum.
 */
final class DifferencedBlock implements Block {
    private static final double STEP = 1e-7;
    private static final int PROBES = 3;

    /** Variables that move together, and the slots that each of them changes. */
    private record Colour(List<Integer> variables, Pairs slotsAndMovers) {}

    private final Block block;
    private final double[] bases;
    private final double[] scratch;
    private final Pairs slots = new Pairs();
    private final List<Colour> colours = new ArrayList<>();
    private final double[] before;
    private final double[] after;

    /** @param scratch takes the residuals, which are not needed */
    DifferencedBlock(Block block, Formulation formulation, double[][] probes, double[] scratch) {
        this.block = block;
        this.scratch = scratch;
        bases = formulation.variables.base;
        block.declare(slots);
        before = new double[slots.count];
        after = new double[slots.count];
        block.evaluate(formulation.start(), scratch, before, 0);
        Set<Long> varying = new HashSet<>();
        for (double[] probe : probes) {
            block.evaluate(probe, scratch, after, 0);
            for (int slot = 0; slot < slots.count; slot++) {
                if (after[slot] != before[slot] && formulation.isFree(slots.second[slot])) {
                    varying.add(place(slot));
                }
            }
        }
        colour(IntStream.range(0, slots.count).filter(slot -> varying.contains(place(slot))));
        colours.replaceAll(colour -> withoutZeros(colour, probes));
        colours.removeIf(colour -> colour.slotsAndMovers.count == 0);
    }

    /** Points around the start, the last with the signs of the variables mixed, as when flows turn. */
    static double[][] probes(Formulation formulation) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] probes = new double[PROBES][];
        for (int i = 0; i < PROBES; i++) {
            probes[i] = formulation.start().clone();
            for (int variable = 0; variable < formulation.variables.size; variable++) {
                double base = formulation.base(variable);
                if (formulation.isFree(variable)) {
                    boolean turned = i == PROBES - 1 && formulation.min(variable) < 0 && random.nextBoolean();
                    probes[i][variable] *= turned ? -1 : 1;
                    probes[i][variable] += 0.01 * base * random.nextDouble(-1, 1);
                }
            }
        }
        return probes;
    }

    /** Slots of one row and variable are kept together, since a law may pass its derivative from one to another. */
    private long place(int slot) {
        return (long) slots.first[slot] * bases.length + slots.second[slot];
    }

    private void colour(IntStream varying) {
        Map<Integer, List<Integer>> slotsOfRow = new HashMap<>();
        Map<Integer, Set<Integer>> rowsOfVariable = new LinkedHashMap<>();
        varying.forEach(slot -> {
            slotsOfRow
                    .computeIfAbsent(slots.first[slot], row -> new ArrayList<>())
                    .add(slot);
            rowsOfVariable
                    .computeIfAbsent(slots.second[slot], variable -> new LinkedHashSet<>())
                    .add(slots.first[slot]);
        });
        Map<Integer, BitSet> coloursOfRow = new HashMap<>();
        rowsOfVariable.forEach((variable, rows) -> {
            BitSet taken = new BitSet();
            rows.forEach(row -> taken.or(coloursOfRow.computeIfAbsent(row, any -> new BitSet())));
            int free = taken.nextClearBit(0);
            if (free == colours.size()) {
                colours.add(new Colour(new ArrayList<>(), new Pairs()));
            }
            colours.get(free).variables.add(variable);
            for (int row : rows) {
                Objects.requireNonNull(coloursOfRow.get(row)).set(free);
                for (int slot : Objects.requireNonNull(slotsOfRow.get(row))) {
                    if (slots.second[slot] >= variable) {
                        colours.get(free).slotsAndMovers.add(slot, variable);
                    }
                }
            }
        });
    }

    private Colour withoutZeros(Colour colour, double[][] probes) {
        Pairs all = colour.slotsAndMovers;
        Set<Long> changed = new HashSet<>();
        for (double[] probe : probes) {
            block.evaluate(probe, scratch, before, 0);
            evaluateMoved(colour, probe, 1e4 * STEP);
            for (int i = 0; i < all.count; i++) {
                if (Math.abs(after[all.first[i]] - before[all.first[i]]) > 0) {
                    changed.add(place(all.first[i]));
                }
            }
        }
        Pairs kept = new Pairs();
        for (int i = 0; i < all.count; i++) {
            if (changed.contains(place(all.first[i]))) {
                kept.add(all.first[i], all.second[i]);
            }
        }
        return new Colour(colour.variables, kept);
    }

    private void evaluateMoved(Colour colour, double[] x, double step) {
        double[] kept =
                colour.variables.stream().mapToDouble(variable -> x[variable]).toArray();
        colour.variables.forEach(variable -> x[variable] += step * size(variable, x));
        block.evaluate(x, scratch, after, 0);
        for (int i = 0; i < kept.length; i++) {
            x[colour.variables.get(i)] = kept[i];
        }
    }

    /** Away from zero, where laws change their branch. */
    private double size(int variable, double[] x) {
        return Math.copySign(Math.max(bases[variable], Math.abs(x[variable])), x[variable]);
    }

    @Override
    public void declare(Slots declared) {
        block.declare(declared);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        block.evaluate(x, residuals, derivatives, first);
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        if (!colours.isEmpty()) {
            block.evaluate(x, scratch, before, 0);
        }
        for (Colour colour : colours) {
            evaluateMoved(colour, x, STEP);
            Pairs pairs = colour.slotsAndMovers;
            for (int i = 0; i < pairs.count; i++) {
                int slot = pairs.first[i];
                int mover = pairs.second[i];
                double derivative = (after[slot] - before[slot]) / (STEP * size(mover, x));
                hessian.add(slots.second[slot], mover, weights[slots.first[slot]] * derivative);
            }
        }
        return true;
    }
}
