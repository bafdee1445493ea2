package org.mes.solver.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.result.ControlState;

/** Where a control stands, as results give it. */
record SolvedControl(
        String id,
        Position position,
        OptionalDouble travel,
        int moves,
        List<Setting> settings,
        Optional<Stop> stoppedBy)
        implements ControlState {
    static List<Setting> settings(List<DecidedQuantity> decided, double[] x) {
        return decided.stream()
                .map(each -> new Setting(each.reading.quantity(), each.reading.value(x)))
                .toList();
    }
}
