package org.mes.gas;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.BlendFields;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Fields;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.gas.check.GasRules;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** The {@code gas} section: isothermal networks at any pressure, with any number of gases. */
public final class GasCarrier implements Carrier {
    private static final List<ElementType> USUAL_TYPES = GasTypes.all(GasTypes.BUILT_IN);

    @Override
    public String name() {
        return "gas";
    }

    @Override
    public List<Field> settings() {
        return GasSettings.ALL;
    }

    @Override
    public List<ElementType> types() {
        return USUAL_TYPES;
    }

    @Override
    public List<ElementType> types(Values settings) {
        List<String> gases = Gas.names(settings);
        return gases.equals(GasTypes.BUILT_IN) ? USUAL_TYPES : GasTypes.all(gases);
    }

    @Override
    public String energyQuantity() {
        return GasTypes.ENERGY_FLOW.name();
    }

    @Override
    public Optional<BlendFields> blend(Values settings, Fields port) {
        List<String> gases = Gas.names(settings);
        Object rest = IntStream.range(0, port.size())
                .filter(i -> port.name(i).equalsIgnoreCase(GasTypes.GAS.name()))
                .mapToObj(port::value)
                .findFirst()
                .orElse(gases.get(0));
        List<Field> shares = gases.stream()
                .filter(gas -> !gas.equals(rest))
                .map(GasTypes::admixture)
                .toList();
        return Optional.of(new BlendFields(shares, GasTypes.HEATING_VALUE));
    }

    @Override
    public void validate(Network network, Mistakes mistakes) {
        new GasRules(network, mistakes).check();
    }

    @Override
    public boolean conducts(Table links, int row) {
        return !links.type().name().equals(GasTypes.VALVE.name())
                || links.values(row).flag(GasTypes.OPEN);
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        return new GasModel(network, assembly);
    }
}
