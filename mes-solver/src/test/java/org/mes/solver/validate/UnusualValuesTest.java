package org.mes.solver.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.validate.Samples.VALIDATOR;
import static org.mes.solver.validate.Samples.plant;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;

class UnusualValuesTest {
    private static List<Problem> warnings(Change... changes) {
        return VALIDATOR.validate(plant().with(List.of(changes))).warnings();
    }

    @Test
    void elementsWithTheSameSlipShareOneWarningThatOffersAUnit() {
        assertThat(warnings(new Change("a-b", "length", 2e6), new Change("b-c", "length", 3e6)))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.code()).isEqualTo("unusual-value");
                    assertThat(warning.elements()).containsExactly("a-b", "b-c");
                    assertThat(warning.field()).isEqualTo("length");
                    assertThat(warning.message()).contains("not piped so far", "\"2000000 mm\"", "also b-c");
                });
    }

    @Test
    void aFieldWithABaseIsJudgedInPerUnit() {
        Change rated = new Change("a", "rated", "40 bar");
        assertThat(warnings(rated, new Change("a", "pressure", "41 bar"))).isEmpty();
        assertThat(warnings(rated, new Change("a", "pressure", 1.02)).get(0).message())
                .contains("below 20 bar", "Did you mean \"1.02 pu\"?");
    }

    @Test
    void theEndsOfTheRangeAreUsualAndWhatIsOutOfServiceIsPassedOver() {
        assertThat(warnings(new Change("a-b", "length", "100 km"), new Change("b-c", "length", 1.0)))
                .isEmpty();
        assertThat(warnings(new Change("s-t", "length", "1 mm"), Change.outage("s-t")))
                .extracting(Problem::code)
                .containsExactly("unsupplied");
    }
}
