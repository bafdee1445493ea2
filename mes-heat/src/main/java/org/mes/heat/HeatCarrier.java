package org.mes.heat;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** District heating in which the return line mirrors the supply line. */
public final class HeatCarrier implements Carrier {
    private static final List<Field> FRICTION =
            List.of(HeatSchema.ROUGHNESS, HeatSchema.FANNING, HeatSchema.DARCY, HeatSchema.PIPE_CONSTANT);

    /** For the service loader. */
    public HeatCarrier() {}

    @Override
    public String name() {
        return "heat";
    }

    @Override
    public List<Field> settings() {
        return List.of(HeatSchema.WATER, HeatSchema.AMBIENT);
    }

    @Override
    public List<ElementType> types() {
        return List.of(
                HeatSchema.NODE,
                HeatSchema.PIPE,
                HeatSchema.VALVE,
                HeatSchema.PUMP,
                HeatSchema.LOAD,
                HeatSchema.SOURCE);
    }

    @Override
    public String energyQuantity() {
        return HeatSchema.HEAT.name();
    }

    @Override
    public void validate(Network network, Mistakes mistakes) {
        Table pipes = network.table(HeatSchema.PIPE);
        for (int row = 0; row < pipes.size(); row++) {
            Values pipe = pipes.values(row);
            List<Field> laws = FRICTION.stream().filter(pipe::has).toList();
            if (laws.size() != 1) {
                mistakes.inElement(
                        pipes,
                        row,
                        laws.isEmpty() ? HeatSchema.ROUGHNESS : laws.get(1),
                        "give exactly one of roughness, fanningFactor, darcyFactor and pipeConstant");
            }
            if (!pipe.has(HeatSchema.DIAMETER) && !pipe.has(HeatSchema.PIPE_CONSTANT)) {
                mistakes.inElement(pipes, row, HeatSchema.DIAMETER, "give the inner diameter, such as \"150 mm\"");
            }
            if (pipe.number(HeatSchema.ROUGHNESS) >= pipe.number(HeatSchema.DIAMETER)) {
                mistakes.inElement(
                        pipes,
                        row,
                        HeatSchema.ROUGHNESS,
                        "must be less than the diameter; a bare number is in metres, so write \"0.1 mm\"");
            }
        }
        Table valves = network.table(HeatSchema.VALVE);
        for (int row = 0; row < valves.size(); row++) {
            Values valve = valves.values(row);
            if (valve.number(HeatSchema.LOSS_COEFFICIENT) > 0 && !valve.has(HeatSchema.DIAMETER)) {
                mistakes.inElement(
                        valves, row, HeatSchema.DIAMETER, "give the diameter to which lossCoefficient refers");
            }
        }
    }

    @Override
    public boolean conducts(Table links, int row) {
        return !links.type().name().equals(HeatSchema.VALVE.name())
                || links.values(row).flag(HeatSchema.OPEN);
    }

    @Override
    public CarrierModel assemble(Network network, Assembly assembly) {
        return new HeatModel(network, assembly);
    }
}
