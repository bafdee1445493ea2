package org.mes.gas.check;

import java.util.List;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** The rules of a gas section that span several fields. */
public final class GasRules {
    private static final List<Field> FRICTIONS = List.of(
            GasTypes.ROUGHNESS,
            GasTypes.FANNING_FACTOR,
            GasTypes.DARCY_FACTOR,
            GasTypes.FRICTION,
            GasTypes.PIPE_CONSTANT);
    private static final List<Field> MODES = List.of(
            GasTypes.RATIO,
            GasTypes.PRESSURE_RISE,
            GasTypes.SQUARED_PRESSURE_RISE,
            GasTypes.INLET_PRESSURE,
            GasTypes.OUTLET_PRESSURE,
            GasTypes.MASS_FLOW,
            GasTypes.STANDARD_FLOW,
            GasTypes.SHAFT_POWER,
            GasTypes.CURVE);
    private static final List<Field> RESISTANCES = List.of(GasTypes.DRAG_FACTOR, GasTypes.PRESSURE_LOSS);

    private final Network network;
    private final Mistakes mistakes;

    public GasRules(Network network, Mistakes mistakes) {
        this.network = network;
        this.mistakes = mistakes;
    }

    public void check() {
        network.settings().namedGroups(GasSettings.GASES).forEach(this::checkGas);
        checkNodes();
        checkPipes();
        Table resistors = network.table(GasTypes.RESISTOR);
        Choice resistances = new Choice(resistors, RESISTANCES, true, mistakes);
        for (int row = 0; row < resistors.size(); row++) {
            resistances.check(row);
            needs(resistors, row, GasTypes.DRAG_FACTOR, GasTypes.DIAMETER);
        }
        Table compressors = network.table(GasTypes.COMPRESSOR);
        Choice modes = new Choice(compressors, MODES, false, mistakes);
        for (int row = 0; row < compressors.size(); row++) {
            modes.check(row);
            needs(compressors, row, GasTypes.SHAFT_POWER, GasTypes.EFFICIENCY);
            Values given = compressors.values(row);
            if (given.flag(GasTypes.REVERSE_BYPASS) && !given.has(GasTypes.RATIO) && !given.has(GasTypes.CURVE)) {
                mistakes.inElement(
                        compressors,
                        row,
                        GasTypes.REVERSE_BYPASS,
                        "this needs a ratio or a curve. Give one, or make it false");
            }
            if (given.flag(GasTypes.REVERSE_BYPASS) && given.flag(NonReturn.FIELD)) {
                mistakes.inElement(
                        compressors,
                        row,
                        NonReturn.FIELD,
                        "this stops the reverse flow that reverseBypass lets pass. Give only one of them");
            }
        }
        Table sources = network.table(GasTypes.SOURCE);
        List<String> known = Gas.names(network.settings());
        for (int row = 0; row < sources.size(); row++) {
            String gas = sources.values(row).text(GasTypes.GAS);
            if (!gas.isEmpty() && !known.contains(gas)) {
                mistakes.inElement(
                        sources,
                        row,
                        GasTypes.GAS,
                        "there is no gas \"" + gas + "\". Use one of " + String.join(", ", known)
                                + ", or define it under gases");
            }
            checkAdmixtures(sources, row, known);
        }
    }

    private void checkAdmixtures(Table sources, int row, List<String> gases) {
        Values source = sources.values(row);
        String rest = Gas.nameOf(source, network.settings());
        double sum = 0;
        for (String gas : gases) {
            Field fraction = GasTypes.admixture(gas);
            if (!source.has(fraction)) {
                continue;
            }
            sum += source.number(fraction);
            if (gas.equals(rest)) {
                mistakes.inElement(
                        sources,
                        row,
                        fraction,
                        gas + " is the source's own gas, which makes up the rest. Leave this out");
            } else if (sum > 1 + 1e-12) {
                mistakes.inElement(sources, row, fraction, "the fractions add up to more than 1. Lower them");
                return;
            }
        }
    }

    private void checkGas(String name, Values given) {
        if (!GasTypes.BUILT_IN.contains(name)
                && !(given.has(GasSettings.SPECIFIC_GRAVITY) && given.has(GasSettings.HEATING_VALUE))) {
            mistakes.inSettings(GasSettings.GASES, "give \"" + name + "\" both a specificGravity and a heatingValue");
        }
        checkCompressibility(name, given.matrix(GasSettings.COMPRESSIBILITY_TABLE));
        Gas gas = Gas.named(name, network.settings());
        if (gas.cv() >= gas.cp()) {
            mistakes.inSettings(GasSettings.GASES, "give \"" + name + "\" a cp that is larger than its cv");
        }
    }

    private void checkCompressibility(String name, double[][] points) {
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != 2 || points[i][1] <= 0 || (i > 0 && points[i][0] <= points[i - 1][0])) {
                mistakes.inSettings(
                        GasSettings.GASES,
                        "give the compressibilityTable of \"" + name
                                + "\" pairs of a pressure in Pa and a factor above zero, by rising pressure");
                return;
            }
        }
    }

    private void checkNodes() {
        Table nodes = network.nodes();
        double[] gauge = nodes.numbers(GasTypes.GAUGE_PRESSURE);
        double[] height = nodes.numbers(GasTypes.HEIGHT);
        for (int row = 0; row < gauge.length; row++) {
            if (gauge[row] < 0 && gauge[row] + Atmosphere.at(height[row]) <= 0) {
                mistakes.inElement(nodes, row, GasTypes.GAUGE_PRESSURE, "this is below vacuum. Give a higher pressure");
            }
        }
    }

    private void checkPipes() {
        Table pipes = network.table(GasTypes.PIPE);
        double[] roughness = pipes.numbers(GasTypes.ROUGHNESS);
        double[] diameter = pipes.numbers(GasTypes.DIAMETER);
        double[] length = pipes.numbers(GasTypes.LENGTH);
        boolean anyExponent = pipes.any(GasTypes.FLOW_EXPONENT);
        Choice frictions = new Choice(pipes, FRICTIONS, true, mistakes);
        for (int row = 0; row < pipes.size(); row++) {
            Field friction = frictions.check(row);
            if (anyExponent) {
                needs(pipes, row, GasTypes.FLOW_EXPONENT, GasTypes.PIPE_CONSTANT);
            }
            if (!friction.equals(GasTypes.PIPE_CONSTANT)) {
                if (Double.isNaN(length[row] + diameter[row])) {
                    needs(pipes, row, friction, GasTypes.LENGTH);
                    needs(pipes, row, friction, GasTypes.DIAMETER);
                }
            } else if (pipes.values(row).has(GasTypes.LOSS_COEFFICIENT)) {
                mistakes.inElement(
                        pipes,
                        row,
                        GasTypes.LOSS_COEFFICIENT,
                        "a pipeConstant includes all losses. Leave out lossCoefficient");
            }
            if (roughness[row] >= diameter[row] / 2) {
                mistakes.inElement(
                        pipes,
                        row,
                        GasTypes.ROUGHNESS,
                        "the roughness fills the bore. A bare number is in metres: write it like \"0.05 mm\"");
            }
        }
    }

    private void needs(Table table, int row, Field given, Field needed) {
        Values values = table.values(row);
        if (!values.has(needed) && values.has(given)) {
            mistakes.inElement(table, row, needed, "give " + needed + " too, since " + given + " needs it");
        }
    }
}
