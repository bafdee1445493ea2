package org.mes.solver.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.PortFlow;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.control.Control;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.LimitedEquation;
import org.mes.solver.topology.Removal;

/** Reads from a solution how the plant runs: where controls stand, what is at a limit, and what the units convert. */
final class OperatingState {
    private final EquationSystem system;
    private final Removal removal;
    private final double[] x;

    OperatingState(EquationSystem system, Removal removal, double[] x) {
        this.system = system;
        this.removal = removal;
        this.x = x;
    }

    List<ControlState> controls() {
        return Control.of(system).stream().map(control -> control.state(x)).toList();
    }

    List<ActiveLimit> activeLimits() {
        Set<ActiveLimit> limits = new LinkedHashSet<>();
        Control.of(system).forEach(control -> limits.addAll(control.activeLimits(x)));
        for (LimitedEquation limited : system.limitedEquations()) {
            if (!system.equations().place(limited.equation()).section().equals(Control.SECTION)) {
                limited.active(x).ifPresent(branch -> {
                    String element = system.equations().element(limited.equation());
                    if (!removal.isOff(element) && !removal.isUnsupplied(element)) {
                        limits.add(new ActiveLimit(element, branch.limit().name()));
                    }
                });
            }
        }
        return List.copyOf(limits);
    }

    List<PortFlow> portFlows() {
        List<PortFlow> flows = new ArrayList<>();
        for (ValidSection section : system.source().units().isEmpty()
                ? List.<ValidSection>of()
                : system.source().sections()) {
            for (ColumnTable table : section.tables()) {
                Binding energy = system.place(table).binding(section.carrier().energyQuantity());
                for (int row = 0; energy != null && row < table.size(); row++) {
                    if (table.isPort(row) && removal.takesPart(table, row)) {
                        String unit =
                                system.source().units().get(table.unit(row)).id();
                        flows.add(new PortFlow(
                                unit,
                                table.id(row).substring(unit.length() + 1),
                                section.carrier().name(),
                                table.type().exchange() == ElementType.Exchange.SUPPLIES,
                                energy.value(row, x)));
                    }
                }
            }
        }
        return flows;
    }

    /** A store is a unit with state that measures energy. */
    List<StoreBalance> stores() {
        List<StoreBalance> stores = new ArrayList<>();
        for (AssembledUnit unit : system.units()) {
            double seconds = Double.NaN;
            double before = 0;
            double after = 0;
            for (AssembledUnit.StateLink state : unit.states()) {
                if (state.field().dimension().exponents().equals(Dimension.ENERGY.exponents())) {
                    seconds = x[state.stepLength()];
                    before += x[state.before()];
                    after += state.after().value(x);
                }
            }
            if (!Double.isNaN(seconds)) {
                stores.add(new StoreBalance(
                        unit.source().id(),
                        seconds,
                        before,
                        after,
                        seconds * flow(unit, ElementType.Exchange.DRAWS),
                        seconds * flow(unit, ElementType.Exchange.SUPPLIES)));
            }
        }
        return stores;
    }

    /** A reversible port counts by the way in which it flows. */
    private double flow(AssembledUnit unit, ElementType.Exchange way) {
        double sum = 0;
        for (AssembledUnit.PortFlow port : unit.ports()) {
            sum += Math.max(
                    0,
                    (port.declared().exchange() == way ? 1 : -1) * port.energy().value(x));
        }
        return sum;
    }
}
