package org.mes.solver.control;

import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;

/** The share of an interval that a variable has covered. With limits at 0 and 1, the solver knows of its corners. */
final class Shares {
    private Shares() {}

    /** Returns the share's variable. Without a limit it runs on past that end. */
    static int add(
            EquationSystem system,
            AddedElement control,
            int variable,
            double begin,
            double end,
            boolean lower,
            boolean upper) {
        int share = control.unknown("share");
        int equation = control.equation("share", Dimension.NUMBER, 1, share, (row, x, gradient) -> {
            gradient.add(share, 1);
            gradient.add(variable, -1 / (end - begin));
            return x[share] - (x[variable] - begin) / (end - begin);
        });
        if (upper) {
            system.addLimit(equation, DeviceLimit.upper("end", Dimension.NUMBER, (row, x, gradient) -> {
                gradient.add(share, 1);
                return x[share] - 1;
            }));
        }
        if (lower) {
            system.addLimit(equation, DeviceLimit.lower("start", Dimension.NUMBER, Formula.variable(share)));
        }
        return share;
    }

    static double clamp(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }
}
