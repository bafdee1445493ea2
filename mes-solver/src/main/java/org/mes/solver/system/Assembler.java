package org.mes.solver.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
        Set<String> read = new HashSet<>();
        source.units().forEach(unit -> unit.inputs().forEach(input -> read.add(input.element())));
        system.expectLookups(read);
        units.forEach(unit -> system.units.add(unit.addEquations()));
        return system;
    }
}
