package org.mes.solver.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.solver.formulation.Formulation;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.LimitedEquation;

/**
 * The complementarity conditions of a step's devices and controls. For each limit, max(F, f) = F + a = f + b with a and
 * b not negative, and one of them zero. The product of the two is first only penalised (Leyffer, López-Calva and
 * Nocedal, 2006), which lets the search pass from one branch to another.
 */
public final class DeviceConditions {
    /** In place of a penalty: each condition stays on the branch that it is nearest to at the start. */
    public static final double ON_BRANCH = Double.POSITIVE_INFINITY;

    private final EquationSystem system;
    private final List<LimitedEquation> conditions = new ArrayList<>();

    /** The limits of the devices whose set point is chosen. The choice can keep to them, so they are plain bounds. */
    final List<Restriction> bounds = new ArrayList<>();

    DeviceConditions(EquationSystem system, BitSet chosenSetPoints) {
        this.system = system;
        BitSet steered = new BitSet();
        for (Block block : chosenSetPoints.isEmpty() ? List.<Block>of() : system.blocks()) {
            block.declare((equation, variable) ->
                    steered.set(equation, steered.get(equation) || chosenSetPoints.get(variable)));
        }
        for (LimitedEquation limited : system.limitedEquations()) {
            if (!steered.get(limited.equation())) {
                conditions.add(limited);
                continue;
            }
            for (LimitedEquation.Branch branch : limited.limits()) {
                DeviceLimit limit = branch.limit();
                bounds.add(new Restriction(
                        Restriction.Kind.DEVICE,
                        new Quantity(
                                system.equations().element(limited.equation()),
                                Field.result(limit.name(), limit.dimension(), "A limit of the device.")),
                        new Scalar(limit.formula(), limited.row()),
                        limit.isUpper() ? Double.NEGATIVE_INFINITY : 0,
                        limit.isUpper() ? 0 : Double.POSITIVE_INFINITY,
                        branch.base()));
            }
        }
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    void addTo(Formulation formulation, double penalty) {
        double[] laws = isEmpty() ? new double[0] : formulation.rowValues();
        for (LimitedEquation condition : conditions) {
            double lawBase = system.equations().base(condition.equation());
            double chain = laws[condition.equation()] / lawBase;
            List<Integer> earlierRows = new ArrayList<>();
            for (LimitedEquation.Branch branch : condition.limits()) {
                Scalar limit = new Scalar(branch.limit().formula(), condition.row());
                double sign = branch.limit().isUpper() ? 1 : -1;
                double lead = sign * (limit.value(formulation.start()) / branch.base() - chain);
                if (!Double.isFinite(lead)) {
                    continue;
                }
                int held = addPart(formulation, lead, penalty == ON_BRANCH && lead <= 0);
                int room = addPart(formulation, -lead, penalty == ON_BRANCH && lead > 0);
                chain += sign * Math.max(0, lead);
                formulation.addTerm(condition.equation(), sign * lawBase, Scalar.variable(held));
                earlierRows.forEach(row -> formulation.addTerm(row, sign, Scalar.variable(held)));
                int row = formulation.addConstraint(1, 0, 0);
                formulation.addTerm(row, 1 / branch.base(), limit);
                formulation.addTerm(row, sign, Scalar.variable(room));
                earlierRows.add(row);
                if (penalty != ON_BRANCH) {
                    formulation.addTerm(formulation.addObjective(), penalty, Scalar.product(held, room));
                }
            }
        }
    }

    private static int addPart(Formulation formulation, double start, boolean zero) {
        return formulation.addVariable(1, Math.max(0, start), 0, zero ? 0 : Double.POSITIVE_INFINITY);
    }

    /** The most by which a condition is missed, in per unit. */
    double violation(double[] x) {
        double[] laws = isEmpty() ? new double[0] : new Formulation(system, x).rowValues();
        double largest = 0;
        for (LimitedEquation condition : conditions) {
            double chain = laws[condition.equation()] / system.equations().base(condition.equation());
            for (LimitedEquation.Branch branch : condition.limits()) {
                double value = new Scalar(branch.limit().formula(), condition.row()).value(x) / branch.base();
                if (Double.isFinite(value)) {
                    chain = branch.limit().isUpper() ? Math.max(chain, value) : Math.min(chain, value);
                }
            }
            largest = Math.max(largest, Math.abs(chain));
        }
        return largest;
    }
}
