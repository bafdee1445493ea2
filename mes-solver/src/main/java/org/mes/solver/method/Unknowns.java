package org.mes.solver.method;

import org.mes.api.schema.Dimension;

/**
 * The unknowns of a case, which begin at flat values. Which form of a quantity is the unknown is up to its carrier and
 * may change between releases. Implemented by MES only.
 */
public interface Unknowns {
    /** The number of unknowns. */
    int size();

    /** The id of the element to which an unknown belongs. */
    String element(int unknown);

    /** The name of an unknown, such as {@code angle}. */
    String quantity(int unknown);

    /** What an unknown measures. */
    Dimension dimension(int unknown);

    /** The present value in SI. */
    double get(int unknown);

    /** Sets a value in SI. */
    void set(int unknown, double value);

    /** Replaces all values by the standard estimate. */
    void estimateInStages();
}
