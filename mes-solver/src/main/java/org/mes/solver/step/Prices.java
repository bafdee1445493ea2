package org.mes.solver.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.formulation.Stationary;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/** Finds what one more MWh drawn at each node and load adds to the cost, from the multipliers of an optimum. */
public final class Prices {
    private static final double WATTS_PER_MEGAWATT = 1e6;

    private Prices() {}

    /** The price per MWh, by id. */
    public static Map<String, Double> of(StepProblem step, Stationary point) {
        Map<String, Double> prices = new HashMap<>();
        EquationSystem system = step.system();
        double scale = WATTS_PER_MEGAWATT / step.hours();
        for (int index = 0; index < system.carriers().size(); index++) {
            ValidSection section = system.source().sections().get(index);
            double[] atNode =
                    atNodes(system.carriers().get(index), section.nodes().size(), point);
            for (int node = 0; node < atNode.length; node++) {
                put(prices, section.nodes().id(node), scale * atNode[node]);
            }
            for (ColumnTable table : section.tables()) {
                Binding energy = system.place(table).binding(section.carrier().energyQuantity());
                if (energy == null || table.type().exchange() != ElementType.Exchange.DRAWS) {
                    continue;
                }
                boolean terminal = table.type().category() == ElementType.Category.TERMINAL;
                for (int row = 0; row < table.size(); row++) {
                    double price = terminal ? atNode[table.nodes(ElementType.NODE)[row]] : Double.NaN;
                    if (!table.isPort(row)) {
                        put(
                                prices,
                                table.id(row),
                                scale
                                        * (Double.isNaN(price)
                                                ? ofLoad(system, system.place(table), new Cell(energy, row), point)
                                                : price));
                    }
                }
            }
        }
        return prices;
    }

    private static void put(Map<String, Double> prices, String id, double price) {
        if (Double.isFinite(price)) {
            prices.put(id, price);
        }
    }

    private static double[] atNodes(CarrierModel model, int nodes, Stationary point) {
        double[] prices = new double[nodes];
        Arrays.fill(prices, Double.NaN);
        for (int node = 0; node < nodes; node++) {
            int at = node;
            model.draw(
                    node,
                    point.x(),
                    (equation, change) -> prices[at] =
                            (Double.isNaN(prices[at]) ? 0 : prices[at]) + point.multipliers()[equation] * change);
        }
        return prices;
    }

    /** By the load's own energy flow where the case gives that, else by the fixed flow that the energy follows. */
    private static double ofLoad(EquationSystem system, Place place, Cell energy, Stationary point) {
        int given = energy.binding().given().at(energy.row());
        if (given >= 0 && system.isFixed(given)) {
            return point.byConstraints()[given];
        }
        Symbols variables = system.variables();
        for (Binding other : place.bindings()) {
            int flow = other.given().at(energy.row());
            if (flow >= 0 && system.isDemand(flow) && Math.abs(point.x()[flow]) > 1e-9 * variables.base(flow)) {
                return point.byConstraints()[flow] * point.x()[flow] / energy.value(point.x());
            }
        }
        return Double.NaN;
    }
}
