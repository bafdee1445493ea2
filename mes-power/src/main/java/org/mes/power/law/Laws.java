package org.mes.power.law;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.power.formula.Largest;
import org.mes.power.formula.LinearFormula;
import org.mes.power.formula.LinearTerms;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Shunts;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NodeFields;
import org.mes.power.schema.TerminalFields;

/** Puts each law into the equations, and binds the quantities that follow from it. */
public final class Laws {
    private final Buses buses;
    private final Assembly assembly;
    private final LinearTerms linear = new LinearTerms();

    private Laws(Buses buses, Assembly assembly) {
        this.buses = buses;
        this.assembly = assembly;
    }

    public static void declare(Grid grid, Assembly assembly) {
        Laws laws = new Laws(grid.buses(), assembly);
        laws.nodes();
        grid.terminals().forEach(laws::terminals);
        laws.shunts(grid.shunts());
        grid.branches().forEach(laws::links);
        Ties.declare(grid, assembly, laws.linear);
        assembly.block(laws.linear);
    }

    private void nodes() {
        LinearFormula perUnit = (bus, x, gradient) -> {
            gradient.add(buses.voltage[bus], 1 / buses.nominal[bus]);
            return x[buses.voltage[bus]] / buses.nominal[bus];
        };
        assembly.derive(buses.table, NodeFields.VOLTAGE_PU, perUnit);
    }

    private void terminals(Terminals terminals) {
        PowerFactor powerFactor = new PowerFactor(terminals);
        for (int row = 0; row < terminals.bus.length; row++) {
            linear.add(buses.activeBalance[terminals.bus[row]], terminals.active[row], terminals.sign);
            linear.add(buses.reactiveBalance[terminals.bus[row]], terminals.reactive[row], terminals.sign);
            if (terminals.hasPowerFactor(row)) {
                powerFactor.declare(row, assembly, linear);
            }
        }
        VoltageDependence.bind(terminals, buses, assembly);
    }

    private void shunts(Shunts shunts) {
        ShuntPower active = new ShuntPower(shunts, buses, true);
        ShuntPower reactive = new ShuntPower(shunts, buses, false);
        assembly.derive(shunts.table, TerminalFields.SHUNT_ACTIVE, active);
        assembly.derive(shunts.table, TerminalFields.SHUNT_REACTIVE, reactive);
        for (int row = 0; row < shunts.bus.length; row++) {
            if (shunts.conductance[row] != 0) {
                assembly.term(buses.activeBalance[shunts.bus[row]], active, row);
            }
            assembly.term(buses.reactiveBalance[shunts.bus[row]], reactive, row);
        }
    }

    private void links(Branches links) {
        Table table = links.table;
        Phase sine = new Phase(links, true);
        Phase cosine = new Phase(links, false);
        ApparentPower from = ApparentPower.at(BranchEnd.from(links), sine, cosine);
        ApparentPower to = ApparentPower.at(BranchEnd.to(links), sine, cosine);
        Current currentFrom = new Current(from);
        Current currentTo = new Current(to);
        LinearFormula angleDifference = (row, x, gradient) -> {
            int first = buses.angle[links.from[row]];
            int second = buses.angle[links.to[row]];
            gradient.add(first, 1);
            gradient.add(second, -1);
            return SmallAngle.wrapped(x[first] - x[second]);
        };
        assembly.block(new BranchBalances(links));
        assembly.derive(table, LinkFields.ACTIVE_FROM, from.activePower());
        assembly.derive(table, LinkFields.REACTIVE_FROM, from.reactivePower());
        assembly.derive(table, LinkFields.ACTIVE_TO, to.activePower());
        assembly.derive(table, LinkFields.REACTIVE_TO, to.reactivePower());
        assembly.derive(table, LinkFields.LOSS, new BranchLoss(from.activePower(), to.activePower()));
        assembly.derive(table, LinkFields.LOADING, Loading.of(table, currentFrom, currentTo));
        assembly.derive(table, LinkFields.CURRENT, new Largest(List.of(currentFrom, currentTo)));
        assembly.derive(table, LinkFields.CURRENT_FROM, currentFrom);
        assembly.derive(table, LinkFields.CURRENT_TO, currentTo);
        assembly.derive(table, LinkFields.APPARENT_FROM, from);
        assembly.derive(table, LinkFields.APPARENT_TO, to);
        assembly.derive(table, LinkFields.ANGLE_DIFFERENCE, angleDifference);
    }
}
