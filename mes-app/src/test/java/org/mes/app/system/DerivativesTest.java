package org.mes.app.system;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.solver.testing.Derivatives;

/** The derivatives of whole coupled systems. */
class DerivativesTest {
    static Stream<Case> cases() throws IOException {
        return Stream.concat(
                Cases.examples().map(Cases::example).map(DerivativesTest::withTankInUse),
                Stream.of(RandomTown.of(1), RandomTown.of(2)));
    }

    /** An idle heat port sits on the kink between the two directions of flow, where differences mean nothing. */
    private static Case withTankInUse(Case given) {
        return given.couplings().stream().anyMatch(unit -> unit.id().equals("tank"))
                ? given.with(List.of(new Change("tank.charge", "heat", 0.9e6), new Change("heat-homes", "heat", 3.5e6)))
                : given;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void derivativesEqualCentralDifferences(Case given) {
        Derivatives.assertEqualDifferences(given);
    }
}
