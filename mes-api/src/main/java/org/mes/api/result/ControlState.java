package org.mes.api.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.model.Quantity;

/** Where a control stands in a solution. Implemented by MES only. */
public interface ControlState {
    /** Where a control has come to rest. More may be added. */
    enum Position {
        /** It has not moved, since a bound is broken even there; or it stands before the first point of its curve. */
        AT_START,
        /** A bound has stopped it on its way. */
        AT_BOUND,
        /** It has gone all the way; or it stands beyond the last point of its curve. */
        AT_END,
        /** It stands between the first and the last point of its curve. */
        ON_CURVE,
        /** Its quantity lies within its band. */
        IN_BAND,
        /** It balances a network in place of an element that is out of service. */
        BALANCING,
        /** What it decides, or goes by, is out of service. */
        IDLE;

        /** The word in output files, such as {@code at-bound}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A quantity that a control decides.
     *
     * @param quantity which one
     * @param value in SI
     */
    record Setting(Quantity quantity, double value) {}

    /**
     * The bound that has stopped a control.
     *
     * @param quantity what it bounds
     * @param upper whether it is a max, and not a min
     * @param bound in SI
     * @param value what the quantity is, in SI; it differs from the bound at the start and at a step
     */
    record Stop(Quantity quantity, boolean upper, double bound, double value) {}

    /** The control's id. */
    String id();

    /** Where it has come to rest. */
    Position position();

    /**
     * How far it has gone: the moves that are complete, plus the share of the present one. Moves that go together count
     * as one. Empty for a curve, and for an idle control.
     */
    OptionalDouble travel();

    /** The travel at its end; 0 for a curve. */
    int moves();

    /** The quantities that it decides, without those that are out of service. */
    List<Setting> settings();

    /** The bound that has stopped it, if one has. */
    Optional<Stop> stoppedBy();
}
