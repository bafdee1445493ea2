package org.mes.solver.diagnosis;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** Finds units that a solution runs backwards or outside the range of a parameter. */
public final class UnitChecks {
    private static final double NEGLIGIBLE = 1e-7;

    private UnitChecks() {}

    public static void check(EquationSystem system, double[] x, Consumer<Problem> problems) {
        for (ValidUnit unit : system.source().units()) {
            for (String port : unit.oneWayPorts()) {
                Cell energy = energy(system, port);
                if (energy != null && runsBackwards(system, energy, x)) {
                    String message = unit.id() + " would have to run backwards: " + port + " carries "
                            + Dimension.POWER.format(energy.value(x))
                            + ". Lower the other supplies of its networks, or change the condition that sets it."
                            + " A control can turn them down as needed: let it \"move\" them and \"keep\": {\""
                            + port + "." + energy.binding().field().name() + "\": {\"min\": 0}}.";
                    problems.accept(Problem.error("runs-backwards", message, List.of(unit.id(), port)));
                    break;
                }
            }
            for (Field parameter : unit.parameters()) {
                double value = Objects.requireNonNull(system.find(unit.id(), parameter.name()))
                        .value(x);
                if (value < parameter.minimum() - NEGLIGIBLE || value > parameter.maximum() + NEGLIGIBLE) {
                    String message = unit.id() + " would need a " + parameter.name() + " of "
                            + parameter.dimension().format(value)
                            + ", which is outside its range. Change the flows that are fixed around it.";
                    problems.accept(Problem.error("out-of-range", message, List.of(unit.id()))
                            .inField(parameter.name()));
                }
            }
        }
    }

    private static @Nullable Cell energy(EquationSystem system, String port) {
        for (int section = 0; section < system.carriers().size(); section++) {
            Cell cell = system.find(
                    port, system.source().sections().get(section).carrier().energyQuantity());
            if (cell != null && cell.binding().section() == section) {
                return cell;
            }
        }
        return null;
    }

    private static boolean runsBackwards(EquationSystem system, Cell energy, double[] x) {
        return energy.value(x)
                < -NEGLIGIBLE * system.bases(energy.binding().section()).getOrDefault(Dimension.POWER, 1e6);
    }
}
