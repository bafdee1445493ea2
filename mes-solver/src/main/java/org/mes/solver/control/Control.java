package org.mes.solver.control;

import java.util.List;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.model.Quantity;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.schema.ElementType;
import org.mes.solver.lists.Lists;
import org.mes.solver.system.EquationSystem;

/** A control in an assembled system. All that it knows of a solution lies among the variables. */
public interface Control extends CarrierModel {
    /** The section of the controls' variables and equations. */
    String SECTION = "controls";

    /** Their type. The fields differ from one control to the next. */
    ElementType TYPE = ElementType.of(ElementType.Category.UNIT, "control", "Decides quantities.");

    /** The controls of a system, by id. */
    static List<Control> of(EquationSystem system) {
        return Lists.map(Lists.filter(system.models(), Control.class::isInstance), Control.class::cast);
    }

    /** The quantities for which a value in the case is only a start. */
    List<Quantity> overridden();

    /** Takes the round-off out of the values of a solution that stand at an end or a bound, so that 0 reads as 0. */
    void removeRoundOff(double[] x);

    ControlState state(double[] x);

    /** The limits at which it, and the elements that it moves, stand. */
    List<ActiveLimit> activeLimits(double[] x);
}
