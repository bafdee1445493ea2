package org.mes.heat.water;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mes.api.carrier.Start;

/** Newton steps on the hydraulics alone, at the temperatures and the consumers' flows as they are estimated. */
final class FlowEstimate {
    private static final int MOST_STEPS = 8;
    private static final double SETTLED = 0.02;
    private static final double GIVE = 1e-9;

    private final Flows flows;
    private final Start start;
    private final double[] x;
    /** The variable of each column, and its base. */
    private final int[] unknowns;

    private final double[] bases;
    /** The row and the column of each slot; the column is -1 for a variable that is held. */
    private final int[] rows;

    private final int[] columns;
    private final int[] equations;
    private final double[] equationBases;
    private final double[] residuals;
    private final double[] derivatives;
    private Start.LinearSystem system;
    private boolean square;

    FlowEstimate(Circuit circuit, Flows flows, Start start, BitSet held) {
        this.flows = flows;
        this.start = start;
        x = start.values();
        Map<Integer, Double> open = new LinkedHashMap<>();
        IntStream.of(circuit.pressure).forEach(variable -> open.put(variable, circuit.typicalPressure));
        for (Branch link : circuit.branches) {
            open.put(link.flow, circuit.typicalFlow);
            open.put(link.lift, circuit.typicalPressure);
        }
        IntStream.concat(IntStream.of(circuit.sourceFlow), IntStream.of(circuit.loadFlow))
                .forEach(variable -> open.put(variable, circuit.typicalFlow));
        open.keySet().removeIf(variable -> variable < 0 || start.isKnown(variable) || held.get(variable));
        unknowns = open.keySet().stream().mapToInt(variable -> variable).toArray();
        bases = open.values().stream().mapToDouble(base -> base).toArray();
        equations = flows.bases.keySet().stream().mapToInt(equation -> equation).toArray();
        equationBases = flows.bases.values().stream().mapToDouble(base -> base).toArray();
        residuals = new double[IntStream.of(equations).max().orElse(0) + 1];
        int[] rowOf = positions(equations, residuals.length);
        int[] columnOf = positions(unknowns, x.length);
        IntStream.Builder slotRows = IntStream.builder();
        IntStream.Builder slotColumns = IntStream.builder();
        flows.declare((equation, variable) -> {
            slotRows.add(rowOf[equation]);
            slotColumns.add(columnOf[variable]);
        });
        rows = slotRows.build().toArray();
        columns = slotColumns.build().toArray();
        derivatives = new double[rows.length];
        square = unknowns.length == equations.length;
        system = start.linearSystem(size());
    }

    private static int[] positions(int[] items, int range) {
        int[] positions = new int[range];
        Arrays.fill(positions, -1);
        for (int i = 0; i < items.length; i++) {
            positions[items[i]] = i;
        }
        return positions;
    }

    void improve(boolean fromScratch) {
        for (int count = 0; count < MOST_STEPS; count++) {
            boolean linear = fromScratch && count == 0;
            Arrays.fill(residuals, 0);
            flows.linearFriction = linear;
            flows.evaluate(x, residuals, derivatives, 0);
            flows.linearFriction = false;
            double[] step = new double[size()];
            boolean solved = solve(step);
            if (!solved && square) {
                square = false;
                system = start.linearSystem(size());
                step = new double[size()];
                solved = solve(step);
            }
            if (!solved || (take(step) < SETTLED && !linear)) {
                return;
            }
        }
    }

    private int size() {
        return square ? unknowns.length : unknowns.length + equations.length;
    }

    /** Where the hydraulics alone have no single solution, this finds the shortest step that fits them best. */
    private boolean solve(double[] step) {
        system.clear();
        int offset = square ? 0 : unknowns.length;
        for (int slot = 0; slot < rows.length; slot++) {
            if (columns[slot] >= 0) {
                double value = derivatives[slot] * bases[columns[slot]] / equationBases[rows[slot]];
                system.add(offset + rows[slot], columns[slot], value);
                if (!square) {
                    system.add(columns[slot], offset + rows[slot], value);
                }
            }
        }
        for (int i = 0; !square && i < step.length; i++) {
            system.add(i, i, i < offset ? 1 : -GIVE);
        }
        for (int row = 0; row < equations.length; row++) {
            step[offset + row] = -residuals[equations[row]] / equationBases[row];
        }
        return system.solve(step);
    }

    /** Returns the largest change against the size of its variable. */
    private double take(double[] step) {
        double largest = 0;
        for (int column = 0; column < unknowns.length; column++) {
            int variable = unknowns[column];
            start.set(variable, x[variable] + step[column] * bases[column]);
            largest = Math.max(largest, Math.abs(step[column]) / (Math.abs(x[variable]) / bases[column] + 1e-3));
        }
        return largest;
    }
}
