package org.mes.power.law;

import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.power.formula.LinearTerms;
import org.mes.power.grid.Terminals;

/** Q - P tan phi = 0. Unlike cos phi = P / S, this form stays regular while a terminal is idle. */
record PowerFactor(Terminals terminals) {
    void declare(int row, Assembly assembly, LinearTerms terms) {
        int equation = assembly.equation(
                terminals.table, row, "given powerFactor", Dimension.REACTIVE_POWER, terminals.reactive[row]);
        terms.add(equation, terminals.reactive[row], 1);
        terms.add(equation, terminals.active[row], -terminals.reactivePerActive(row));
    }
}
