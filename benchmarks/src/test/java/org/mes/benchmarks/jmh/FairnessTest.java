package org.mes.benchmarks.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;
import org.mes.solver.linear.SparsePattern;

/** The peers get the same problem as MES, and nothing is timed that did no work. */
class FairnessTest {
    private final Case grid = CaseFiles.read(Path.of("src/test/resources/five-buses.m"), Map.of("start", "false"));
    private final Solver solver = Solver.create();

    @ParameterizedTest
    @EnumSource(Peer.Start.class)
    void peerFindsOurVoltages(Peer.Start start) {
        Peer peer = new Peer(grid);
        assertThat(peer.solve(start)).isTrue();
        assertThat(peer.largestDifference(solver.solve(grid))).isLessThan(1e-4);
    }

    @Test
    void anotherPhaseShiftShowsAsADifference() {
        Peer peer = new Peer(grid.with(List.of(new Change("branch-3", "phaseShift", 0.0))));
        assertThat(peer.solve(Peer.Start.DC)).isTrue();
        assertThat(peer.largestDifference(solver.solve(grid))).isGreaterThan(1e-2);
    }

    @Test
    void kluGetsThePolarJacobianWithSortedRowsAndAFullDiagonal() {
        SparsePattern pattern = Jacobians.capture(grid).reduced().pattern();
        int angles = 4;
        int magnitudes = 2;
        assertThat(pattern.rows()).isEqualTo(angles + magnitudes);
        for (int column = 0; column < pattern.columns(); column++) {
            int[] rows = Arrays.copyOfRange(
                    pattern.rowIndex(), pattern.columnStart()[column], pattern.columnStart()[column + 1]);
            assertThat(rows).isSorted().doesNotHaveDuplicates().contains(column);
        }
    }

    @Test
    void everyResolveHasWork() {
        LoadSwing swing = new LoadSwing(solver, grid);
        for (double megawatts : new double[] {60.6, 60, 60.6}) {
            assertThat(swing.next().value("load-3", "activePower")).isCloseTo(megawatts * 1e6, within(1e-3));
        }
    }

    @Test
    void aFailedSolveIsNotTimed() {
        Case overloaded = grid.with(List.of(new Change("load-3", "activePower", 1e11)));
        assertThatThrownBy(() -> Results.readAll(solver.solve(overloaded))).isInstanceOf(IllegalStateException.class);
    }
}
