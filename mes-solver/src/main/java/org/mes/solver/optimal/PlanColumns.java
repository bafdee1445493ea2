package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.goal.Goal;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.result.SolveResult;

/** Picks the quantities that a plan shows unasked. */
public final class PlanColumns {
    private static final int MOST_PRICES = 12;

    private PlanColumns() {}

    public static List<Quantity> of(Goal goal, SolveResult checked) {
        List<Quantity> columns = new ArrayList<>(
                goal.costs().isEmpty() ? List.of() : List.of(PlannedStep.COST, PlannedStep.COST_AS_GIVEN));
        Optional.ofNullable(goal.target()).ifPresent(columns::add);
        goal.choices().forEach(choice -> columns.add(choice.quantity()));
        goal.groups().forEach(group -> columns.add(group.factor().quantity()));
        if (checked.status() != Status.INVALID) {
            checked.system()
                    .units()
                    .forEach(unit -> unit.states().stream()
                            .limit(1)
                            .forEach(state ->
                                    columns.add(new Quantity(unit.source().id(), state.field()))));
            List<Quantity> prices = checked.system().source().sections().stream()
                    .flatMap(section -> section.tables().stream()
                            .filter(table -> table.type().exchange() == ElementType.Exchange.DRAWS
                                    && table.type()
                                            .field(section.carrier().energyQuantity())
                                            .filter(field -> field.kind() == Field.Kind.QUANTITY)
                                            .isPresent()))
                    .flatMap(table -> IntStream.range(0, table.size())
                            .filter(row -> !table.isPort(row))
                            .mapToObj(table::id))
                    .map(load -> new Quantity(load, Optimum.PRICE))
                    .toList();
            columns.addAll(goal.target() == null && prices.size() <= MOST_PRICES ? prices : List.of());
        }
        return columns.stream().distinct().toList();
    }
}
