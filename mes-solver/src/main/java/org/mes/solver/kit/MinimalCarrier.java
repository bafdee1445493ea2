package org.mes.solver.kit;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.model.Element;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Stands in for any carrier: nodes at which energy balances, and nothing else. */
public final class MinimalCarrier implements Carrier {
    public static final Field ENERGY =
            Field.quantity("energy", Dimension.POWER, "The energy flow.").flow();

    private final String name;
    private final String family;
    private final ElementType nodeType;
    private final List<ElementType> terminals;

    /** Nodes, and ports or driven machines, get further quantities, which must then be fixed or have equations. */
    public MinimalCarrier(String name, String family, Collection<Field> ofNodes, Collection<Field> quantities) {
        nodeType = ElementType.of(ElementType.Category.NODE, Element.NODE, "A balance.")
                .with(ofNodes.toArray(Field[]::new));
        this.name = name;
        this.family = family;
        Field[] more = quantities.toArray(Field[]::new);
        terminals = List.of(
                terminal("network", ElementType.Exchange.SUPPLIES),
                terminal("source", ElementType.Exchange.SUPPLIES).with(more),
                terminal("load", ElementType.Exchange.DRAWS).with(more));
    }

    private static ElementType terminal(String type, ElementType.Exchange exchange) {
        return ElementType.of(ElementType.Category.TERMINAL, type, "A flow of energy.")
                .that(exchange)
                .with(ENERGY);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String family() {
        return family;
    }

    @Override
    public List<Field> settings() {
        return List.of();
    }

    @Override
    public List<ElementType> types() {
        return Stream.concat(Stream.of(nodeType), terminals.stream()).toList();
    }

    @Override
    public String energyQuantity() {
        return ENERGY.name();
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        assembly.base(Dimension.POWER, 1e6);
        nodeType.fields().forEach(field -> assembly.variables(network.nodes(), field));
        int[] balances = IntStream.range(0, network.nodes().size())
                .map(node -> assembly.equation(network.nodes(), node, "balance", Dimension.POWER, -1))
                .toArray();
        for (ElementType type : terminals) {
            Table table = network.table(type);
            int[] flows = assembly.variables(table, ENERGY);
            type.fields().stream()
                    .filter(field -> field.isReported() && !field.equals(ENERGY))
                    .forEach(field -> assembly.variables(table, field));
            for (int row = 0; row < flows.length; row++) {
                assembly.initial(flows[row], 1e5);
                assembly.block(new Injection(
                        balances[table.nodes(ElementType.NODE)[row]],
                        flows[row],
                        type.exchange() == ElementType.Exchange.SUPPLIES ? 1 : -1));
            }
        }
        return start -> {};
    }

    private record Injection(int balance, int flow, double sign) implements Block {
        @Override
        public void declare(Slots slots) {
            slots.add(balance, flow);
        }

        @Override
        public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
            residuals[balance] += sign * x[flow];
            derivatives[first] = sign;
        }
    }
}
