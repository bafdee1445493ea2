package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Problem;
import org.mes.solver.Solver;

class FirstDraftTest {
    private static final List<Problem> PROBLEMS =
            Solver.create().check(Mistaken.read("first-draft")).problems();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mp1 | diameter | "like": "DN150"
            mp2 | material | "notes": {"material": "PE"}
            gdra | capacity | "limits": {"standardFlow": {"max": "800 Nm3/h"}}
            homes-a | power | Did you mean "energyFlow"?
            homes-b | type | Did you mean "load"?
            l1 | stdType | "like": "NAYY 4x150"
            hp2 | uValue | Did you mean "heatLossCoefficient"?
            school | returnTemperature | Did you mean "outflowTemperature"?
            bhkw | electricalEfficiency | back-pressure-chp
            peak | maxHeat | {"heat": {"node": ..., "limits": {"heat": {"max": "3 MW"}}}}
            wp | heat | {"heat": {"node": ..., "heat": "400 kW"}}
            """)
    void theMessageShowsHowToWriteIt(String element, String field, String cure) {
        assertThat(PROBLEMS)
                .filteredOn(problem ->
                        problem.elements().contains(element) && problem.field().equals(field))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains(cure));
    }
}
