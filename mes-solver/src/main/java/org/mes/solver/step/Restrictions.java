package org.mes.solver.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.model.Quantity;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.Limit;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedForms;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/** Collects the bounds of a step other than the ranges of its choices. */
final class Restrictions {
    /** Those that are part of the formulation. */
    final List<Restriction> imposed = new ArrayList<>();

    /**
     * Physical bounds that are imposed only once an optimum passes them. Most follow from others or leave no room, which
     * would split the worth of a bound or hamper the search.
     */
    private final List<Restriction> watched = new ArrayList<>();

    private final StepProblem step;
    private final EquationSystem system;

    Restrictions(StepProblem step) {
        this.step = step;
        system = step.system();
        for (ValidSection section : system.source().sections()) {
            for (ColumnTable table : section.tables()) {
                Place place = system.place(table);
                for (Limit limit : table.limits()) {
                    Binding binding = place.binding(limit.quantity());
                    addLimit(
                            table.id(limit.row()),
                            binding == null ? null : new Cell(binding, limit.row()),
                            limit.min(),
                            limit.max());
                }
            }
        }
        for (ValidUnit unit : system.source().units()) {
            unit.limits()
                    .forEach(limit ->
                            addLimit(unit.id(), system.find(unit.id(), limit.quantity()), limit.min(), limit.max()));
        }
        Set<String> waived = step.goal().waived().stream().map(Quantity::name).collect(Collectors.toSet());
        imposed.removeIf(
                limit -> !waived.isEmpty() && waived.contains(limit.quantity().name()));
        for (Bound bound : step.goal().bounds()) {
            addLimit(bound.quantity().element(), WorkingCase.cell(system, bound.quantity()), bound.min(), bound.max());
        }
        addPhysical();
    }

    private void addLimit(String element, @Nullable Cell cell, double min, double max) {
        if (cell != null) {
            imposed.add(restriction(Restriction.Kind.LIMIT, element, cell, min, max));
        }
    }

    private Restriction restriction(Restriction.Kind kind, String element, Cell cell, double min, double max) {
        return Restriction.of(kind, new Quantity(element, cell.binding().field()), cell, min, max, step);
    }

    private void addPhysical() {
        Set<String> bounded = new HashSet<>();
        step.goal().decided().forEach(quantity -> bounded.add(quantity.element()));
        imposed.stream()
                .filter(limit -> limit.min() >= 0)
                .forEach(limit -> bounded.add(limit.quantity().element()));
        system.source().controls().stream()
                .filter(ValidControl::inService)
                .flatMap(control -> control.bounds().stream())
                .filter(bound -> bound.min() >= 0)
                .forEach(bound -> bounded.add(bound.quantity().element()));
        system.units().forEach(unit -> addOneWayPorts(unit, bounded));
        for (CarrierModel model : system.carriers()) {
            model.physicalRanges((element, quantity, min, max) -> {
                Cell cell = system.find(element, quantity.name());
                if (cell != null) {
                    watched.add(restriction(Restriction.Kind.PHYSICAL, element, cell, min, max));
                }
            });
        }
        Symbols variables = system.variables();
        for (int variable = 0; variable < variables.size(); variable++) {
            Binding binding = system.isNamed(variable) && !system.isFixed(variable)
                    ? variables.place(variable).binding(variables.name(variable))
                    : null;
            if (binding != null
                    && (Double.isFinite(binding.field().minimum())
                            || Double.isFinite(binding.field().maximum()))) {
                Cell cell = new Cell(binding, variables.row(variable));
                watched.add(restriction(
                        Restriction.Kind.PHYSICAL,
                        variables.element(variable),
                        cell,
                        binding.field().minimum(),
                        binding.field().maximum()));
            }
        }
    }

    /** A unit that balances a network is easily driven backwards, so one of its outputs is bounded from the start. */
    private void addOneWayPorts(AssembledUnit unit, Set<String> bounded) {
        boolean balances = unit.ports().stream()
                .noneMatch(port -> bounded.contains(port.id()) || FixedForms.of(system, port.energy()) >= 0);
        for (AssembledUnit.PortFlow port : unit.ports()) {
            if (!port.declared().isReversible()) {
                boolean leads = balances && port.declared().exchange() == ElementType.Exchange.SUPPLIES;
                (leads ? imposed : watched)
                        .add(restriction(
                                Restriction.Kind.PHYSICAL, port.id(), port.energy(), 0, Double.POSITIVE_INFINITY));
                balances &= !leads;
            }
        }
    }

    /** The names of the watched bounds that some values pass, one for each element. */
    Collection<String> passed(double[] x) {
        Map<String, String> byElement = new HashMap<>();
        watched.stream()
                .filter(bound -> bound.excess(bound.function().value(x)) > Restriction.TOLERANCE / 100)
                .forEach(bound -> byElement.putIfAbsent(
                        bound.quantity().element(), bound.quantity().name()));
        return byElement.values();
    }

    void impose(Set<String> names) {
        watched.stream()
                .filter(bound -> names.contains(bound.quantity().name()))
                .forEach(imposed::add);
        watched.removeIf(bound -> names.contains(bound.quantity().name()));
    }
}
