package example.dcgrid;

import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.ElementType.Exchange;
import org.mes.api.schema.Field;

/** A direct-current grid. */
public final class DcCarrier implements Carrier {
    static final Field VOLTAGE =
            Field.quantity("voltage", Dimension.VOLTAGE, "Between the poles.").positive();
    static final Field RESISTANCE = Field.constant("resistance", Dimension.IMPEDANCE, "Of both conductors.")
            .positive()
            .required();
    static final Field POWER =
            Field.quantity("power", Dimension.POWER, "The power exchanged.").flow();
    static final ElementType NODE =
            ElementType.of(Category.NODE, "node", "A busbar.").with(VOLTAGE);
    static final ElementType CABLE =
            ElementType.of(Category.LINK, "cable", "A cable.").with(RESISTANCE);
    static final ElementType SOURCE = ElementType.of(Category.TERMINAL, "source", "A supply.")
            .that(Exchange.SUPPLIES)
            .with(POWER);
    static final ElementType LOAD = ElementType.of(Category.TERMINAL, "load", "A consumer.")
            .that(Exchange.DRAWS)
            .with(POWER);

    @Override
    public String name() {
        return "dc";
    }

    @Override
    public List<Field> settings() {
        return List.of();
    }

    @Override
    public List<ElementType> types() {
        return List.of(NODE, CABLE, SOURCE, LOAD);
    }

    @Override
    public String energyQuantity() {
        return POWER.name();
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        assembly.base(Dimension.VOLTAGE, 1e3);
        assembly.base(Dimension.POWER, 1e5);
        int[] voltage = assembly.variables(network.nodes(), VOLTAGE);
        assembly.needsReference(VOLTAGE, voltage);
        int[] balance = IntStream.range(0, voltage.length)
                .map(node -> assembly.equation(network.nodes(), node, "power balance", Dimension.POWER, voltage[node]))
                .toArray();
        for (ElementType type : List.of(SOURCE, LOAD)) {
            Table terminals = network.table(type);
            int[] power = assembly.variables(terminals, POWER);
            for (int row = 0; row < power.length; row++) {
                int node = terminals.nodes(ElementType.NODE)[row];
                assembly.block(new Injection(balance[node], power[row], type.equals(SOURCE) ? 1 : -1));
            }
        }
        Table cables = network.table(CABLE);
        for (int row = 0; row < cables.size(); row++) {
            int from = cables.nodes(ElementType.FROM)[row];
            int to = cables.nodes(ElementType.TO)[row];
            double resistance = cables.numbers(RESISTANCE)[row];
            assembly.block(new CableEnd(balance[from], voltage[from], voltage[to], resistance));
            assembly.block(new CableEnd(balance[to], voltage[to], voltage[from], resistance));
        }
        return start -> {
            double level = IntStream.of(voltage)
                    .filter(start::isKnown)
                    .mapToDouble(known -> start.values()[known])
                    .max()
                    .orElse(1e3);
            IntStream.of(voltage).forEach(unknown -> start.set(unknown, level));
        };
    }
}
