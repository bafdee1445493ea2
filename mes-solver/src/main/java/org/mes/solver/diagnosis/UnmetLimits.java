package org.mes.solver.diagnosis;

import java.util.List;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.model.Problem;
import org.mes.solver.jacobian.LimitRows;
import org.mes.solver.system.EquationSystem;

/** Words for a device that the fixed values force past its limit, or away from its law. */
public final class UnmetLimits {
    private UnmetLimits() {}

    /** Describes a branch that the last evaluation breaks. */
    public static Problem describe(EquationSystem system, LimitRows rows, int row, int branch) {
        String element = system.equations().element(rows.equation(row));
        String fault;
        if (branch == rows.law(row)) {
            fault = " cannot meet its " + system.equations().name(rows.equation(row)) + ", whatever it does";
        } else {
            DeviceLimit limit = rows.limit(branch).limit();
            double excess = Math.abs(rows.values()[branch]) * rows.limit(branch).base();
            fault = " would have to go " + limit.dimension().format(excess) + " past its limit (" + limit.name()
                    + "), because nothing else can take over";
        }
        return Problem.error(
                "past-limit",
                element + fault + ". Check its direction and its limits, and the values that are fixed around it.",
                List.of(element));
    }
}
