package org.mes.solver.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.solver.system.EquationSystem;

/**
 * Controls that keep the very same bound could divide it in any way, so they go by equal shares of their travel. The
 * bound stops the one that leads, and for each other one it counts as less broken by how far that lags behind.
 */
final class SharedBounds {
    private static final Formula NO_LAG = (row, x, gradient) -> 0;

    private record Member(MoveControl control, KeptBound bound) {
        /** Its share of the travel less the leading one. */
        Formula behind(int leading, double sign) {
            int travel = control.moves.travel;
            int length = control.moves.length();
            return (row, x, gradient) -> {
                gradient.add(travel, sign / length);
                gradient.add(leading, -sign);
                return sign * (x[travel] / length - x[leading]);
            };
        }
    }

    private final Map<Member, Formula> lags = new HashMap<>();
    private final List<int[]> groups = new ArrayList<>();

    SharedBounds(EquationSystem system, List<MoveControl> controls) {
        Map<List<Object>, List<Member>> byBound = new LinkedHashMap<>();
        for (MoveControl control : controls) {
            for (KeptBound bound :
                    control.decidesTravel() && !control.source.band() ? control.bounds : List.<KeptBound>of()) {
                byBound.computeIfAbsent(
                                List.of(bound.name(), system.initialValues()[bound.limit()]), any -> new ArrayList<>())
                        .add(new Member(control, bound));
            }
        }
        byBound.values().stream().filter(members -> members.size() > 1).forEach(members -> share(system, members));
    }

    private void share(EquationSystem system, List<Member> members) {
        Member first = members.get(0);
        int leading = first.control.element.unknown("leading share");
        int equation = first.control.element.equation(
                "leading share", Dimension.NUMBER, 1, leading, first.behind(leading, -1));
        for (Member member : members) {
            if (!member.equals(first)) {
                system.addLimit(equation, DeviceLimit.lower("leading", Dimension.NUMBER, member.behind(leading, -1)));
            }
            lags.put(member, member.behind(leading, 1));
        }
        groups.add(members.stream().mapToInt(member -> member.bound.limit()).toArray());
    }

    /** What is added to a bound's excess: zero or less. */
    Formula lag(MoveControl control, KeptBound bound) {
        return lags.getOrDefault(new Member(control, bound), NO_LAG);
    }

    /** Whether the bounds that were the same still are, after changes. */
    boolean stillAgree(double[] x) {
        for (int[] limits : groups) {
            for (int limit : limits) {
                if (x[limit] != x[limits[0]]) {
                    return false;
                }
            }
        }
        return true;
    }
}
