package org.mes.heat.circuit;

import java.util.List;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;

/** The rules for links that hold in the heat section and the water section alike. */
public final class LinkRules {
    private static final List<Field> FRICTION =
            List.of(LiquidFields.ROUGHNESS, LiquidFields.FANNING, LiquidFields.DARCY, LiquidFields.PIPE_CONSTANT);

    private LinkRules() {}

    public static void checkPipes(Table pipes, Mistakes mistakes) {
        for (int row = 0; row < pipes.size(); row++) {
            Values pipe = pipes.values(row);
            List<Field> laws = FRICTION.stream().filter(pipe::has).toList();
            if (laws.size() != 1) {
                mistakes.inElement(
                        pipes,
                        row,
                        laws.isEmpty() ? LiquidFields.ROUGHNESS : laws.get(1),
                        "give exactly one of roughness, fanningFactor, darcyFactor and pipeConstant");
            }
            if (!pipe.has(LiquidFields.DIAMETER) && !pipe.has(LiquidFields.PIPE_CONSTANT)) {
                mistakes.inElement(pipes, row, LiquidFields.DIAMETER, "give the inner diameter, such as \"150 mm\"");
            }
            if (pipe.number(LiquidFields.ROUGHNESS) >= pipe.number(LiquidFields.DIAMETER)) {
                mistakes.inElement(
                        pipes,
                        row,
                        LiquidFields.ROUGHNESS,
                        "must be less than the diameter; a bare number is in metres, so write \"0.1 mm\"");
            }
        }
    }

    public static void checkLocalLosses(Table links, Mistakes mistakes) {
        for (int row = 0; row < links.size(); row++) {
            Values link = links.values(row);
            if (link.number(LiquidFields.LOSS_COEFFICIENT) > 0 && !link.has(LiquidFields.DIAMETER)) {
                mistakes.inElement(
                        links, row, LiquidFields.DIAMETER, "give the diameter to which lossCoefficient refers");
            }
        }
    }
}
