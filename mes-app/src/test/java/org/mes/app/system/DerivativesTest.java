package org.mes.app.system;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.model.Case;
import org.mes.solver.testing.Derivatives;

/** The derivatives of whole coupled systems. */
class DerivativesTest {
    static Stream<Case> cases() throws IOException {
        return Stream.concat(Cases.examples().map(Cases::example), Stream.of(RandomTown.of(1), RandomTown.of(2)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void derivativesEqualCentralDifferences(Case given) {
        Derivatives.assertEqualDifferences(given);
    }
}
