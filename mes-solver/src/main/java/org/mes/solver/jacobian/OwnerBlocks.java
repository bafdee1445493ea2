package org.mes.solver.jacobian;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mes.api.result.JacobianBlock;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.system.EquationSystem;

/** The Jacobian's bordered block form. */
public final class OwnerBlocks {
    private OwnerBlocks() {}

    /** The blocks by owner: every diagonal one, and those others that hold entries. */
    public static List<JacobianBlock> of(EquationSystem system, SparsePattern pattern) {
        int[] unknowns = IntStream.range(0, system.variables().size())
                .filter(variable -> !system.isFixed(variable))
                .toArray();
        int owners = system.owners();
        int[] rows = new int[owners];
        int[] columns = new int[owners];
        int[] own = new int[owners];
        int[] ownerOfRow = new int[pattern.rows()];
        for (int row = 0; row < ownerOfRow.length; row++) {
            ownerOfRow[row] = system.equations().owner(row);
            rows[ownerOfRow[row]]++;
        }
        Map<Long, Integer> entries = new TreeMap<>();
        for (int column = 0; column < unknowns.length; column++) {
            int owner = system.variables().owner(unknowns[column]);
            columns[owner]++;
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                int other = ownerOfRow[pattern.rowIndex()[entry]];
                if (other == owner) {
                    own[owner]++;
                } else {
                    entries.merge((long) other * owners + owner, 1, Integer::sum);
                }
            }
        }
        for (int owner = 0; owner < owners; owner++) {
            entries.put((long) owner * owners + owner, own[owner]);
        }
        List<JacobianBlock> found = new ArrayList<>();
        entries.forEach((pair, count) -> {
            int row = (int) (pair / owners);
            int column = (int) (pair % owners);
            found.add(new JacobianBlock(
                    system.ownerName(row), system.ownerName(column), rows[row], columns[column], count));
        });
        return List.copyOf(found);
    }
}
