package org.mes.heat.circuit;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;

/** The rules for links that hold in the heat section and the water section alike. */
public final class LinkRules {
    private static final List<Field> FRICTION =
            List.of(LiquidFields.ROUGHNESS, LiquidFields.FANNING, LiquidFields.DARCY, LiquidFields.PIPE_CONSTANT);

    private LinkRules() {}

    public static void checkPipes(Table pipes, Mistakes mistakes) {
        double[][] friction = new double[FRICTION.size()][];
        Arrays.setAll(friction, law -> pipes.numbers(FRICTION.get(law)));
        double[] diameter = pipes.numbers(LiquidFields.DIAMETER);
        double[] roughness = pipes.numbers(LiquidFields.ROUGHNESS);
        double[] constant = pipes.numbers(LiquidFields.PIPE_CONSTANT);
        for (int row = 0; row < pipes.size(); row++) {
            int given = 0;
            for (double[] law : friction) {
                given += Double.isNaN(law[row]) ? 0 : 1;
            }
            if (given != 1) {
                List<Field> laws =
                        FRICTION.stream().filter(pipes.values(row)::has).toList();
                mistakes.inElement(
                        pipes,
                        row,
                        laws.isEmpty() ? LiquidFields.ROUGHNESS : laws.get(1),
                        "give exactly one of roughness, fanningFactor, darcyFactor and pipeConstant");
            }
            if (Double.isNaN(diameter[row]) && Double.isNaN(constant[row])) {
                mistakes.inElement(pipes, row, LiquidFields.DIAMETER, "give the inner diameter, such as \"150 mm\"");
            }
            if (roughness[row] >= diameter[row]) {
                mistakes.inElement(
                        pipes,
                        row,
                        LiquidFields.ROUGHNESS,
                        "must be less than the diameter; a bare number is in metres, so write \"0.1 mm\"");
            }
        }
    }

    public static void checkLocalLosses(Table links, Mistakes mistakes) {
        double[] loss = links.numbers(LiquidFields.LOSS_COEFFICIENT);
        double[] diameter = links.numbers(LiquidFields.DIAMETER);
        for (int row = 0; row < links.size(); row++) {
            if (loss[row] > 0 && Double.isNaN(diameter[row])) {
                mistakes.inElement(
                        links, row, LiquidFields.DIAMETER, "give the diameter to which lossCoefficient refers");
            }
        }
    }
}
