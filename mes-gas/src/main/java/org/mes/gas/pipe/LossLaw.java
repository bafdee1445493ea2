package org.mes.gas.pipe;

import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;

/** How friction and height lower the pressure along a link. Rows with equal laws are evaluated together. */
interface LossLaw {
    /** Whether the law is one of squared pressure, in Pa². Otherwise it is in Pa. */
    boolean isSquared();

    /** What friction takes, signed like the flow. */
    Term friction(LinkState link);

    /** What friction and height take, less what the end pressures leave for them. It rises with the flow. */
    default Term residual(LinkState link) {
        Term left = link.inlet.minus(link.outletAtInletHeight());
        return friction(link).minus(isSquared() ? left.times(link.inlet.plus(link.outlet)) : left);
    }
}
