package org.mes.gas.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Field;

/** Fields of a table of which a row may give only one. */
final class Choice {
    private final Table table;
    private final List<Field> options;
    private final boolean required;
    private final Mistakes mistakes;

    /** The options that any row gives. */
    private final List<Field> used = new ArrayList<>();

    Choice(Table table, List<Field> options, boolean required, Mistakes mistakes) {
        this.table = table;
        this.options = options;
        this.required = required;
        this.mistakes = mistakes;
        for (int i = 0; table.size() > 0 && i < options.size(); i++) {
            if (table.any(options.get(i))) {
                used.add(options.get(i));
            }
        }
    }

    /** Returns the option that a row gives, or the first if it gives none. */
    Field check(int row) {
        Values values = table.values(row);
        Field chosen = null;
        for (Field option : used) {
            if (values.has(option) && chosen == null) {
                chosen = option;
            } else if (values.has(option)) {
                mistakes.inElement(
                        table, row, option, "both " + chosen + " and " + option + " are given. Give only one of them");
            }
        }
        if (chosen == null && required) {
            mistakes.inElement(
                    table,
                    row,
                    options.get(0),
                    "give one of " + options.stream().map(Field::name).collect(Collectors.joining(", ")));
        }
        return chosen == null ? options.get(0) : chosen;
    }
}
