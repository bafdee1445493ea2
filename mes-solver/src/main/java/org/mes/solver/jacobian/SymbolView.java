package org.mes.solver.jacobian;

import java.util.Optional;
import org.mes.api.schema.Dimension;
import org.mes.solver.method.Symbol;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/** One equation or variable, as a custom build sees it. */
record SymbolView(EquationSystem system, boolean isEquation, int index, double base) implements Symbol {
    private Symbols symbols() {
        return isEquation ? system.equations() : system.variables();
    }

    @Override
    public String element() {
        return symbols().element(index);
    }

    @Override
    public String name() {
        return symbols().name(index);
    }

    @Override
    public Dimension dimension() {
        return symbols().dimension(index);
    }

    @Override
    public String owner() {
        return system.ownerName(symbols().owner(index));
    }

    @Override
    public Optional<String> network() {
        Place place = symbols().place(index);
        return place.table() != null ? Optional.of(place.section()) : Optional.empty();
    }

    @Override
    public String toString() {
        return symbols().label(index);
    }
}
