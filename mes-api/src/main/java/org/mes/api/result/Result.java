package org.mes.api.result;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.model.Problem;

/** The outcome of solving a case, whatever it was. Immutable and safe to share. Implemented by MES only. */
public interface Result {
    /** How it ended. */
    Status status();

    /** Errors, then warnings. */
    List<Problem> problems();

    /** The step of the solver that gave the values, such as {@code damped-newton} or {@code continuation}. */
    String method();

    /** The number of Newton steps in all. */
    int iterations();

    /** The largest scaled residual at the end; NaN if nothing was solved. */
    double residual();

    /** The start and every step after it. */
    List<Iteration> history();

    /** The time per phase, in order. */
    Map<String, Duration> timing();

    /** The blocks of the Jacobian that hold entries, and every diagonal one. */
    List<JacobianBlock> blocks();

    /**
     * The values, one table per section and type, then per type of unit; none if there are no values. Unsupplied
     * elements are left out, and those switched off have zero flows. Computed on the first call.
     */
    List<ResultTable> tables();

    /**
     * The table of one type, such as {@code table("gas", "pipe")} or {@code table("couplings", "chp")}; empty if it has
     * no rows. Units of one type whose ports differ come in several tables, of which this is the first.
     */
    default Optional<ResultTable> table(String section, String type) {
        return tables().stream()
                .filter(table -> table.size() > 0
                        && table.section().equals(section)
                        && table.type().name().equals(type))
                .findFirst();
    }

    /** One value in SI, without computing the others. */
    OptionalDouble find(String element, String quantity);

    /**
     * One value in SI.
     *
     * @throws java.util.NoSuchElementException if there is none
     */
    default double value(String element, String quantity) {
        return find(element, quantity)
                .orElseThrow(() -> new NoSuchElementException(
                        "The result (" + status().word() + ") has no " + quantity + " for " + element));
    }

    /** The energy balance of each section; none if there are no values. */
    List<EnergyBalance> balances();

    /** The limits that are violated. Each is also a warning. */
    List<Violation> violations();

    /** The ids of the elements and units that are in service but left out, because nothing supplies them. */
    List<String> unsupplied();

    /** Where each control that is in service stands, by id; none if there are no values. */
    default List<ControlState> controls() {
        return List.of();
    }

    /** The limits at which controls stand, then those of devices; none if there are no values. */
    default List<ActiveLimit> activeLimits() {
        return List.of();
    }

    /** The energy that passes each port of the units that run; none if there are no values. */
    default List<PortFlow> portFlows() {
        return List.of();
    }

    /** What each store in service does over the step. In the carriers' balances its ports count as a unit's. */
    default List<StoreBalance> stores() {
        return List.of();
    }
}
