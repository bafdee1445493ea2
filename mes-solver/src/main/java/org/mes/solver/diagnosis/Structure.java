package org.mes.solver.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.solver.cures.Cures;
import org.mes.solver.cures.ForgottenSource;
import org.mes.solver.cures.Takeover;
import org.mes.solver.cures.Trial;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.sparse.Matching;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;
import org.mes.solver.system.Symbols;
import org.mes.solver.system.UnitTerm;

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
        Cures cures = new Cures(system, trial);
        // In a closed circuit without a fixed pressure, one mass balance is too many for that very reason.
        if (surplus() > references.count()) {
            problems.add(tooMany(cures));
        }
        if (missing() > references.count()) {
            problems.add(tooFew(cures));
        }
        return problems;
    }

    /** The unknowns that alternating paths reach from an unmatched one: fixing any of them helps. */
    private Problem tooFew(Cures cures) {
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
        int count = missing() - references.count();
        Cures.Offer offer = cures.toFix(undecided, count);
        String missing = count == 1 ? "one condition is missing." : count + " conditions are missing.";
        String advice = count == 1 ? "Fix one of: " : "Fix that many, starting with one of: ";
        if (offer.omitted()) {
            List<String> omissions = offer.suggestions().stream()
                    .map(cure -> cure.element() + " gives no " + cure.quantity())
                    .toList();
            String message = Wording.list(omissions) + ", so " + missing
                    + (omissions.size() > count
                            ? " Give " + (count == 1 ? "one" : count) + " of these values."
                            : count == 1 ? " Give it a value." : " Give each a value.");
            List<String> elements =
                    offer.suggestions().stream().map(Suggestion::element).toList();
            return Problem.error("too-few-conditions", message, elements).suggesting(offer.suggestions());
        }
        List<String> units = owners(undecided.stream(), system.variables(), true);
        List<String> networks = owners(undecided.stream(), system.variables(), false);
        String what = units.isEmpty()
                ? "the state of the " + Wording.list(networks) + " network"
                : "the operating point of " + Wording.list(units);
        String message = "Nothing decides " + what + ": " + missing;
        Problem problem = Wording.withCures("too-few-conditions", message, advice, units, offer.suggestions());
        return Takeover.among(system, open.stream().map(jacobian::unknown))
                .map(takeover -> takeover.addedTo(problem))
                .orElse(problem);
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
    private Problem tooMany(Cures cures) {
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
        BitSet crowded = reach(pattern.rows(), matching::columnOfRow, rowStart, columnIndex, matching::rowOfColumn);
        int count = surplus();
        List<Suggestion> toFree = cures.toFree(jacobian.fixedIn(crowded), count).suggestions();
        String choice = "leave out, or set to \"free\", "
                + (count == 1 ? "one of: " : count + " values, starting with one of: ");
        List<String> units = owners(crowded.stream(), system.equations(), true);
        Optional<ForgottenSource> source = ForgottenSource.among(system, crowded);
        if (source.isPresent()) {
            return Wording.withCures(
                    "too-many-conditions",
                    source.get().advice(),
                    "Or else " + choice,
                    Stream.concat(Stream.of(source.get().node()), units.stream())
                            .toList(),
                    toFree);
        }
        List<String> networks = owners(crowded.stream(), system.equations(), false);
        String where = networks.isEmpty()
                ? Wording.list(units)
                : "the " + Wording.list(networks) + (networks.size() == 1 ? " network" : " networks")
                        + (units.isEmpty() ? "" : ", joined by " + Wording.list(units) + ",");
        String message = "The values fixed in " + where + " cannot all hold: there "
                + (count == 1 ? "is one condition" : "are " + count + " conditions")
                + " too many.";
        return Wording.withCures("too-many-conditions", message, "To mend that, " + choice, units, toFree);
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

    private List<String> owners(IntStream members, Symbols symbols, boolean units) {
        return members.map(symbols::owner)
                .filter(owner -> (owner >= system.carriers().size()) == units)
                .distinct()
                .sorted()
                .mapToObj(system::ownerName)
                .toList();
    }
}
