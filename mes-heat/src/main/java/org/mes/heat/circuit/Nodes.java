package org.mes.heat.circuit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.fluid.law.Rows;

/**
 * The nodes and their variables. Pressures belong to nodes, and temperatures to mixing points. A node of the water
 * section is one point. A node of the heat section is two, and all those of the supply line come first.
 */
public final class Nodes {
    /**
     * A quantity in which a pressure can be given.
     *
     * @param pascals the pressure of one of its units
     * @param zero per node, the absolute pressure at which it is 0
     */
    public record PressureForm(Field field, double pascals, IntToDoubleFunction zero) {}

    public final Table table;
    public final int islands;
    public final int[] island;
    public final double[] height;
    public final int[] pressure;
    /** Per mixing point. */
    public final int[] temperature;

    private final PressureForm absolute;
    private final PressureForm other;

    /** Binds the pressure, its other form, and the temperature of each line. */
    public Nodes(Network network, Assembly assembly, Field absolutePressure, PressureForm other, Field... lines) {
        table = network.nodes();
        islands = network.islands();
        island = new int[table.size()];
        Arrays.setAll(island, network::island);
        height = Columns.numbers(table, "height", 0);
        absolute = new PressureForm(absolutePressure, 1, node -> 0);
        this.other = other;
        int[] variables = assembly.variables(table, absolutePressure);
        pressure = variables;
        temperature = new int[lines.length * island.length];
        for (int line = 0; line < lines.length; line++) {
            System.arraycopy(
                    assembly.variables(table, lines[line]), 0, temperature, line * island.length, island.length);
        }
        assembly.alternative(table, other.field, variables, (node, x, gradient) -> {
            gradient.add(variables[node], 1 / other.pascals);
            return (x[variables[node]] - other.zero.applyAsDouble(node)) / other.pascals;
        });
        assembly.needsReference(absolutePressure, pressure);
    }

    /** Some whole islands with consecutive numbers, numbered anew. They are no longer the rows of the table. */
    Nodes(Nodes whole, Rows nodes, int firstIsland, int islands) {
        table = whole.table;
        absolute = whole.absolute;
        other = whole.other;
        this.islands = islands;
        island = new int[nodes.size()];
        height = new double[island.length];
        pressure = nodes.pick(whole.pressure);
        temperature = new int[whole.isMirrored() ? 2 * island.length : island.length];
        for (int node = 0; node < island.length; node++) {
            island[node] = whole.island[nodes.row(node)] - firstIsland;
            height[node] = whole.height[nodes.row(node)];
        }
        for (int point = 0; point < temperature.length; point++) {
            temperature[point] = whole.temperature[point / island.length * whole.size() + nodes.row(ofPoint(point))];
        }
    }

    public int size() {
        return pressure.length;
    }

    /** Whether the return line mirrors the supply line, so that each node is two mixing points. */
    public boolean isMirrored() {
        return temperature.length > pressure.length;
    }

    public int ofPoint(int point) {
        return point < pressure.length ? point : point - pressure.length;
    }

    public int islandOfPoint(int point) {
        return island[ofPoint(point)];
    }

    /** Whether every pressure is above zero. */
    public boolean allHavePressure(double[] x) {
        for (int variable : pressure) {
            if (x[variable] <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The form in which the case gives a node's fixed pressure. */
    public PressureForm givenForm(int node) {
        return Double.isNaN(table.numbers(absolute.field)[node]) ? other : absolute;
    }
}
