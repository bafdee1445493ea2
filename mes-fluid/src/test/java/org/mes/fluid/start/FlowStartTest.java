package org.mes.fluid.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mes.fluid.start.FlowStart.Role;

class FlowStartTest {
    private static FlowStart network(int nodes, double[] x) {
        return new FlowStart(new int[nodes], x, DenseSystem::new, 1);
    }

    @Test
    void oneStepSplitsAFlowByConductanceAndShutLinksGetNone() {
        double[] x = {0, 0, 0, 0, 8};
        FlowStart flows = network(2, x);
        flows.addLink(0, 1, 0, Role.RESISTING);
        flows.addLink(1, 0, 1, Role.RESISTING);
        flows.addLink(0, 1, 2, Role.RESISTING);
        flows.addTerminal(0, 3, 1, true);
        flows.addTerminal(1, 4, -1, false);
        flows.hold(0, 0);
        flows.line(0, 0, 1);
        flows.line(1, 0, 3);
        flows.line(2, 0, Double.POSITIVE_INFINITY);
        flows.step();
        assertThat(x).containsExactly(new double[] {6, -2, 0, 8, 8}, within(1e-3));
    }

    @Test
    void tangentsLeadToTheFlowBetweenTwoHeldPressures() {
        double[] x = {1, 1, 0, 0};
        FlowStart flows = network(3, x);
        flows.addLink(0, 1, 0, Role.RESISTING);
        flows.addLink(1, 2, 1, Role.RESISTING);
        flows.addTerminal(0, 2, 1, true);
        flows.addTerminal(2, 3, 1, true);
        flows.hold(0, 100);
        flows.hold(2, 50);
        for (int step = 0; step < 12; step++) {
            flows.line(0, 2 * x[0] * x[0], 4 * x[0]);
            flows.step();
        }
        assertThat(x).containsExactly(new double[] {5, 5, 5, -5}, within(1e-6));
        assertThat(flows.potential(1)).isCloseTo(50, within(1e-6));
    }

    @Test
    void aFreePumpProvidesAGivenDropInAClosedCircuit() {
        double[] x = {0, 0, 2};
        FlowStart flows = network(3, x);
        flows.addLink(0, 1, 0, Role.FREE);
        flows.addLink(1, 2, 1, Role.RESISTING);
        flows.addLink(2, 0, 2, Role.GIVEN_FLOW_AND_DROP);
        flows.hold(0, 10);
        flows.line(1, 0, 3);
        flows.line(2, 5, 0);
        flows.step();
        assertThat(x).containsExactly(new double[] {2, 2, 2}, within(1e-9));
        assertThat(flows.potential(1)).isCloseTo(21, within(1e-9));
    }

    @Test
    void freePumpsThatNothingTellsApartShareAlike() {
        double[] x = {0, 0, 4};
        FlowStart flows = network(2, x);
        flows.addLink(0, 1, 0, Role.FREE);
        flows.addLink(0, 1, 1, Role.FREE);
        flows.addLink(1, 0, 2, Role.GIVEN_FLOW);
        flows.hold(0, 1);
        flows.hold(1, 5);
        flows.step();
        assertThat(x).containsExactly(new double[] {2, 2, 4}, within(1e-6));
    }
}
