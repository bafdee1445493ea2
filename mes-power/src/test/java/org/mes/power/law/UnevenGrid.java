package org.mes.power.law;

import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;

/** A small grid with every kind of terminal and link, those that differ by direction included. */
final class UnevenGrid {
    private UnevenGrid() {}

    static Case build() {
        Section grid = Section.builder("power")
                .node(node("a").with("voltage", 1.02e4).with("angle", 0))
                .node(node("b"))
                .node(node("c"))
                .node(node("d").with("nominalVoltage", 400))
                .node(node("e").with("nominalVoltage", 400))
                .node(node("f").with("nominalVoltage", 400))
                .link(Element.link("cable", "line", "c", "a")
                        .with("resistance", 2)
                        .with("reactance", 9)
                        .with("maxCurrent", 200)
                        .with("susceptance", 1e-3))
                .link(Element.link("local", "transformer", "c", "d")
                        .with("rating", 63e4)
                        .with("shortCircuitVoltage", 0.04)
                        .with("ironLoss", 900)
                        .with("vectorGroup", "Dyn5")
                        .with("maxCurrentTo", 800))
                .link(Element.link("ideal", "transformer", "d", "e")
                        .with("reactance", 0)
                        .with("ratio", 0.98)
                        .with("conductance", 0.01))
                .link(Element.link("coupler", "switch", "e", "f").with("maxCurrent", 600))
                .terminal(Element.terminal("homes", "load", "f")
                        .with("activePower", 3e5)
                        .with("powerFactor", 0.9))
                .terminal(Element.terminal("bank", "shunt", "b")
                        .with("susceptance", 0.01)
                        .with("conductance", 1e-3))
                .link(uneven(Element.link("line", "line", "a", "b")))
                .link(uneven(Element.link("shifter", "transformer", "b", "c"))
                        .with("ratio", 1.03)
                        .with("tap", 2)
                        .with("tapStep", 0.015)
                        .with("phaseShift", 0.2))
                .terminal(Element.terminal("grid", "source", "a"))
                .terminal(dependent(Element.terminal("town", "load", "c"), 3e6))
                .terminal(dependent(Element.terminal("farm", "source", "b"), 1e6))
                .build();
        return Case.builder().section(grid).build();
    }

    private static Element node(String id) {
        return Element.node(id).with("nominalVoltage", 1e4);
    }

    private static Element uneven(Element link) {
        return link.with("resistance", 1)
                .with("reactance", 2)
                .with("rating", 5e6)
                .with("reverseResistance", 1.4)
                .with("reverseReactance", 1.7)
                .with("reverseConductance", 2e-3)
                .with("reverseSusceptance", 3e-3);
    }

    private static Element dependent(Element terminal, double watts) {
        return terminal.with("nominalActivePower", watts)
                .with("nominalReactivePower", watts / 3)
                .with("activeConstantCurrent", 0.3)
                .with("activeConstantImpedance", 0.5)
                .with("reactiveConstantCurrent", -0.4)
                .with("reactiveConstantImpedance", 1.2);
    }
}
