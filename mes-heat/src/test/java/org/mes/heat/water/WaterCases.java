package org.mes.heat.water;

import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;

/** Small water networks for the tests. */
final class WaterCases {
    /** The heat that 1 kg/s carries from 85 to 45 degC. */
    static final double PER_FLOW = 4182 * 40;

    static final Element PLANT = Element.link("plant", "plant", "r0", "s0")
            .with("outflowTemperature", "85 degC")
            .with("pressureRise", "3 bar");

    private WaterCases() {}

    /** Loses 1,000 Pa at 1 kg/s, and no heat. */
    static Element pipe(String from, String to) {
        return Element.link(from + "-" + to, "pipe", from, to)
                .with("length", 500)
                .with("pipeConstant", Math.sqrt(1e-3));
    }

    static Element consumer(double flow) {
        return Element.link("user", "consumer", "s1", "r1")
                .with("heat", flow * PER_FLOW)
                .with("outflowTemperature", "45 degC");
    }

    /** A supply pipe from s0 to s1 and a return pipe from r1 to r0, which is at 3 bar, with these further links. */
    static Case circuit(Element... links) {
        Section.Builder water = Section.builder("water").node(Element.node("r0").with("pressure", "3 bar"));
        Stream.of("s0", "s1", "r1").map(Element::node).forEach(water::node);
        Stream.concat(Stream.of(pipe("s0", "s1"), pipe("r1", "r0")), Stream.of(links))
                .forEach(water::link);
        return Case.builder().section(water.build()).build();
    }

    /** A well at a, which is at 3 bar, and a town at d, with the nodes b and c and these links. */
    static Case main(double demand, Element... links) {
        Section.Builder water = Section.builder("water")
                .node(Element.node("a").with("pressure", "3 bar"))
                .terminal(Element.terminal("well", "source", "a"))
                .terminal(Element.terminal("town", "load", "d").with("massFlow", demand));
        Stream.of("b", "c", "d").map(Element::node).forEach(water::node);
        Stream.of(links).forEach(water::link);
        return Case.builder().section(water.build()).build();
    }
}
