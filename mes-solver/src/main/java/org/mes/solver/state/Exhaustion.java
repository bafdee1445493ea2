package org.mes.solver.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.diagnosis.UnitChecks;
import org.mes.solver.result.SolveResult;

/**
 * A store that balances an island and does not last through a step, so that the island goes without supply.
 *
 * @param outages those of the island's nodes
 */
public record Exhaustion(List<Change> outages, Problem warning) {
    /** What a failed step shows of this; empty if it failed for another reason. */
    public static Optional<Exhaustion> in(SolveResult failed, CarriedState state) {
        return failed.problems().stream()
                .filter(problem -> problem.code().equals(UnitChecks.PORT_LIMIT)
                        && state.isHeldBy(problem.elements().get(0)))
                .findFirst()
                .flatMap(problem -> ofPort(
                        failed.inOperation(),
                        problem.elements().get(0),
                        problem.elements().get(1)));
    }

    private static Optional<Exhaustion> ofPort(ValidCase valid, String store, String port) {
        for (ValidSection section : valid.sections()) {
            for (ColumnTable table : section.tables()) {
                for (int row = 0;
                        table.type().exchange() == ElementType.Exchange.SUPPLIES && row < table.size();
                        row++) {
                    if (table.isPort(row) && table.id(row).equals(port)) {
                        return Optional.of(of(section, section.island(table.firstNodes()[row]), store));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Exhaustion of(ValidSection section, int island, String store) {
        List<String> nodes = IntStream.range(0, section.nodes().size())
                .filter(node -> section.island(node) == island)
                .mapToObj(section.nodes()::id)
                .toList();
        String message = store + " does not last through this step, so the network that it balances ("
                + Problem.listed(nodes) + ") has no supply. Give it more energy, or another source.";
        return new Exhaustion(
                nodes.stream().map(Change::outage).toList(), Problem.warning("store-empty", message, List.of(store)));
    }
}
