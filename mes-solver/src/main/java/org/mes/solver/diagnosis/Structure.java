package org.mes.solver.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.mes.api.model.Problem;
import org.mes.solver.cures.Trial;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.order.Matching;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.UnitTerm;
import org.mes.solver.topology.Supply;

/**
 * Finds conditions too many or too few before solving, from the coarse Dulmage-Mendelsohn decomposition of the
 * Jacobian's pattern and from each island's references.
 */
public final class Structure {
    private final EquationSystem system;
    private final Jacobian jacobian;
    private final SparsePattern pattern;
    private final Matching matching;
    private final MissingReferences references;

    public Structure(EquationSystem system, Jacobian jacobian) {
        this.system = system;
        this.jacobian = jacobian;
        pattern = jacobian.pattern();
        matching = Matching.maximum(pattern, jacobian.preferredColumns());
        references = new MissingReferences(system);
    }

    /** The errors that make a system ill-posed, with cures that have not been tried; none if its structure is sound. */
    public static List<Problem> diagnose(EquationSystem system, Jacobian jacobian) {
        return new Structure(system, jacobian).problems(Trial.NONE);
    }

    /** The number of conditions that are missing or too many. */
    public int faults() {
        return surplus() + Math.max(missing(), references.count());
    }

    private int surplus() {
        return pattern.rows() - matching.size();
    }

    private int missing() {
        return pattern.columns() - matching.size();
    }

    /** The errors, with the cures that pass a trial. */
    public List<Problem> problems(Trial trial) {
        if (faults() == 0) {
            return List.of();
        }
        List<Problem> problems = new ArrayList<>(references.problems());
        CountMessages messages = new CountMessages(system, trial);
        int tooMany = surplus() - references.closedCircuits();
        // A circuit that is not closed has a condition too many on one side of the gap and one too few on the other.
        List<String> stranded = tooMany > 0 && missing() > references.count()
                ? List.copyOf(Supply.of(system.source()).stranded())
                : List.of();
        if (!stranded.isEmpty()) {
            problems.add(CountMessages.openCircuit(stranded));
            return problems;
        }
        int tooFew = missing() - references.count();
        BitSet equations = conflicting();
        BitSet fixed = jacobian.fixedIn(equations);
        Optional<Problem> misplaced = tooMany > 0 && tooMany == tooFew
                ? messages.misplaced(equations, fixed, undecided(), tooMany)
                : Optional.empty();
        if (misplaced.isPresent()) {
            problems.add(misplaced.get());
            return problems;
        }
        if (tooMany > 0) {
            problems.add(messages.tooMany(equations, fixed, tooMany));
        }
        if (tooFew > 0) {
            problems.add(messages.tooFew(undecided(), tooFew));
        }
        return problems;
    }

    /** The unknowns that alternating paths reach from an unmatched one: fixing any of them helps. */
    private BitSet undecided() {
        BitSet open = reach(
                pattern.columns(),
                matching::rowOfColumn,
                pattern.columnStart(),
                pattern.rowIndex(),
                matching::columnOfRow);
        BitSet settled = settledByUnits();
        if (open.stream().anyMatch(column -> !settled.get(jacobian.unknown(column)))) {
            open.stream()
                    .filter(column -> settled.get(jacobian.unknown(column)))
                    .boxed()
                    .toList()
                    .forEach(open::clear);
        }
        BitSet undecided = new BitSet();
        open.stream().map(jacobian::unknown).forEach(undecided::set);
        references.clearFrom(undecided);
        return undecided;
    }

    /** The port flows that follow from a unit's given values, though the pattern may tie them to a node's blend. */
    private BitSet settledByUnits() {
        BitSet settled = new BitSet();
        for (UnitTerm term : system.unitEquations()) {
            List<Cell> open = term.cells().stream()
                    .filter(cell -> cell.main() < 0 || !system.isPinned(cell.main()))
                    .toList();
            if (open.size() == 1 && open.get(0).main() >= 0) {
                settled.set(open.get(0).main());
            }
        }
        return settled;
    }

    /** The equations that alternating paths reach from an unmatched one: freeing anything in them helps. */
    private BitSet conflicting() {
        int[] rowStart = new int[pattern.rows() + 1];
        for (int entry = 0; entry < pattern.entries(); entry++) {
            rowStart[pattern.rowIndex()[entry] + 1]++;
        }
        Arrays.parallelPrefix(rowStart, Integer::sum);
        int[] next = rowStart.clone();
        int[] columnIndex = new int[pattern.entries()];
        for (int column = 0; column < pattern.columns(); column++) {
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                columnIndex[next[pattern.rowIndex()[entry]]++] = column;
            }
        }
        return reach(pattern.rows(), matching::columnOfRow, rowStart, columnIndex, matching::rowOfColumn);
    }

    private static BitSet reach(
            int size, IntUnaryOperator partner, int[] start, int[] neighbours, IntUnaryOperator back) {
        BitSet reached = new BitSet();
        int[] queue = new int[size];
        int tail = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            if (partner.applyAsInt(vertex) < 0) {
                reached.set(vertex);
                queue[tail++] = vertex;
            }
        }
        for (int head = 0; head < tail; head++) {
            for (int entry = start[queue[head]]; entry < start[queue[head] + 1]; entry++) {
                int vertex = back.applyAsInt(neighbours[entry]);
                if (vertex >= 0 && !reached.get(vertex)) {
                    reached.set(vertex);
                    queue[tail++] = vertex;
                }
            }
        }
        return reached;
    }
}
