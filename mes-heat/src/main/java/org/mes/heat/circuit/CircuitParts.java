package org.mes.heat.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.mes.fluid.law.Rows;

/**
 * A circuit cut between its islands. Each part is a circuit with the same variables, but with its own numbers for nodes
 * and islands. The link inside a conduit or an exchanger keeps the numbers of the whole.
 */
public final class CircuitParts {
    private final Circuit whole;
    private final Nodes nodes;
    private final int[] partOfIsland;
    private final List<Integer> sizes = new ArrayList<>();

    /** Per node, its number in its part. */
    private final int[] place;

    /** Each part but the last has at least so many nodes. */
    public CircuitParts(Circuit whole, int leastNodes) {
        this.whole = whole;
        nodes = whole.nodes();
        partOfIsland = new int[nodes.islands];
        place = new int[nodes.size()];
        int[] inIsland = new int[nodes.islands];
        for (int island : nodes.island) {
            inIsland[island]++;
        }
        for (int island = 0, size = 0; island < nodes.islands; island++) {
            partOfIsland[island] = sizes.size();
            size += inIsland[island];
            if (size >= leastNodes || island == nodes.islands - 1) {
                sizes.add(size);
                size = 0;
            }
        }
    }

    /** Hands over one part after another, each with the number that its first island has in the whole. */
    public void forEach(ObjIntConsumer<Circuit> action) {
        if (sizes.size() <= 1) {
            action.accept(whole, 0);
            return;
        }
        int[][] members = members();
        List<List<Link>> links = byPart(whole.links(), Link::from);
        List<List<Terminal>> terminals = byPart(whole.terminals(), Terminal::node);
        List<List<Exchanger>> exchangers = byPart(whole.exchangers(), Exchanger::inlet);
        List<List<Conduit>> conduits = byPart(whole.conduits(), Conduit::from);
        for (int part = 0, end = 0; part < members.length; part++) {
            int first = end;
            while (end < nodes.islands && partOfIsland[end] == part) {
                end++;
            }
            Circuit circuit = new Circuit(
                    new Nodes(nodes, Rows.of(members[part]), first, end - first),
                    whole.settings(),
                    new ArrayList<>(links.get(part)),
                    new ArrayList<>(terminals.get(part)),
                    new ArrayList<>(exchangers.get(part)),
                    new ArrayList<>(conduits.get(part)),
                    whole.typicalFlow(),
                    whole.typicalPressure());
            renumber(circuit);
            action.accept(circuit, first);
        }
    }

    /** The nodes of each part. */
    private int[][] members() {
        int[][] members = new int[sizes.size()][];
        Arrays.setAll(members, part -> new int[sizes.get(part)]);
        int[] count = new int[members.length];
        for (int node = 0; node < place.length; node++) {
            int part = partOfIsland[nodes.island[node]];
            place[node] = count[part]++;
            members[part][place[node]] = node;
        }
        return members;
    }

    private <T> List<List<T>> byPart(List<T> elements, ToIntFunction<T> point) {
        List<List<T>> parts = new ArrayList<>();
        sizes.forEach(size -> parts.add(new ArrayList<>()));
        for (T element : elements) {
            parts.get(partOfIsland[nodes.islandOfPoint(point.applyAsInt(element))])
                    .add(element);
        }
        return parts;
    }

    private void renumber(Circuit part) {
        int size = part.nodes().size();
        IntUnaryOperator point = old -> old < place.length ? place[old] : size + place[old - place.length];
        part.links().replaceAll(link -> link.between(place[link.from()], place[link.to()]));
        part.terminals().replaceAll(old -> new Terminal(place[old.node()], old.flow(), old.sign(), old.temperature()));
        part.exchangers().replaceAll(old -> old.between(point.applyAsInt(old.inlet()), point.applyAsInt(old.outlet())));
        part.conduits()
                .replaceAll(old -> new Conduit(old.link(), point.applyAsInt(old.from()), point.applyAsInt(old.to())));
    }
}
