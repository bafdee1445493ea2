package org.mes.heat.district;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.heat.circuit.LinkRules;
import org.mes.heat.circuit.LiquidFields;

/** District heating in which the return line mirrors the supply line. */
public final class HeatCarrier implements Carrier {
    /** For the service loader. */
    public HeatCarrier() {}

    @Override
    public String name() {
        return "heat";
    }

    @Override
    public List<Field> settings() {
        return List.of(HeatSchema.WATER, LiquidFields.AMBIENT);
    }

    @Override
    public List<ElementType> types() {
        return List.of(
                HeatSchema.NODE,
                HeatSchema.PIPE,
                HeatSchema.VALVE,
                HeatSchema.PUMP,
                HeatSchema.LOAD,
                HeatSchema.SOURCE);
    }

    @Override
    public String energyQuantity() {
        return LiquidFields.HEAT.name();
    }

    @Override
    public void validate(Network network, Mistakes mistakes) {
        LinkRules.checkPipes(network.table(HeatSchema.PIPE), mistakes);
        LinkRules.checkLocalLosses(network.table(HeatSchema.VALVE), mistakes);
    }

    @Override
    public boolean conducts(Table links, int row) {
        return !links.type().name().equals(HeatSchema.VALVE.name())
                || links.values(row).flag(LiquidFields.OPEN);
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        return new HeatAssembly(network, assembly).assemble();
    }
}
