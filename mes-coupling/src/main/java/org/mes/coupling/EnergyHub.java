package org.mes.coupling;

import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** Any linear conversion, between ports that the case names and that may flow either way. */
public final class EnergyHub implements CouplingUnit {
    @Override
    public String type() {
        return "energy-hub";
    }

    @Override
    public String help() {
        return "Makes outputs from inputs by a matrix, between any carriers.";
    }

    @Override
    public void define(UnitDefinition unit) {
        List<Port> inputs = unit.names("inputs", "The ports that draw, one for each column of the matrix.").stream()
                .map(name -> unit.input(name, UnitDefinition.ANY_CARRIER).reversible())
                .toList();
        List<String> outputs = unit.names("outputs", "The ports that supply, one for each row of the matrix.");
        List<List<Expression>> matrix = unit.matrix(
                "matrix", outputs.size(), inputs.size(), "The part of each input that reaches each output.");
        boolean keepsBlend =
                unit.flag("keepsBlend", false, "Whether a gas output supplies the blend of the first gas input.");
        for (int row = 0; row < outputs.size(); row++) {
            List<Expression> shares = matrix.get(row);
            Expression converted = IntStream.range(0, inputs.size())
                    .mapToObj(column -> shares.get(column).times(inputs.get(column)))
                    .reduce(Expression::plus)
                    .orElseGet(() -> unit.constant(0, Dimension.POWER));
            Port output =
                    unit.output(outputs.get(row), UnitDefinition.ANY_CARRIER).reversible();
            if (keepsBlend) {
                inputs.forEach(output::blendOf);
            }
            unit.equation(outputs.get(row), output, converted);
        }
    }
}
