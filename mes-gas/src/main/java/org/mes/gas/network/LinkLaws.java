package org.mes.gas.network;

import java.util.function.Consumer;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.fluid.start.FlowStart;

/**
 * The assembled links of one type: what the start needs to know of them, and their part in the methods of the same
 * names in {@link CarrierModel}. The defaults are those of a link without loss.
 */
public interface LinkLaws {
    /** How the pressure at one end of a link follows from that at the other. */
    enum Tie {
        BY_LOSS,
        BY_LIFT,
        NONE
    }

    Flows links();

    /** Called first in each start. */
    default void beforeFlows(Start start) {}

    /** The root of the fall of squared pressure at the typical flow; infinite if the link is likely to be shut. */
    default double startResistance(int row, double[] x) {
        return 0;
    }

    /** Sets the lines of the links, numbered from {@code first}, to their laws in squared pressure at these flows. */
    default void renewLines(double[] x, FlowStart lines, int first) {
        for (int row = 0; row < links().size; row++) {
            lines.line(first + row, 0, startResistance(row, x));
        }
    }

    /** Called in the start once the flows are estimated. */
    default void afterFlows(Start start) {}

    /** The pressure that a link is likely to hold at its outlet; NaN if none is known. */
    default double heldPressure(int row, Start start) {
        return Double.NaN;
    }

    default Tie tie(int row, Start start) {
        return Tie.BY_LOSS;
    }

    /** An estimate of the pressure at the far end; the direction is 1 from inlet to outlet, and -1 back. */
    default double across(int row, double pressure, int direction, double[] x) {
        return pressure;
    }

    /**
     * Called in the start once the pressures are estimated.
     *
     * @param origin per node, the node from whose known or lifted pressure its estimate stems
     */
    default void afterPressures(Start start, int[] origin) {}

    /** Opens the links that the estimate took as shut and shows to be open. Returns whether there were any. */
    default boolean reviseStart(double[] x) {
        return false;
    }

    default void restrain(double[] previous, double[] next) {}

    default void adjust(double[] x, CarrierModel.Controls controls) {}

    default void check(double[] x, Consumer<Problem> problems) {}

    default void explainFailure(Consumer<Problem> problems) {}

    default void physicalRanges(CarrierModel.PhysicalRanges ranges) {}
}
