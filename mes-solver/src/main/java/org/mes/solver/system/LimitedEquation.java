package org.mes.solver.system;

import java.util.List;
import java.util.Optional;
import org.mes.api.carrier.DeviceLimit;

/**
 * An equation whose law gives way to limits: a complementarity condition. The blocks write the bare law.
 *
 * @param row that of the equation's element, with which the limits' formulas are called
 * @param limits in the order in which they apply
 */
public record LimitedEquation(int equation, int row, List<Branch> limits) {
    /**
     * One limit of an equation.
     *
     * @param held the fixed variable that is 1 while this limit takes the place of the law, and else 0
     * @param base the typical size of the limit's formula
     */
    public record Branch(DeviceLimit limit, int held, double base) {}

    /** The limit that holds; empty where the law does. */
    public Optional<Branch> active(double[] x) {
        return limits.stream().filter(branch -> x[branch.held()] != 0).findFirst();
    }
}
