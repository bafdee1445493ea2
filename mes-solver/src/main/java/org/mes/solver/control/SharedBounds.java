package org.mes.solver.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;

/**
 * Controls that keep the very same bound could divide it in any way, so they go by equal shares of their travel. The
 * bound stops one share that they have in common, and that stops each of them.
 */
final class SharedBounds {
    private record Member(MoveControl control, KeptBound bound) {}

    private final Map<Member, Integer> commonShares = new HashMap<>();
    private final List<int[]> equalLimits = new ArrayList<>();

    SharedBounds(EquationSystem system, List<MoveControl> controls) {
        Map<List<Object>, List<Member>> byBound = new LinkedHashMap<>();
        for (MoveControl control : controls) {
            if (control.decidesTravel() && !control.source.band()) {
                for (KeptBound bound : control.bounds) {
                    List<Object> key = List.of(bound.name(), system.initialValues()[bound.limit()]);
                    byBound.computeIfAbsent(key, any -> new ArrayList<>()).add(new Member(control, bound));
                }
            }
        }
        for (List<Member> members : byBound.values()) {
            if (members.size() > 1) {
                share(system, members);
            }
        }
    }

    private void share(EquationSystem system, List<Member> members) {
        AddedElement owner = members.get(0).control.element;
        KeptBound bound = members.get(0).bound;
        int share = owner.unknown("common share");
        int equation =
                owner.equation("common share", Dimension.NUMBER, 1, share, Formula.difference(share, owner.mode(1)));
        system.addLimit(
                equation,
                DeviceLimit.upper(bound.name(), Dimension.NUMBER, (row, x, gradient) -> bound.excess(x, gradient)));
        system.addLimit(equation, DeviceLimit.lower("start", Dimension.NUMBER, Formula.variable(share)));
        members.forEach(member -> commonShares.put(member, share));
        equalLimits.add(
                members.stream().mapToInt(member -> member.bound.limit()).toArray());
    }

    /** What stays at or below zero while a control keeps a bound. */
    Formula limit(MoveControl control, KeptBound bound) {
        Integer common = commonShares.get(new Member(control, bound));
        if (common == null) {
            return (row, x, gradient) -> bound.excess(x, gradient);
        }
        int share = common;
        int travel = control.moves.travel;
        int length = control.moves.length();
        return (row, x, gradient) -> {
            gradient.add(travel, 1);
            gradient.add(share, -length);
            return x[travel] - length * x[share];
        };
    }

    /** Whether the bounds that were the same still are, after changes. */
    boolean stillAgree(double[] x) {
        for (int[] limits : equalLimits) {
            for (int limit : limits) {
                if (x[limit] != x[limits[0]]) {
                    return false;
                }
            }
        }
        return true;
    }
}
