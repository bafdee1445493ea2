package org.mes.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** One node whose state decides the flow that reaches it, so that the path of solutions can have any shape. */
class VerdictsTest {
    private record Line(Field state, double start, DoubleUnaryOperator delivery, DoublePredicate operating)
            implements Carrier {
        private static ElementType terminal(String name, ElementType.Exchange exchange) {
            return ElementType.of(ElementType.Category.TERMINAL, name, "A terminal.")
                    .that(exchange)
                    .with(PipeCarrier.FLOW);
        }

        @Override
        public String name() {
            return "line";
        }

        @Override
        public List<Field> settings() {
            return List.of();
        }

        @Override
        public List<ElementType> types() {
            return List.of(
                    ElementType.of(ElementType.Category.NODE, Element.NODE, "A node.")
                            .with(state),
                    terminal("source", ElementType.Exchange.SUPPLIES),
                    terminal("load", ElementType.Exchange.DRAWS));
        }

        @Override
        public String energyQuantity() {
            return PipeCarrier.FLOW.name();
        }

        @Override
        public CarrierModel assemble(Network network, Assembly assembly) {
            int u = assembly.variables(network.nodes(), state)[0];
            int supplied = assembly.variables(network.table(types().get(1)), PipeCarrier.FLOW)[0];
            int drawn = assembly.variables(network.table(types().get(2)), PipeCarrier.FLOW)[0];
            assembly.term(
                    assembly.equation(network.nodes(), 0, "balance", Dimension.POWER, u),
                    (row, x, gradient) -> {
                        gradient.add(
                                u, (delivery.applyAsDouble(x[u] + 1e-6) - delivery.applyAsDouble(x[u] - 1e-6)) / 2e-6);
                        gradient.add(supplied, 1);
                        gradient.add(drawn, -1);
                        return delivery.applyAsDouble(x[u]) + x[supplied] - x[drawn];
                    },
                    0);
            return new CarrierModel() {
                @Override
                public void start(Start values) {
                    values.set(u, start);
                }

                @Override
                public double stepLimit(double[] x, double[] step) {
                    return Math.min(1, 0.1 / Math.abs(step[u]));
                }

                @Override
                public boolean isOperatingPoint(double[] x) {
                    return operating.test(x[u]);
                }
            };
        }

        Result solve(double feedIn, double demand) {
            return prepare(feedIn, demand).result();
        }

        PreparedModel prepare(double feedIn, double demand) {
            Section section = Section.builder("line")
                    .node(Element.node("end"))
                    .terminal(Element.terminal("wind", "source", "end").with("flow", feedIn))
                    .terminal(Element.terminal("town", "load", "end").with("flow", demand))
                    .build();
            return Solver.create(Catalog.of(List.of(this), List.of()))
                    .prepare(Case.builder().section(section).build());
        }
    }

    private static final Field ANGLE = Field.quantity("state", Dimension.ANGLE, "Drives the flow.");
    private static final Field TEMPERATURE = Field.quantity("state", Dimension.TEMPERATURE, "Is carried along.");

    /** Carries at most 1 in either direction. */
    private static final Line SINE = new Line(ANGLE, 0, Math::sin, any -> true);

    private static Problem onlyProblem(Result result, Status status) {
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(status);
        assertThat(result.problems()).hasSize(1);
        return result.problems().get(0);
    }

    @Test
    void theShareOfTheDemandHoldsWithTheFeedInAsGiven() {
        assertThat(onlyProblem(SINE.solve(1, 3), Status.INFEASIBLE).message())
                .startsWith(
                        "Only 66.6 % of the demand can be served. The line network reaches its limit first at end.");
        assertThat(SINE.solve(1, 3 * 0.666).status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void aSurplusIsNotCalledDemand() {
        Problem problem = onlyProblem(SINE.solve(7, 1), Status.INFEASIBLE);
        assertThat(problem.message()).startsWith("Only 28.5 % of the fixed feed-in (wind) can be taken up.");
        assertThat(problem.elements()).containsExactly("end", "wind");
    }

    @Test
    void negativeLoadsAreCalledThat() {
        assertThat(onlyProblem(SINE.solve(0, -3), Status.INFEASIBLE).message())
                .startsWith("Only 33.3 % of the negative loads (town) can be taken up.");
    }

    @Test
    void continuationPassesAFoldThatTurnsAgain() {
        // Rises to 2.5 at 1, falls to 2 at 2, and reaches 4.5 at 3.
        Line folded = new Line(TEMPERATURE, 0, u -> u * u * u - 4.5 * u * u + 6 * u, any -> true);
        Result result = folded.solve(0, 4.5);
        assertThat(result.method()).isEqualTo("continuation");
        assertThat(result.value("end", "state")).isCloseTo(3, within(1e-8));
    }

    @Test
    void aWarmStartThatMovesFarIsSolvedAgainFromTheUsualStart() {
        Field voltage =
                Field.quantity("state", Dimension.VOLTAGE, "Drives the flow.").positive();
        PreparedModel model = new Line(voltage, 1, u -> u, any -> true).prepare(0, 1);
        assertThat(model.solve(List.of(new Change("town", "flow", 1.1))).method())
                .isEqualTo("warm-start");
        assertThat(model.solve(List.of(new Change("town", "flow", 2.0))).method())
                .isEqualTo("damped-newton");
    }

    @Test
    void aStallIsNoEvidence() {
        Line undefinedFurtherOn = new Line(ANGLE, 0, u -> u < 1 ? u : Double.NaN, any -> true);
        assertThat(onlyProblem(undefinedFurtherOn.solve(0, 2), Status.NOT_CONVERGED)
                        .code())
                .isEqualTo("not-converged");
    }

    @Test
    void aFoldOfTemperaturesIsNoLimitOfTheNetwork() {
        onlyProblem(new Line(TEMPERATURE, 0, Math::sin, any -> true).solve(0, 2), Status.NOT_CONVERGED);
    }

    @Test
    void aRootThatIsNoOperatingPointIsNeverReported() {
        Result result = new Line(ANGLE, 0, u -> u, any -> false).solve(0, 1);
        assertThat(onlyProblem(result, Status.NOT_CONVERGED).message()).startsWith("No operating point was found");
        assertThat(result.tables()).isEmpty();
    }
}
