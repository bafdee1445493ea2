package org.mes.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.model.Element;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** A small network of pipes, regulators and limited sources, with no start of its own, for tests of the solver. */
final class PipeCarrier implements Carrier {
    static final Field LEVEL = Field.quantity("level", Dimension.NUMBER, "The potential.");
    static final Field FLOW =
            Field.quantity("flow", Dimension.POWER, "The flow.").flow();
    static final Field RESISTANCE = Field.constant("resistance", Dimension.NUMBER, "Drop per flow and its square.");
    static final Field NON_RETURN = Field.of(Field.Kind.FLAG, "nonReturn", "Stops reverse flow.");
    static final Field SET = Field.quantity("set", Dimension.NUMBER, "The level to hold.");
    static final Field MOST = Field.quantity("most", Dimension.POWER, "The largest flow.");
    static final Field LATCH = Field.of(Field.Kind.FLAG, "latch", "Never releases its limits.");
    static final Field HELD = Field.result("held", Dimension.NUMBER, "Whether a limit holds.");

    private static final ElementType NODE =
            ElementType.of(ElementType.Category.NODE, Element.NODE, "A node.").with(LEVEL);
    private static final ElementType PIPE =
            ElementType.of(ElementType.Category.LINK, "pipe", "A pipe.").with(FLOW, RESISTANCE, NON_RETURN);
    private static final ElementType REGULATOR = ElementType.of(ElementType.Category.LINK, "regulator", "A regulator.")
            .with(FLOW, SET);
    private static final ElementType SOURCE = terminal("source", ElementType.Exchange.SUPPLIES);
    private static final ElementType LOAD = terminal("load", ElementType.Exchange.DRAWS);
    private static final ElementType PLANT =
            terminal("plant", ElementType.Exchange.SUPPLIES).with(SET, MOST, LATCH, HELD);

    static final Solver SOLVER = Solver.create(Catalog.of(List.of(new PipeCarrier()), List.of()));

    private static ElementType terminal(String name, ElementType.Exchange exchange) {
        return ElementType.of(ElementType.Category.TERMINAL, name, "A terminal.")
                .that(exchange)
                .with(FLOW);
    }

    static double drop(double resistance, double flow) {
        return resistance * flow * (1 + Math.abs(flow));
    }

    @Override
    public String name() {
        return "pipes";
    }

    @Override
    public List<Field> settings() {
        return List.of();
    }

    @Override
    public List<ElementType> types() {
        return List.of(NODE, PIPE, REGULATOR, SOURCE, LOAD, PLANT);
    }

    @Override
    public String energyQuantity() {
        return FLOW.name();
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        int[] levels = assembly.variables(network.nodes(), LEVEL);
        int[] balances = IntStream.range(0, levels.length)
                .map(node -> assembly.equation(network.nodes(), node, "balance", Dimension.POWER, -1))
                .toArray();
        Laws laws = new Laws(assembly, levels, balances);
        laws.pipes(network.table(PIPE));
        laws.regulators(network.table(REGULATOR));
        laws.flows(network.table(SOURCE));
        laws.flows(network.table(LOAD));
        laws.plants(network.table(PLANT));
        return start -> {};
    }

    private record Laws(Assembly assembly, int[] levels, int[] balances) {
        int[] flows(Table table) {
            int[] flows = assembly.variables(table, FLOW);
            if (table.type().category() == ElementType.Category.LINK) {
                inject(table.nodes(ElementType.FROM), flows, -1);
                inject(table.nodes(ElementType.TO), flows, 1);
            } else {
                inject(table.nodes(ElementType.NODE), flows, table.type().equals(LOAD) ? -1 : 1);
            }
            return flows;
        }

        void inject(int[] nodes, int[] flows, double sign) {
            Formula injection = (row, x, gradient) -> {
                gradient.add(flows[row], sign);
                return sign * x[flows[row]];
            };
            for (int row = 0; row < flows.length; row++) {
                assembly.term(balances[nodes[row]], injection, row);
            }
        }

        int level(Table table, Field end, int row) {
            return levels[table.nodes(end)[row]];
        }

        int law(Table table, int row, Formula formula) {
            int equation = assembly.equation(table, row, "law", Dimension.NUMBER, -1);
            assembly.term(equation, formula, row);
            return equation;
        }

        Formula rise(Table links, int row) {
            return Formula.difference(level(links, ElementType.TO, row), level(links, ElementType.FROM, row));
        }

        void pipes(Table table) {
            int[] flows = flows(table);
            double[] resistances = table.numbers(RESISTANCE);
            Formula drop = (row, x, gradient) -> {
                gradient.add(flows[row], resistances[row] * (1 + 2 * Math.abs(x[flows[row]])));
                return drop(resistances[row], x[flows[row]]);
            };
            for (int row = 0; row < flows.length; row++) {
                int equation = law(table, row, drop);
                assembly.term(equation, rise(table, row), row);
                if (table.values(row).flag(NON_RETURN)) {
                    assembly.limit(equation, shut(flows[row]));
                }
            }
        }

        void regulators(Table table) {
            int[] flows = flows(table);
            int[] set = assembly.variables(table, SET);
            for (int row = 0; row < flows.length; row++) {
                int equation = law(table, row, Formula.difference(level(table, ElementType.TO, row), set[row]));
                assembly.limit(equation, DeviceLimit.upper("wide open", Dimension.NUMBER, rise(table, row)));
                assembly.limit(equation, shut(flows[row]));
            }
        }

        void plants(Table table) {
            int[] flows = flows(table);
            int[] set = assembly.variables(table, SET);
            int[] most = assembly.variables(table, MOST);
            int[][] held = new int[flows.length][];
            for (int row = 0; row < flows.length; row++) {
                int equation = law(table, row, Formula.difference(level(table, ElementType.NODE, row), set[row]));
                DeviceLimit full =
                        DeviceLimit.upper("most", Dimension.POWER, Formula.difference(flows[row], most[row]));
                boolean latch = table.values(row).flag(LATCH);
                held[row] = new int[] {
                    assembly.limit(equation, latch ? full.neverReleased() : full),
                    assembly.limit(equation, latch ? shut(flows[row]).neverReleased() : shut(flows[row]))
                };
            }
            assembly.derive(table, HELD, (row, x, gradient) -> x[held[row][0]] - x[held[row][1]]);
        }

        static DeviceLimit shut(int flow) {
            return DeviceLimit.lower("shut", Dimension.POWER, Formula.variable(flow));
        }
    }
}
