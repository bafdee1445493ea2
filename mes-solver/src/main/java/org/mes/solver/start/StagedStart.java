package org.mes.solver.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.api.schema.ElementType;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.UnitTerm;

/**
 * Estimates all unknowns, one carrier after another. The carrier that has to guess fewest ports goes first, and
 * the units' equations carry its port flows over to the next.
 */
public final class StagedStart implements Start {
    private final EquationSystem system;
    private final LinearSolver solver;
    private final int attempt;
    private final double[] x;
    private final Map<Cell, Formula> portStarts = new LinkedHashMap<>();
    private final List<Cell> ports = new ArrayList<>();
    private final int[] inputsLessOutputs;
    private final BitSet known = new BitSet();
    private final BitSet started = new BitSet();

    /** The section that waits for all others, or -1. */
    private int last = -1;

    private StagedStart(EquationSystem system, LinearSolver solver, double[] initial, int attempt) {
        this.attempt = attempt;
        this.system = system;
        this.solver = solver;
        x = initial;
        inputsLessOutputs = new int[system.carriers().size()];
        for (AssembledUnit unit : system.units()) {
            for (AssembledUnit.PortFlow port : unit.ports()) {
                ports.add(port.energy());
                inputsLessOutputs[port.energy().binding().section()] +=
                        port.declared().exchange() == ElementType.Exchange.DRAWS ? 1 : -1;
                port.start().ifPresent(start -> portStarts.put(port.energy(), start));
            }
        }
    }

    /** A copy that goes on from the same stage. */
    private StagedStart copy() {
        StagedStart copy = new StagedStart(system, solver, x.clone(), attempt);
        copy.known.or(known);
        copy.started.or(started);
        return copy;
    }

    /** The usual estimate, with the case's start values. */
    public static double[] estimate(EquationSystem system, LinearSolver solver) {
        StagedStart usual = new StagedStart(system, solver, system.initial(1), 0);
        usual.updateAlternatives();
        system.starts().forEach(given -> usual.impose(given.cell(), given.value()));
        // The last section has no other to mislead.
        while (usual.sectionsLeft() > 1 && !usual.ports.isEmpty()) {
            StagedStart other = usual.copy();
            int section = usual.startNextSection();
            if (usual.runsBackwards(section)) {
                // Its estimate would mislead the others, which may do better on their own.
                other.last = section;
                return other.finishesForwards() ? other.x : usual.finish();
            }
        }
        return usual.finish();
    }

    /** One of the carriers' estimates, without the case's start values. */
    public static double[] alternative(EquationSystem system, LinearSolver solver, double loadShare, int attempt) {
        return from(system, solver, system.initial(loadShare), attempt);
    }

    /** The same for the fixed values in an array, which it completes. */
    public static double[] from(EquationSystem system, LinearSolver solver, double[] initial, int attempt) {
        return new StagedStart(system, solver, initial, attempt).run();
    }

    /**
     * The usual estimate with one section last. Where sections feed each other, the first has to guess some ports, and
     * which guess does least harm cannot be told in advance.
     */
    public static double[] endingWith(EquationSystem system, LinearSolver solver, int section) {
        StagedStart start = new StagedStart(system, solver, system.initial(1), 0);
        start.last = section;
        return start.run();
    }

    /** The usual estimate of the other sections, for the flows that one section has in a state. */
    public static double[] around(EquationSystem system, LinearSolver solver, int section, double[] state) {
        double[] x = system.initial(1);
        Arrays.setAll(x, variable -> system.variables().owner(variable) == section ? state[variable] : x[variable]);
        StagedStart start = new StagedStart(system, solver, x, 0);
        start.started.set(section);
        return start.run();
    }

    private double[] run() {
        updateAlternatives();
        return finish();
    }

    private double[] finish() {
        while (sectionsLeft() > 0) {
            startNextSection();
        }
        crossUnits();
        system.models()
                .subList(system.carriers().size(), system.models().size())
                .forEach(model -> model.start(this));
        return x;
    }

    /** Gives up, with false, when a section runs a port backwards while others are still to come. */
    private boolean finishesForwards() {
        while (sectionsLeft() > 1) {
            if (runsBackwards(startNextSection())) {
                return false;
            }
        }
        finish();
        return true;
    }

    private int sectionsLeft() {
        return system.carriers().size() - started.cardinality();
    }

    private int startNextSection() {
        crossUnits();
        int section = nextSection();
        guessPorts(section);
        system.carriers().get(section).refresh(x);
        system.carriers().get(section).start(this);
        started.set(section);
        updateAlternatives();
        return section;
    }

