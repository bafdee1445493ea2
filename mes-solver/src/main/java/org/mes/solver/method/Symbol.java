package org.mes.solver.method;

import java.util.Optional;
import org.mes.api.schema.Dimension;

/** An equation or an unknown of the assembled system. Implemented by MES only. */
public interface Symbol {
    /** Whether it is an equation rather than an unknown. */
    boolean isEquation();

    /** The id of its element. */
    String element();

    /** Its name, such as {@code angle} or {@code mass balance}. Names may change between releases. */
    String name();

    /** What it measures. */
    Dimension dimension();

    /** The value in SI that is 1 in per unit. */
    double base();

    /** Its block of the Jacobian's bordered form: a section's name, or the id of a unit, which also owns its ports. */
    String owner();

    /** The section that it lies in, as a port does too; empty for a unit's own equations and for controls. */
    Optional<String> network();
}
