package org.mes.power;

import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.testing.Solutions;

/** Small 10 kV grids that are fed at node a. */
public final class Grids {
    private Grids() {}

    public static Element node(String id) {
        return Element.node(id).with("nominalVoltage", 1e4);
    }

    public static Element link(String id, String type, String from, String to, double resistance, double reactance) {
        return Element.link(id, type, from, to).with("resistance", resistance).with("reactance", reactance);
    }

    public static Element load(String node, double active, double reactive) {
        return Element.terminal("load", "load", node)
                .with("activePower", active)
                .with("reactivePower", reactive);
    }

    public static Element generator(String id, double share) {
        return Element.terminal(id, "source", "b").with("activePower", 0.0).with("reactiveShare", share);
    }

    public static Section.Builder slack() {
        return Section.builder("power")
                .node(node("a").with("voltage", 1e4).with("angle", 0.0))
                .terminal(Element.terminal("grid", "source", "a"));
    }

    public static Case asCase(Section.Builder grid) {
        return Case.builder().section(grid.build()).build();
    }

    public static Result solve(Section.Builder grid) {
        return Solutions.solved(asCase(grid));
    }
}
