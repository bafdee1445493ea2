package org.mes.coupling;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.State;
import org.mes.api.unit.UnitDefinition;
import org.mes.coupling.part.Efficiency;

/** A battery, a heat tank or a gas store: whatever its ports are connected to. */
public final class Store implements CouplingUnit {
    private static final double HOUR = 3600;
    private static final double NEXT_TO_NOTHING = 1e3;

    @Override
    public String type() {
        return "store";
    }

    @Override
    public String help() {
        return "Holds energy from one step to the next, for any carrier.";
    }

    @Override
    public void define(UnitDefinition unit) {
        Port charge = unit.input("charge", UnitDefinition.ANY_CARRIER);
        Port discharge = unit.output("discharge", UnitDefinition.ANY_CARRIER);
        Expression capacity = unit.parameter("capacity")
                .dimension(Dimension.ENERGY)
                .positive()
                .required()
                .help("The most energy that it holds.");
        Expression inward = Efficiency.of(unit, "chargeEfficiency", "Energy stored over energy drawn.")
                .byDefault(1);
        Expression outward = Efficiency.of(unit, "dischargeEfficiency", "Energy supplied over energy taken out.")
                .byDefault(1);
        Expression selfDischarge = unit.parameter("selfDischargePerHour")
                .between(0, 1)
                .byDefault(0)
                .help("The share of its energy that it loses in an hour.");
        State energy = unit.state("energy", Dimension.ENERGY)
                .between(unit.constant(0, Dimension.ENERGY), capacity)
                .help("What it holds at the end of the step.");

        Expression step = unit.stepLength();
        Expression hours = step.dividedBy(unit.constant(HOUR, Dimension.TIME));
        Expression keptShare =
                unit.constant(1, Dimension.NUMBER).minus(selfDischarge).pow(hours);
        Expression kept = keptShare.times(energy.before());
        unit.result("keptEnergy", Dimension.ENERGY, kept, "What self-discharge leaves of the initial energy.");
        Expression taken = inward.times(charge);
        Expression given = discharge.dividedBy(outward);
        energy.rate(taken.minus(given).minus(energy.before().minus(kept).dividedBy(step)));
        charge.atMost("full", capacity.minus(kept).dividedBy(step).plus(given).dividedBy(inward));
        discharge.atMost("empty", kept.dividedBy(step).plus(taken).times(outward));
        // An empty store takes the blend that is offered to it.
        Expression held = kept.plus(taken.times(step)).max(unit.constant(NEXT_TO_NOTHING, Dimension.ENERGY));
        discharge.blendOf(charge, held.minus(kept).dividedBy(held));
    }
}
