package org.mes.solver.preset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.method.NonlinearSystem;
import org.mes.solver.method.Symbol;

/**
 * Splits a system into one square part per network and one for the units. A unit's equation decides one of its flows
 * and the networks decide the others, but which one depends on the boundary conditions. So each such equation takes the
 * unknown with the largest relative gain (Bristol, 1966), which is 1 for the right one where nothing feeds back.
 */
final class Decomposition {
    private static final String UNITS = "";

    private final NonlinearSystem system;
    private final int[] unitRows;
    private final int[] candidates;

    /** Per unit equation and candidate: the derivative, and the entry of the inverse across from it. */
    private final double[][] slopes;

    private final double[][] responses;

    private Decomposition(NonlinearSystem system, int[] unitRows) {
        this.system = system;
        this.unitRows = unitRows;
        SparsePattern pattern = system.pattern();
        int[] unitRow = Subsystem.positions(unitRows, system.size());
        candidates = IntStream.range(0, system.size())
                .filter(column -> entries(pattern, column).anyMatch(entry -> unitRow[pattern.rowIndex()[entry]] >= 0))
                .toArray();
        slopes = new double[unitRows.length][candidates.length];
        responses = new double[unitRows.length][];
        double[] values = system.jacobian();
        for (int i = 0; i < candidates.length; i++) {
            for (int entry : entries(pattern, candidates[i]).toArray()) {
                int row = unitRow[pattern.rowIndex()[entry]];
                if (row >= 0) {
                    slopes[row][i] = values[entry];
                }
            }
        }
    }

    private static IntStream entries(SparsePattern pattern, int column) {
        return IntStream.range(pattern.columnStart()[column], pattern.columnStart()[column + 1]);
    }

    /** The parts in the order of one round; none if the system cannot be split at its present point. */
    static List<Subsystem> turns(NonlinearSystem system, LinearSolver solver) {
        Map<String, List<Integer>> rows = byNetwork(IntStream.range(0, system.size()), system::equation);
        Decomposition decomposition = new Decomposition(system, toArray(rows.getOrDefault(UNITS, List.of())));
        rows.remove(UNITS);
        BitSet ofUnits = decomposition.findResponses(solver) ? decomposition.pair() : new BitSet();
        Map<String, List<Integer>> columns =
                byNetwork(IntStream.range(0, system.size()).filter(column -> !ofUnits.get(column)), system::unknown);
        if (!sizes(rows).equals(sizes(columns))) {
            return List.of();
        }
        List<Subsystem> units = ofUnits.isEmpty()
                ? List.of()
                : List.of(new Subsystem(
                        system, solver, decomposition.unitRows, ofUnits.stream().toArray()));
        List<Subsystem> turns = new ArrayList<>(units);
        rows.forEach((network, own) -> {
            turns.add(new Subsystem(system, solver, toArray(own), toArray(columns.getOrDefault(network, List.of()))));
            turns.addAll(units);
        });
        return turns;
    }

    private boolean findResponses(LinearSolver solver) {
        if (unitRows.length == 0) {
            return true;
        }
        Factorisation factors = solver.analyse(system.pattern(), system.preferredColumns());
        if (!factors.factor(system.jacobian())) {
            return false;
        }
        for (int row = 0; row < unitRows.length; row++) {
            double[] response = new double[system.size()];
            response[unitRows[row]] = 1;
            factors.solve(response);
            responses[row] = Arrays.stream(candidates)
                    .mapToDouble(column -> response[column])
                    .toArray();
        }
        return true;
    }

    /** Eliminating each choice from the later rows keeps both the units' part and the networks' regular. */
    private BitSet pair() {
        BitSet chosen = new BitSet();
        for (int row = 0; row < unitRows.length; row++) {
            int best = 0;
            for (int i = 1; i < candidates.length; i++) {
                best = gain(row, i) > gain(row, best) ? i : best;
            }
            chosen.set(candidates[best]);
            eliminate(slopes, row, best);
            eliminate(responses, row, best);
        }
        return chosen;
    }

    private double gain(int row, int candidate) {
        return Math.abs(slopes[row][candidate] * responses[row][candidate]);
    }

    private static void eliminate(double[][] matrix, int pivot, int column) {
        for (int row = pivot + 1; row < matrix.length; row++) {
            double factor = matrix[row][column] / matrix[pivot][column];
            for (int i = 0; factor != 0 && i < matrix[row].length; i++) {
                matrix[row][i] -= factor * matrix[pivot][i];
            }
        }
    }

    private static Map<String, List<Integer>> byNetwork(IntStream indices, IntFunction<Symbol> symbols) {
        return indices.boxed()
                .collect(Collectors.groupingBy(
                        index -> symbols.apply(index).network().orElse(UNITS), TreeMap::new, Collectors.toList()));
    }

    private static Map<String, Integer> sizes(Map<String, List<Integer>> parts) {
        return parts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, part -> part.getValue().size()));
    }

    private static int[] toArray(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
