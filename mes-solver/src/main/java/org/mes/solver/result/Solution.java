package org.mes.solver.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Violation;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.topology.Removal;

/** Reads the quantities that users know from a system's solved variables. */
final class Solution {
    private final EquationSystem system;
    private final Removal removal;
    private final double[] x;
    private @Nullable List<ResultTable> tables;

    Solution(EquationSystem system, Removal removal, double[] x) {
        this.removal = removal;
        this.system = system;
        this.x = x;
    }

    /** An element that is out of service has no flows, and no other values at all. */
    static double whenOff(Field quantity) {
        return quantity.isFlow() ? 0 : Double.NaN;
    }

    OptionalDouble find(String element, String quantity) {
        Cell cell = system.find(element, quantity);
        if (cell != null && !removal.isUnsupplied(element)) {
            double value = removal.isOff(element) ? whenOff(cell.binding().field()) : cell.value(x);
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
        boolean idle = system.source().sections().stream()
                .flatMap(section -> section.tables().stream())
                .anyMatch(table ->
                        table.type().field(quantity).filter(Field::isFlow).isPresent()
                                && table.switchedOff().contains(element));
        return idle ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    synchronized List<ResultTable> tables() {
        if (tables == null) {
            List<ResultTable> all = new ArrayList<>();
            for (ValidSection section : system.source().sections()) {
                for (ColumnTable table : section.tables()) {
                    networkTable(section, table).ifPresent(all::add);
                }
            }
            Map<String, List<Place>> unitsByType = new LinkedHashMap<>();
            for (Place place : system.places()) {
                if (place.section().equals(ResultTable.COUPLINGS)) {
                    unitsByType
                            .computeIfAbsent(place.type().name(), type -> new ArrayList<>())
                            .add(place);
                }
            }
            unitsByType.values().forEach(units -> all.add(unitTable(units)));
            tables = List.copyOf(all);
        }
        return tables;
    }

    /** Empty for a table without rows. */
    private Optional<ResultTable> networkTable(ValidSection section, ColumnTable table) {
        if (table.size() == 0 && table.switchedOff().isEmpty()) {
            return Optional.empty();
        }
        var rows = new NetworkRows(system, section, table, removal, x);
        return rows.size() == 0
                ? Optional.empty()
                : Optional.of(new SolvedTable(system, rows, table.layout().reported(), x));
    }

    private ResultTable unitTable(List<Place> units) {
        var rows = new UnitRows(units, x);
        return new SolvedTable(system, rows, rows.quantities(), x);
    }

    List<EnergyBalance> balances() {
        return system.source().sections().stream()
                .map(section -> new EnergyBalance(
                        section.carrier().name(),
                        total(section, ElementType.Exchange.SUPPLIES, false),
                        total(section, ElementType.Exchange.SUPPLIES, true),
                        total(section, ElementType.Exchange.DRAWS, false),
                        total(section, ElementType.Exchange.DRAWS, true)))
                .toList();
    }

    private double total(ValidSection section, ElementType.Exchange exchange, boolean ports) {
        double sum = 0;
        for (ColumnTable table : section.tables()) {
            Binding energy = system.place(table).binding(section.carrier().energyQuantity());
            if (energy != null && table.type().exchange() == exchange) {
                for (int row = 0; row < table.size(); row++) {
                    sum += table.isPort(row) == ports && removal.takesPart(table, row) ? energy.value(row, x) : 0;
                }
            }
        }
        return sum;
    }

    /** Hands over each violated limit, with its warning. */
    void checkLimits(BiConsumer<Violation, Problem> found) {
        new LimitCheck(system, x, found).run(removal);
    }
}
