package org.mes.solver.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.result.Iteration;
import org.mes.solver.method.IterationListener;

/** The Newton steps of one solve, in a plain array so that recording one allocates nothing as a rule. */
public final class History {
    private static final int WIDTH = 4;

    private double[] entries = new double[32 * WIDTH];
    private int size;

    private final IterationListener listener;

    public History(IterationListener listener) {
        this.listener = listener;
    }

    public void clear() {
        size = 0;
    }

    void add(int step, double residual, double length, double loadShare) {
        if (!listener.equals(IterationListener.NONE)) {
            listener.stepped(new Iteration(step, residual, length, loadShare));
        }
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = step;
        entries[size++] = residual;
        entries[size++] = length;
        entries[size++] = loadShare;
    }

    public List<Iteration> toList() {
        List<Iteration> iterations = new ArrayList<>();
        for (int at = 0; at < size; at += WIDTH) {
            iterations.add(new Iteration((int) entries[at], entries[at + 1], entries[at + 2], entries[at + 3]));
        }
        return List.copyOf(iterations);
    }
}
