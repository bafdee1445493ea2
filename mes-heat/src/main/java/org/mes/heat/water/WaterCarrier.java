package org.mes.heat.water;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.heat.circuit.LinkRules;
import org.mes.heat.circuit.LiquidFields;

/** Networks of a liquid in which every pipe, supply and return alike, is drawn. */
public final class WaterCarrier implements Carrier {
    /** For the service loader. */
    public WaterCarrier() {}

    @Override
    public String name() {
        return "water";
    }

    @Override
    public String family() {
        return "heat";
    }

    @Override
    public List<Field> settings() {
        return List.of(
                WaterSchema.WATER,
                LiquidFields.AMBIENT,
                WaterSchema.FREEZING,
                WaterSchema.FRICTION,
                WaterSchema.THERMAL);
    }

    @Override
    public List<ElementType> types() {
        return Stream.of(List.of(WaterSchema.NODE), WaterSchema.LINKS, List.of(WaterSchema.SOURCE, WaterSchema.LOAD))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String energyQuantity() {
        return LiquidFields.HEAT.name();
    }

    @Override
    public Optional<String> portType(ElementType.Exchange exchange, ElementType.Category category) {
        ElementType type = exchange == ElementType.Exchange.SUPPLIES ? WaterSchema.PLANT : WaterSchema.CONSUMER;
        return category == ElementType.Category.LINK ? Optional.of(type.name()) : Optional.empty();
    }

    @Override
    public void validate(Network network, Mistakes mistakes) {
        Values water = network.settings().group(WaterSchema.WATER);
        for (Field table :
                List.of(WaterSchema.DENSITY_TABLE, WaterSchema.HEAT_CAPACITY_TABLE, WaterSchema.VISCOSITY_TABLE)) {
            if (!isTable(water.matrix(table))) {
                mistakes.inSettings(
                        WaterSchema.WATER,
                        table.name() + " needs pairs of a temperature and a value above zero, by rising temperature");
            }
        }
        if (!network.settings().flag(WaterSchema.THERMAL)) {
            refusePorts(network.table(WaterSchema.PLANT), mistakes);
            refusePorts(network.table(WaterSchema.CONSUMER), mistakes);
        }
        Table pipes = network.table(WaterSchema.PIPE);
        LinkRules.checkPipes(pipes, mistakes);
        LinkRules.checkLocalLosses(network.table(WaterSchema.VALVE), mistakes);
        LinkRules.checkLocalLosses(network.table(WaterSchema.HEAT_EXCHANGER), mistakes);
        LinkRules.checkLocalLosses(pipes, mistakes);
        double[] sections = pipes.numbers(WaterSchema.SECTIONS);
        for (int row = 0; row < sections.length; row++) {
            if (sections[row] % 1 != 0) {
                mistakes.inElement(pipes, row, WaterSchema.SECTIONS, "must be a whole number");
            }
        }
    }

    private static boolean isTable(double[][] points) {
        return IntStream.range(0, points.length)
                .allMatch(
                        i -> points[i].length == 2 && points[i][1] > 0 && (i == 0 || points[i][0] > points[i - 1][0]));
    }

    /** Where the temperatures are held, heat is not conserved, so a unit would burn fuel for nothing real. */
    private static void refusePorts(Table links, Mistakes mistakes) {
        for (int row = 0; row < links.size(); row++) {
            if (links.isPort(row)) {
                mistakes.inElement(
                        links,
                        row,
                        LiquidFields.HEAT,
                        "a unit's heat needs solved temperatures, but the water section has thermal false. Include a"
                                + " pandapipes file with \"options\": {\"thermal\": true}, or else remove that setting");
            }
        }
    }

    @Override
    public boolean conducts(Table links, int row) {
        return !links.type().name().equals(WaterSchema.VALVE.name())
                || links.values(row).flag(LiquidFields.OPEN);
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        return new WaterAssembly(network, assembly).assemble();
    }
}
