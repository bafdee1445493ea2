package org.mes.power.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Start;
import org.mes.api.schema.Dimension;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.TerminalFields;

/** Splits free active power: over an island by slackWeight, and within a node by activeShare. */
public final class SlackSharing {
    private final List<Sharing> groups = new ArrayList<>();

    public SlackSharing(Grid grid, Assembly assembly) {
        Terminals sources = grid.sources();
        double[] slackWeight = sources.table.numbers(TerminalFields.SLACK_WEIGHT);
        double[] share = sources.table.numbers(TerminalFields.ACTIVE_SHARE);
        Map<Integer, List<Sharing.Member>> byIsland = new LinkedHashMap<>();
        Map<Integer, List<Sharing.Member>> byNode = new LinkedHashMap<>();
        for (int row = 0; row < slackWeight.length; row++) {
            int power = sources.active[row];
            boolean given = assembly.isFixed(power);
            if (given ? slackWeight[row] > 0 : slackWeight[row] >= 0) {
                int schedule = given ? assembly.setPoint(sources.table, TerminalFields.ACTIVE_POWER, row) : -1;
                byIsland.computeIfAbsent(grid.network().island(sources.bus[row]), island -> new ArrayList<>())
                        .add(new Sharing.Member(row, power, schedule, 0, slackWeight[row]));
            } else if (!given && share[row] >= 0) {
                byNode.computeIfAbsent(sources.bus[row], bus -> new ArrayList<>())
                        .add(new Sharing.Member(row, power, -1, 0, share[row]));
            }
        }
        List<List<Sharing.Member>> all = new ArrayList<>(byIsland.values());
        byNode.values().removeIf(members -> members.size() == 1);
        all.addAll(byNode.values());
        for (List<Sharing.Member> members : all) {
            groups.add(new Sharing(members, grid, sources.bus[members.get(0).row()], Dimension.POWER, assembly));
        }
    }

    public void start(Start start) {
        groups.forEach(group -> group.start(start));
    }
}
