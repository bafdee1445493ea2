package org.mes.solver.validate;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mes.api.model.Change;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.topology.Topology;

/** A case without mistakes, before what is out of service or unsupplied is left out. */
public record WholeCase(ValidCase all, Set<String> outOfService) {
    public ValidCase inOperation() {
        return new Topology(all, outOfService).reduced();
    }

    /** The case after changes that only take links out, which need no new validation; empty for any others. */
    public Optional<WholeCase> after(List<Change> changes) {
        Set<String> out = new HashSet<>();
        for (Change change : changes) {
            if (!change.equals(Change.outage(change.element()))) {
                return Optional.empty();
            }
            out.add(change.element());
        }
        // Validation does not warn of what is out of service.
        boolean warnedOf = all.warnings().stream().anyMatch(warning -> !Collections.disjoint(out, warning.elements()));
        if (!out.isEmpty() && (warnedOf || !areLinks(out))) {
            return Optional.empty();
        }
        out.addAll(outOfService);
        return Optional.of(new WholeCase(all, out));
    }

    private boolean areLinks(Set<String> ids) {
        int found = 0;
        for (ValidSection section : all.sections()) {
            for (ColumnTable table : section.tables()) {
                for (int row = 0; table.type().category() == ElementType.Category.LINK && row < table.size(); row++) {
                    found += !table.isPort(row) && ids.contains(table.id(row)) ? 1 : 0;
                }
            }
        }
        return found == ids.size();
    }
}
