package org.mes.power;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.power.check.FieldRules;
import org.mes.power.check.TransformerSides;
import org.mes.power.check.VectorGroups;
import org.mes.power.check.VoltageLevels;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NodeFields;
import org.mes.power.schema.PowerSettings;
import org.mes.power.schema.TerminalFields;

/** The {@code power} section: balanced three-phase AC in polar coordinates. */
public final class PowerCarrier implements Carrier {
    @Override
    public String name() {
        return "power";
    }

    @Override
    public List<Field> settings() {
        return PowerSettings.ALL;
    }

    @Override
    public List<ElementType> types() {
        return List.of(
                NodeFields.NODE,
                LinkFields.LINE,
                LinkFields.TRANSFORMER,
                LinkFields.SWITCH,
                TerminalFields.LOAD,
                TerminalFields.SOURCE,
                TerminalFields.SHUNT);
    }

    @Override
    public String energyQuantity() {
        return TerminalFields.ACTIVE_POWER.name();
    }

    @Override
    public void validate(Network network, Mistakes mistakes) {
        FieldRules.validate(network, mistakes);
        VoltageLevels.validate(network, mistakes);
        TransformerSides.validate(network, mistakes);
        VectorGroups.validate(network, mistakes);
    }

    @Override
    public boolean conducts(Table links, int row) {
        return !links.type().name().equals(LinkFields.SWITCH.name())
                || links.values(row).flag(LinkFields.CLOSED);
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        return new PowerModel(network, assembly);
    }
}
