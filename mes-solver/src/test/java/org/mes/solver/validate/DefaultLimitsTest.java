package org.mes.solver.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mes.solver.validate.Samples.LOAD;
import static org.mes.solver.validate.Samples.NODE;
import static org.mes.solver.validate.Samples.PIPE;
import static org.mes.solver.validate.Samples.SOURCE;
import static org.mes.solver.validate.Samples.VALIDATOR;
import static org.mes.solver.validate.Samples.oil;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.schema.ElementType;
import org.mes.solver.fields.Limit;

class DefaultLimitsTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static Case with(Map<String, Object> limits, Change... changes) {
        return oil(section -> section.setting("limits", limits)).with(List.of(changes));
    }

    private static List<Limit> limits(Case given, ElementType type) {
        return VALIDATOR.validate(given).sections().get(0).table(type).limits();
    }

    @Test
    void aRatingIsALimitOnlyWhereItIsGiven() {
        Change rated = new Change("b-c", "rating", 3.0);
        assertThat(limits(with(Map.of(), rated), PIPE)).containsExactly(new Limit(1, "loading", -OPEN, 1));
        assertThat(limits(with(Map.of("loading", Map.of("max", "80 %")), rated), PIPE))
                .containsExactly(new Limit(1, "loading", -OPEN, 0.8));
        assertThat(limits(with(Map.of(), rated, new Change("b-c", "limits.loading.max", 1.2)), PIPE))
                .containsExactly(new Limit(1, "loading", -OPEN, 1.2));
    }

    @Test
    void eachEndComesFromTheElementOrElseItsTypeOrElseTheSection() {
        Case given = with(
                Map.of("load", Map.of("power", Map.of("max", 5)), "Power", Map.of("min", 1, "max", 9)),
                new Change("farm", "limits.power.min", 2.0));
        assertThat(limits(given, SOURCE)).containsExactly(new Limit(0, "power", 1, 9));
        assertThat(limits(given, LOAD)).containsExactly(new Limit(0, "power", 2, 5), new Limit(1, "power", 1, 5));
    }

    @Test
    void aLimitInPerUnitFollowsEachElementsBase() {
        Case given = with(
                Map.of("pressure", Map.of("min", "0.5 pu")),
                new Change("a", "rated", 2.0),
                new Change("b", "rated", 4.0),
                new Change("c", "rated", 8.0));
        assertThat(limits(given, NODE)).extracting(Limit::min).containsExactly(1.0, 2.0, 4.0);
    }

    @Test
    void aMistakeIsReportedOnceAndNotForEachElement() {
        Map<Map<String, Object>, String> mistakes = Map.of(
                Map.of("power", Map.of("max", "3 bar")), "unit of pressure",
                Map.of("power", Map.of("min", 2, "max", 1)), "min is above max",
                Map.of("power", Map.of("mx", 1)), "Did you mean \"max\"",
                Map.of("power", 3), "give fields",
                Map.of("powr", Map.of("max", 1)), "Did you mean \"power\"");
        mistakes.forEach((limits, words) -> assertThat(
                        assertThrows(InvalidCaseException.class, () -> VALIDATOR.validate(with(limits)))
                                .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("section oil", words)));
    }
}
