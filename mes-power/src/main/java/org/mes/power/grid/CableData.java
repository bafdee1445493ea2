package org.mes.power.grid;

import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.power.schema.NameplateFields;

/** The pi section of a line from its length and its values per length. */
final class CableData {
    private CableData() {}

    static void addTo(PiSections sections, Table lines, double hertz) {
        double radiansPerSecond = 2 * Math.PI * hertz;
        add(sections.resistance, lines, NameplateFields.RESISTANCE_PER_LENGTH, 1);
        add(sections.reactance, lines, NameplateFields.REACTANCE_PER_LENGTH, 1);
        add(sections.reactance, lines, NameplateFields.INDUCTANCE_PER_LENGTH, radiansPerSecond);
        add(sections.conductance, lines, NameplateFields.CONDUCTANCE_PER_LENGTH, 1);
        add(sections.susceptance, lines, NameplateFields.CAPACITANCE_PER_LENGTH, radiansPerSecond);
        if (lines.any(NameplateFields.CIRCUITS)) {
            sections.inParallel(Columns.orElse(lines, NameplateFields.CIRCUITS, 1));
        }
    }

    private static void add(double[] total, Table lines, Field field, double factor) {
        if (lines.any(field)) {
            double[] perLength = Columns.orElse(lines, field, 0);
            double[] length = Columns.orElse(lines, NameplateFields.LENGTH, 0);
            for (int row = 0; row < total.length; row++) {
                total[row] += factor * perLength[row] * length[row];
            }
        }
    }
}
