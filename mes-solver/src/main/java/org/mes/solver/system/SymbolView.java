package org.mes.solver.system;

import java.util.Optional;
import org.mes.api.schema.Dimension;
import org.mes.solver.method.Symbol;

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
        return system.placeOfTable.containsValue(place) ? Optional.of(place.section()) : Optional.empty();
    }

    @Override
    public String toString() {
        return symbols().label(index);
    }
}
