package org.mes.api.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            energy | 2 MWh | 7.2e9
            energy | 1,5 GJ | 1.5e9
            time | 15 min | 900
            pressure | 50bar | 5e6
            pressure | 1,5 Bar | 1.5e5
            pressure | 1 barg | 201325
            pressure | 30 mbarg | 104325
            gauge pressure | 1 barg | 1e5
            temperature | 100 °C | 373.15
            temperature | −5 degC | 268.15
            temperature difference | 30 °C | 30
            impedance | 2 Ω | 2
            impedance | 2 mΩ | 2e-3
            impedance | 2 MOhm | 2e6
            admittance | 3 µS | 3e-6
            volume flow | 3600 Nm³/h | 1
            energy per volume | 10 kWh/m3 | 3.6e7
            mass flow | 3.6 t/h | 1
            heat capacity | 4.182 kJ/kg/K | 4182
            heat loss coefficient | 0.2 W/(m·K) | 0.2
            power | 1 mW | 1e-3
            power | 1 MW | 1e6
            power | 1 Mw | 1e6
            power | 1e-1 KW | 100
            reactive power | 2 MVAr | 2e6
            angle | 180° | 3.141592653589793
            number | 88 % | 0.88
            length | 12 | 12
            length | 4 in | 0.1016
            length | 4" | 0.1016
            length | 1 mi | 1609.344
            pressure | 14.695948775513449 psi | 101325
            pressure | 0 psig | 101325
            temperature | 212 °F | 373.15
            power | 876 MWh/a | 1e5
            power | 876 MWh/year | 1e5
            power | 800 kWh/h | 8e5
            power | 1.2 MWth | 1.2e6
            power | 3.6 GJ/h | 1e6
            volume flow | 31536000 Nm³/a | 1
            """)
    void readsUnitsAsPeopleTypeThem(String name, String text, double si) {
        Dimension dimension = Dimension.builtIn().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(dimension.parse(text)).isCloseTo(si, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 mw", "", "MW", "NaN", "Infinity", "1e999 W", "1e308 GW", "1,500 kW", "1.000,5 kW", "1 000 kW"
            })
    void refusesWhatIsAmbiguousOrNoFiniteNumber(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Dimension.POWER.parse(text));
    }

    @Test
    void neverTakesMilliForMega() {
        assertThat(Dimension.REACTIVE_POWER.findUnit("mvar")).isEmpty();
        assertThat(Dimension.PRESSURE.findUnit("mPa")).isEmpty();
    }

    @Test
    void namesTheDimensionOfAWrongUnit() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dimension.LENGTH.parse("5 bar"))
                .withMessageContainingAll("pressure", "length", "km");
    }

    @Test
    void everyUnitReadsBackByItsOwnSymbol() {
        for (Dimension dimension : Dimension.builtIn()) {
            for (Unit unit : dimension.units()) {
                assertThat(unit.fromSi(dimension.parse("2.5 " + unit.symbol())))
                        .as("%s", unit)
                        .isCloseTo(2.5, withinPercentage(1e-9));
            }
        }
    }

    @Test
    void formatsInAUnitThatSuitsTheSize() {
        assertThat(Dimension.POWER.format(29_015_513)).isEqualTo("29.02 MW");
        assertThat(Dimension.POWER.format(4500)).isEqualTo("4.5 kW");
        assertThat(Dimension.TEMPERATURE.format(273.15)).isEqualTo("0 degC");
    }

    @Test
    void rareUnitsAreNeverShown() {
        assertThat(Dimension.LENGTH.format(0.05)).isEqualTo("5 cm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DN150", "dn 150", "150 DN", "NPS 4"})
    void aNominalSizeIsNoBore(String size) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dimension.LENGTH.parse(size))
                .withMessageContainingAll("nominal size", "catalog", "like");
    }
}
