package org.mes.solver.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.validate.Samples.LOAD;
import static org.mes.solver.validate.Samples.PIPE;
import static org.mes.solver.validate.Samples.VALIDATOR;
import static org.mes.solver.validate.Samples.edit;
import static org.mes.solver.validate.Samples.ids;
import static org.mes.solver.validate.Samples.oil;
import static org.mes.solver.validate.Samples.pipe;
import static org.mes.solver.validate.Samples.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.Network;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.Limit;
import org.mes.solver.topology.LoopLinks;
import org.mes.solver.topology.Removal;

class TopologyTest {
    @Test
    void aShutLinkCutsOffWhatLiesBehindItInEveryCarrier() {
        ValidCase valid = VALIDATOR.validate(plant("b-c", "open", false));
        assertThat(valid.unsupplied()).containsExactlyInAnyOrder("c", "boiler.oil", "boiler", "s", "t", "s-t", "mill");
        assertThat(valid.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("unsupplied");
            assertThat(warning.elements()).isEqualTo(valid.unsupplied());
        });
        assertThat(valid.units()).isEmpty();
        assertThat(valid.sections().get(0).table(PIPE).switchedOff()).containsExactly("b-c");
        assertThat(valid.sections().get(1).islands()).isZero();
    }

    @Test
    void whatRemainsIsRenumbered() {
        Case given = edit(plant("well", "node", "b"), "a", node -> node.with("inService", false));
        ValidCase valid =
                VALIDATOR.validate(edit(given, "b-c", pipe -> pipe.with("limits", Map.of("speed", Map.of("max", 3)))));
        ValidSection oil = valid.sections().get(0);
        assertThat(ids(oil.nodes())).containsExactly("b", "c");
        assertThat(oil.table(PIPE).nodes(ElementType.FROM)).containsExactly(0);
        assertThat(oil.table(PIPE).limits()).extracting(Limit::row).containsExactly(0);
        assertThat(oil.table(LOAD).nodes(ElementType.NODE)).containsExactly(0, 1);
        assertThat(valid.warnings()).isEmpty();
    }

    @Test
    void aUnitStopsWithWhatItDrives() {
        Case given = oil(section -> section.link(pipe("a", "c").with("inService", false))).toBuilder()
                .coupling(Element.unit("idle", "drive").with("drives", "a-c").withPort("steam", "t"))
                .coupling(Element.unit("busy", "drive").with("drives", "a-b").withPort("steam", "t"))
                .build();
        ValidCase valid = VALIDATOR.validate(given);
        ColumnTable loads = valid.sections().get(1).table(LOAD);
        assertThat(valid.units()).extracting(ValidUnit::id).containsExactly("boiler", "busy");
        assertThat(loads.switchedOff()).containsExactly("idle.steam");
        assertThat(ids(loads)).containsExactly("mill", "busy.steam");
        assertThat(loads.unit(1)).isEqualTo(1);
        assertThat(valid.warnings()).extracting(Problem::code).containsExactly("unit-stopped");
    }

    private static Case ring() {
        return Case.builder()
                .section(Section.builder("oil")
                        .node(Element.node("a").with("pressure", "3 bar"))
                        .node(Element.node("b"))
                        .node(Element.node("c"))
                        .link(Element.link("pump", "pump", "a", "b"))
                        .link(pipe("b", "c"))
                        .link(pipe("c", "a"))
                        .build())
                .build();
    }

    private static List<String> unsupplied(Case given, Change... changes) {
        return VALIDATOR.validate(given.with(List.of(changes))).unsupplied();
    }

    @Test
    void aRingWithAPumpAndAFixedPressureNeedsNoSource() {
        assertThat(unsupplied(ring())).isEmpty();
        assertThat(unsupplied(ring(), Change.outage("pump"))).contains("a", "b", "c");
        assertThat(unsupplied(ring(), Change.outage("b-c"))).contains("pump");
        assertThat(unsupplied(ring(), new Change("a", "pressure", "free"))).contains("pump");
    }

    @Test
    void aReversibleInputFeedsItsIslandOnlyIfItsUnitIsFreeTo() {
        Case given = plant("well", "inService", false).toBuilder()
                .coupling(Element.unit("hub", "hub")
                        .with("inputs", List.of("in"))
                        .with("matrix", List.of(List.of(1)))
                        .withPort("in", "a")
                        .withPort("out", "t"))
                .build()
                .with(List.of(
                        Change.outage("boiler"), new Change("farm", "power", 1.0), new Change("mill", "power", 1.0)));
        assertThat(unsupplied(given)).as("each island would need the other").contains("farm", "mill");
        assertThat(unsupplied(given, new Change("mill", "power", "free"))).isEmpty();
        assertThat(unsupplied(given, new Change("hub.in", "power", -1.0))).isEmpty();
    }

    @Test
    void aFixedPressureWithoutASourceIsNamedUnlessAnOutageExplainsIt() {
        Case given = plant("a", "pressure", "3 bar");
        Case forgotten = edit(given, "well", well -> Element.terminal("well", "load", "a"));
        assertThat(VALIDATOR.validate(forgotten).warnings().get(0).message())
                .contains("a has a fixed pressure", "add a source");
        assertThat(VALIDATOR
                        .validate(given.with(List.of(Change.outage("well"))))
                        .warnings()
                        .get(0)
                        .message())
                .doesNotContain("add a source");
    }

    @Test
    void aRemovalLeavesOutWhatValidationWould() {
        Case given = oil(section -> section.node(Element.node("d"))
                .link(pipe("b", "d"))
                .link(pipe("a", "c"))
                .terminal(Element.terminal("shed", "load", "d")));
        ValidCase intact = VALIDATOR.validate(given);
        for (String link : List.of("a-b", "b-d", "s-t")) {
            Removal removal = new LoopLinks(intact).removal(Set.of(link)).orElseThrow();
            assertThat(removal.unsupplied()).isEqualTo(unsupplied(given, Change.outage(link)));
            assertThat(removal.appliedTo(intact).unsupplied()).isEqualTo(removal.unsupplied());
        }
        assertThat(new LoopLinks(intact).removal(Set.of("a-c", "b-c")))
                .as("the boiler would stop")
                .isEmpty();
    }

    @Test
    void islandsAgreeWithAFloodFill() {
        Random random = new Random(3);
        int size = 40;
        for (int trial = 0; trial < 20; trial++) {
            Section.Builder section = Section.builder("oil");
            int[] label = IntStream.range(0, size).toArray();
            for (int node = 0; node < size; node++) {
                section.node(Element.node("n" + node)).terminal(Element.terminal("w" + node, "source", "n" + node));
                int other = (node + 1 + random.nextInt(size - 1)) % size;
                if (random.nextInt(3) > 0) {
                    section.link(pipe("n" + node, "n" + other));
                    int old = label[other];
                    int joined = label[node];
                    Arrays.setAll(label, i -> label[i] == old ? joined : label[i]);
                }
            }
            Network network = VALIDATOR
                    .validate(Case.builder().section(section.build()).build())
                    .sections()
                    .get(0);
            assertThat(network.islands())
                    .isEqualTo(Arrays.stream(label).distinct().count());
            for (int node = 0; node < size; node++) {
                assertThat(network.island(node)).isEqualTo(network.island(label[node]));
            }
        }
    }
}
