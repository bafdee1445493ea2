package org.mes.gas.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Curve;
import org.mes.fluid.law.Term;
import org.mes.gas.schema.GasSettings;

/**
 * The factor Z of a blend: a constant, or a formula in the reduced pressure and temperature, with the critical values
 * by Kay's rule. A gas with a table of its own replaces that for its share by mole.
 */
final class Compressibility {
    private final double constant;
    private final String formula;
    private final double temperature;
    private final Map<String, Curve> tables = new LinkedHashMap<>();

    Compressibility(Values settings, List<String> gases) {
        constant = settings.number(GasSettings.COMPRESSIBILITY);
        formula = Double.isNaN(constant) ? settings.text(GasSettings.COMPRESSIBILITY) : "";
        temperature = settings.number(GasSettings.TEMPERATURE);
        settings.namedGroups(GasSettings.GASES).forEach((name, gas) -> {
            double[][] points = gas.matrix(GasSettings.COMPRESSIBILITY_TABLE);
            if (points.length > 0 && gases.contains(name)) {
                tables.put(name, Curve.extended(points));
            }
        });
    }

    boolean varies() {
        return !formula.isEmpty() || !tables.isEmpty();
    }

    Term of(Blend blend, Term pressure) {
        Term common = formula.isEmpty() ? Term.of(constant) : byFormula(blend, pressure);
        Term z = common;
        for (Map.Entry<String, Curve> table : tables.entrySet()) {
            z = z.plus(blend.fraction(table.getKey())
                    .times(pressure.lookUp(table.getValue()).minus(common)));
        }
        return z;
    }

    private Term byFormula(Blend blend, Term pressure) {
        Term reducedPressure = pressure.over(blend.byMole(Gas::criticalPressure));
        Term reducedTemperature = Term.of(temperature).over(blend.byMole(Gas::criticalTemperature));
        return formula.equals("aga")
                ? aga(reducedPressure, reducedTemperature)
                : papay(reducedPressure, reducedTemperature);
    }

    /** Z = 1 + (0.257 − 0.533 / Tᵣ) pᵣ. */
    private static Term aga(Term pressure, Term temperature) {
        return Term.of(-0.533).over(temperature).plus(0.257).times(pressure).plus(1);
    }

    /** Z = 1 − 3.52 pᵣ exp(−2.26 Tᵣ) + 0.274 pᵣ² exp(−1.878 Tᵣ). */
    private static Term papay(Term pressure, Term temperature) {
        Term linear = temperature.times(-2.26).exp().times(-3.52);
        Term quadratic = temperature.times(-1.878).exp().times(0.274);
        return quadratic.times(pressure).plus(linear).times(pressure).plus(1);
    }
}