    private boolean runsBackwards(int section) {
        for (Cell port : ports) {
            if (port.binding().section() == section && port.value(x) < 0) {
                return true;
            }
        }
        return false;
    }

    private void impose(Cell cell, double value) {
        if (cell.main() >= 0 && !isKnown(cell.main()) && Double.isFinite(value)) {
            cell.binding().impose(cell.row(), value, x);
            known.set(cell.main());
        }
    }

    /** Solves each unit equation that has one open quantity left, until none has. */
    private void crossUnits() {
        Predicate<Cell> isOpen = this::isOpen;
        boolean progress = true;
        while (progress) {
            progress = false;
            for (UnitTerm term : system.unitEquations()) {
                Cell open = term.onlyCell(isOpen);
                if (open != null && open.main() >= 0) {
                    impose(open, term.solveFor(open, guess(open), x));
                    progress |= !isOpen(open);
                }
            }
        }
    }

    /** Where a unit's author would look for the flow of a port; NaN for any other quantity. */
    private double guess(Cell cell) {
        Formula start = portStarts.isEmpty() ? null : portStarts.get(cell);
        return start == null ? Double.NaN : start.evaluate(0, x, Formula.Gradient.NONE);
    }

    /** Guesses the ports that neither their unit nor the balance of their section decides. */
    private void guessPorts(int section) {
        if (!portStarts.isEmpty() && hasOpenTerminal(section)) {
            portStarts.keySet().stream()
                    .filter(cell -> cell.binding().section() == section)
                    .forEach(cell -> impose(cell, guess(cell)));
        }
    }

    private boolean isOpen(Cell cell) {
        int section = cell.binding().section();
        return !(section >= 0 && started.get(section)) && (cell.main() < 0 || !isKnown(cell.main()));
    }

    private int nextSection() {
        int best = -1;
        int[] guesses = new int[system.carriers().size()];
        boolean hasChoice = !system.units().isEmpty() && started.cardinality() + 1 < guesses.length;
        for (int section = started.nextClearBit(0);
                section < guesses.length;
                section = started.nextClearBit(section + 1)) {
            guesses[section] = hasChoice ? guessesNeeded(section) : 0;
            best = best < 0 || best == last || (section != last && goesBefore(section, best, guesses)) ? section : best;
        }
        return best;
    }

    /** Among equals, what the units supply sets what they draw. The order in the file plays no part. */
    private boolean goesBefore(int section, int other, int[] guesses) {
        int order = guesses[section] - guesses[other];
        order = order != 0 ? order : inputsLessOutputs[section] - inputsLessOutputs[other];
        return (order != 0 ? order : system.ownerName(section).compareTo(system.ownerName(other))) < 0;
    }

    /**
     * How many of its ports a section would have to guess. Its balance decides one open flow. Its other conditions, such
     * as a fixed blend, may decide more, which shows in the count of its unknowns and equations.
     */
    private int guessesNeeded(int section) {
        int openFlows = hasOpenTerminal(section) ? 1 : 0;
        int givenByUnits = 0;
        for (Cell port : ports) {
            if (port.binding().section() == section) {
                openFlows += isOpen(port) ? 1 : 0;
                givenByUnits += port.main() >= 0 && known.get(port.main()) ? 1 : 0;
            }
        }
        return Math.max(0, Math.min(openFlows - 1, system.freedom(section) - givenByUnits));
    }

    /** A terminal with a free flow leaves a carrier's open ports undetermined. */
    private boolean hasOpenTerminal(int index) {
        var section = system.source().sections().get(index);
        for (var table : section.tables()) {
            Binding energy = table.size() == 0
                    ? null
                    : system.place(table).binding(section.carrier().energyQuantity());
            for (int row = 0; energy != null && row < table.size(); row++) {
                int flow = energy.main().at(row);
                if (flow >= 0 && !table.isPort(row) && !isKnown(flow)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public double[] values() {
        return x;
    }

    @Override
    public boolean isFixed(int variable) {
        return system.isPinned(variable);
    }

    @Override
    public boolean isKnown(int variable) {
        return known.get(variable) || system.isPinned(variable);
    }

    @Override
    public void set(int variable, double value) {
        if (!isKnown(variable) && Double.isFinite(value)) {
            x[variable] = value;
        }
    }

    @Override
    public void updateAlternatives() {
        for (EquationSystem.Condition condition : system.conditions()) {
            Cell cell = condition.cell();
            if (cell.main() >= 0 && !system.isFixed(cell.main())) {
                cell.binding().impose(cell.row(), x[condition.variable()], x);
            }
        }
    }

    @Override
    public int attempt() {
        return attempt;
    }

    @Override
    public LinearSystem linearSystem(int size) {
        return new StartSystem(solver, size);
    }
}
