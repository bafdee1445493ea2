package org.mes.solver.formula;

import java.util.List;
import java.util.Optional;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;

/** A function that a case gives as a curve or a table. */
public interface LookUp extends Differentiable {
    String name();

    /** What each argument measures. */
    List<Dimension> arguments();

    /** What its values measure. */
    Dimension dimension();

    /** Its points, if it is a curve. */
    default Optional<Curve> points() {
        return Optional.empty();
    }
}
