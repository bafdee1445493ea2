package org.mes.power.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.testing.Solutions;

class BranchBalancesTest {

    /** The block decides the solution, and the plain law gives the flows that are reported. */
    @Test
    void theTunedBlockBalancesThePowersOfThePlainLaw() {
        Case grid = UnevenGrid.build();
        Result result = Solutions.solved(grid);
        Section section = grid.sections().get(0);
        for (String power : List.of("activePower", "reactivePower")) {
            Map<Object, Double> leaving = new HashMap<>();
            for (Element link : section.links()) {
                leaving.merge(link.fields().get("from"), result.value(link.id(), power + "From"), Double::sum);
                leaving.merge(link.fields().get("to"), result.value(link.id(), power + "To"), Double::sum);
            }
            for (Element terminal : section.terminals()) {
                double sign = terminal.type().equals("source") ? -1 : 1;
                leaving.merge(terminal.fields().get("node"), sign * result.value(terminal.id(), power), Double::sum);
            }
            assertThat(leaving.values())
                    .hasSize(section.nodes().size())
                    .allSatisfy(sum -> assertThat(sum).isCloseTo(0, within(0.01)));
        }
    }
}
