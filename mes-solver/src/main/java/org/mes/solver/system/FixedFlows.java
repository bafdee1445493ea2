package org.mes.solver.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mes.api.schema.ElementType;

/** Flows that the case fixes and that are scaled together. */
public final class FixedFlows {
    /** Which of them. */
    public enum Kind {
        /** Those of the elements that draw, other than ports. */
        DEMAND,
        /** Those of the elements that supply, other than ports. */
        FEED_IN,
        /** Those of the units' ports. */
        PORTS,
        /** All, those of links too. */
        ALL
    }

    private final EquationSystem system;
    private final Kind kind;
    private final Predicate<String> sections;
    private final int[] variables;

    public FixedFlows(EquationSystem system, Kind kind) {
        this(system, kind, section -> true);
    }

    /** All fixed flows of one section. */
    public static FixedFlows in(EquationSystem system, int section) {
        return new FixedFlows(system, Kind.ALL, system.ownerName(section)::equals);
    }

    private FixedFlows(EquationSystem system, Kind kind, Predicate<String> sections) {
        this.sections = sections;
        this.system = system;
        this.kind = kind;
        // An element's first flow tells its direction, and the others go with it.
        Map<String, Kind> kinds = new HashMap<>();
        variables = system.flows.stream()
                .filter(variable -> system.isFixed(variable) && system.initial[variable] != 0)
                .filter(variable -> !system.isAdded(system.variables().owner(variable)))
                .filter(this::liesInSections)
                .filter(variable -> kind == Kind.ALL
                        || kind == kinds.computeIfAbsent(system.variables().element(variable), id -> kindOf(variable)))
                .toArray();
    }

    private boolean liesInSections(int variable) {
        return sections.test(system.variables().place(variable).section());
    }

    private Kind kindOf(int variable) {
        ElementType.Exchange exchange =
                system.variables().place(variable).type().exchange();
        if (system.variables().owner(variable) >= system.carriers().size()) {
            return Kind.PORTS;
        } else if (exchange == ElementType.Exchange.NONE) {
            return Kind.ALL;
        }
        return (exchange == ElementType.Exchange.DRAWS) == (system.initial[variable] > 0) ? Kind.DEMAND : Kind.FEED_IN;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether all belong to elements that draw, as the negative loads of a cooling network do. */
    public boolean areLoads() {
        return Arrays.stream(variables)
                .allMatch(
                        variable -> system.variables().place(variable).type().exchange() == ElementType.Exchange.DRAWS);
    }

    public int size() {
        return variables.length;
    }

    /** Sets them to a share of their given size. */
    public void scale(double[] x, double share) {
        for (int variable : variables) {
            x[variable] = system.initial[variable] * share;
        }
    }

    /** The values from which a start is estimated, with these flows at a share. */
    public double[] initial(double share) {
        double[] x = system.initial(1);
        // A flow that has been released starts from its given value too.
        system.flows.stream()
                .filter(variable -> kind == Kind.ALL && system.isPinned(variable) && !system.isFixed(variable))
                .filter(this::liesInSections)
                .forEach(variable -> x[variable] *= share);
        scale(x, share);
        return x;
    }

    /** Their elements: those of one section first, and then the largest in per unit. */
    public List<String> elements(String section) {
        Symbols symbols = system.variables();
        return Arrays.stream(variables)
                .boxed()
                .sorted(Comparator.comparing((Integer variable) ->
                                !symbols.place(variable).section().equals(section))
                        .thenComparing(variable -> -Math.abs(system.initial[variable] / symbols.base(variable)))
                        .thenComparing(symbols::element))
                .map(symbols::element)
                .distinct()
                .toList();
    }
}
