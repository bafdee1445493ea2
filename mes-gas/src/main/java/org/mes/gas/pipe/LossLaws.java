package org.mes.gas.pipe;

import org.mes.api.carrier.Table;
import org.mes.api.pipe.PipeFriction;
import org.mes.fluid.law.Rows;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.pipe.PipePressureDrop.Drag;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** Chooses the law of each pipe or resistor by the fields that it gives. */
final class LossLaws {
    private static final int FIXED_LOSS = -1;

    private final Table table;
    private final PipeFriction roughnessLaw;
    private final boolean resistors;
    private final double[] loss;
    private final double[] roughness;
    private final double[] constant;

    LossLaws(GasNetwork network, Flows links) {
        table = links.table;
        roughnessLaw = PipeFriction.named(network.section.settings().text(GasSettings.ROUGHNESS_LAW));
        resistors = links.isOfType(GasTypes.RESISTOR);
        loss = resistors ? table.numbers(GasTypes.PRESSURE_LOSS) : new double[0];
        roughness = resistors ? new double[0] : table.numbers(GasTypes.ROUGHNESS);
        constant = resistors ? new double[0] : table.numbers(GasTypes.PIPE_CONSTANT);
    }

    /** A number that is equal for rows of one law. */
    int kind(int row) {
        Drag drag = drag(row);
        return hasFixedLoss(row)
                ? FIXED_LOSS
                : Rows.key(Rows.key(Rows.key(0, drag == Drag.ROUGHNESS), drag == Drag.PIPE_CONSTANT), isSquared(row));
    }

    LossLaw of(int row) {
        return hasFixedLoss(row)
                ? new FixedPressureLoss()
                : new PipePressureDrop(isSquared(row), drag(row), roughnessLaw);
    }

    private boolean hasFixedLoss(int row) {
        return resistors && !Double.isNaN(loss[row]);
    }

    private boolean isSquared(int row) {
        return resistors || table.values(row).text(GasTypes.MODEL).equals("high-pressure");
    }

    private Drag drag(int row) {
        if (resistors) {
            return Drag.DRAG_FACTOR;
        }
        Drag other = Double.isNaN(constant[row]) ? Drag.FRICTION_FACTOR : Drag.PIPE_CONSTANT;
        return Double.isNaN(roughness[row]) ? other : Drag.ROUGHNESS;
    }
}
