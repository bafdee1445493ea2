package org.mes.solver.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidUnit;

/** Joins the carriers' blocks and one block per unit into one system. */
public final class Assembler {
    private Assembler() {}

    public static EquationSystem assemble(ValidCase source) {
        EquationSystem system = new EquationSystem(source);
        for (int section = 0; section < source.sections().size(); section++) {
            new SectionAssembly(system, section).assemble();
        }
        List<UnitAssembly> units = new ArrayList<>();
        for (ValidUnit unit : source.units()) {
            units.add(new UnitAssembly(system, unit, source.sections().size() + units.size()));
        }
        system.expectLookups(source.units().stream()
                .flatMap(unit -> unit.inputs().stream())
                .map(Input::element)
                .collect(Collectors.toSet()));
        units.forEach(unit -> system.units.add(unit.addEquations()));
        return system;
    }
}
