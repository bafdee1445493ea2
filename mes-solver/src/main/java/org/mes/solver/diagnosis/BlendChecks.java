package org.mes.solver.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mes.api.carrier.BlendFields;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** Finds units that draw a blend and, for want of any word on it, supply the section's usual one. */
final class BlendChecks {
    private static final double NOTICEABLE_SHARE = 1e-3;

    private BlendChecks() {}

    static void check(EquationSystem system, AssembledUnit unit, double[] x, Consumer<Problem> problems) {
        for (AssembledUnit.PortFlow output : unit.ports()) {
            for (AssembledUnit.PortFlow input : unit.ports()) {
                if (output.declared().exchange() == ElementType.Exchange.SUPPLIES
                        && input.declared().exchange() == ElementType.Exchange.DRAWS
                        && output.energy().binding().section()
                                == input.energy().binding().section()
                        && output.declared().decided().isEmpty()
                        && output.energy().value(x) > 0) {
                    lostShare(system, input, output, x)
                            .ifPresent(share -> problems.accept(Problem.warning(
                                    "blend-lost",
                                    input.id() + " draws a blend with a " + share + ", but " + output.id()
                                            + " supplies none of it. If that is meant, name in the port what it supplies."
                                            + " Otherwise the unit must pass the blend on: see \"mes describe "
                                            + unit.source().type().name()
                                            + "\", or Port.blendOf for a unit of your own.",
                                    List.of(unit.source().id(), output.id()))));
                }
            }
        }
    }

    private static Optional<String> lostShare(
            EquationSystem system, AssembledUnit.PortFlow input, AssembledUnit.PortFlow output, double[] x) {
        ValidSection section =
                system.source().sections().get(input.energy().binding().section());
        List<Field> shares = section.carrier()
                .blend(section.settings(), Fields.EMPTY)
                .map(BlendFields::shares)
                .orElse(List.of());
        if (shares.isEmpty()
                || saysWhatItSupplies(table(section, output), output.energy().row(), shares)) {
            return Optional.empty();
        }
        String node = section.nodes()
                .id(table(section, input).firstNodes()[input.energy().row()]);
        for (Field share : shares) {
            Cell cell = system.find(node, share.name());
            if (cell != null && cell.value(x) > NOTICEABLE_SHARE) {
                return Optional.of(share + " of " + Dimension.NUMBER.format(cell.value(x)));
            }
        }
        return Optional.empty();
    }

    private static boolean saysWhatItSupplies(ColumnTable table, int row, List<Field> shares) {
        return Stream.concat(
                        shares.stream(),
                        table.type().fields().stream().filter(field -> field.kind() == Field.Kind.TEXT))
                .anyMatch(field -> DottedNames.gives(table.element(row).fields(), field.name()));
    }

    private static ColumnTable table(ValidSection section, AssembledUnit.PortFlow port) {
        int row = port.energy().row();
        return section.tables().stream()
                .filter(table -> row < table.size() && table.id(row).equals(port.id()))
                .findFirst()
                .orElseThrow();
    }
}
