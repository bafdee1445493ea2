package org.mes.solver.unit;

import org.mes.api.carrier.BlendFields;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;

/** Writes the equations by which an output carries the blend of an input. */
record RecordedBlend(UnitRecorder unit, RecordedPort input, RecordedPort output, BlendFields blend) {
    void passOn() {
        for (Field share : blend.shares()) {
            unit.equation(name(share), output.decides(share.name(), share.dimension(), 0), incoming(share));
        }
    }

    /** The blend mixes by amount, and the fresh part is known by energy, so the two energy contents convert it. */
    void mix(Expression freshShare) {
        Field content = blend.energyContent();
        Expression byAmount = freshShare
                .times(output.quantity(content.name(), content.dimension()))
                .dividedBy(input.node(content.name(), content.dimension()));
        for (Field share : blend.shares()) {
            RecordedState held = unit.state(share.name(), share.dimension());
            held.asShare();
            Expression before = held.before();
            unit.equation(
                    share.name(),
                    held,
                    before.plus(byAmount.times(incoming(share).minus(before))));
            unit.equation(name(share), output.decides(share.name(), share.dimension(), 0), held);
        }
    }

    private Expression incoming(Field share) {
        return input.node(share.name(), share.dimension());
    }

    private String name(Field share) {
        return output.name() + "." + share.name();
    }
}
