package org.mes.solver.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;

/** Takes one carrier's declarations. */
final class SectionAssembly implements Assembly {
    /** A limit that waits for the bases of its section. */
    private record DeclaredLimit(int equation, DeviceLimit limit, int held) {}

    private final List<DeclaredLimit> limits = new ArrayList<>();

    private final EquationSystem system;
    private final FormulaBlock conditions;
    private final ValidSection section;
    private final int index;
    private final Map<Dimension, Double> bases = new HashMap<>();

    /** Carriers declare much for one table before they turn to the next. */
    private @Nullable Place lastPlace;

    SectionAssembly(EquationSystem system, int index) {
        this.system = system;
        this.index = index;
        section = system.source().sections().get(index);
        conditions = new FormulaBlock(system);
    }

    void assemble() {
        int firstVariable = system.variables.size();
        int firstEquation = system.equations.size();
        int firstUnit = system.source().sections().size();
        for (ColumnTable table : section.tables()) {
            system.places.add(new Place(
                    section.carrier().name(), table, row -> table.unit(row) < 0 ? index : firstUnit + table.unit(row)));
        }
        CarrierModel model =
                section.nodes().size() == 0 ? start -> {} : section.carrier().assemble(section, this);
        system.carriers.add(model);
        system.addModel(model);
        system.blocks.add(conditions);
        Map<Dimension, Double> users = new HashMap<>(section.bases());
        Double pressure = users.get(Dimension.PRESSURE);
        if (pressure != null) {
            users.putIfAbsent(Dimension.PRESSURE_DIFFERENCE, pressure);
            users.putIfAbsent(Dimension.SQUARED_PRESSURE, pressure * pressure);
        }
        system.variables.settleBases(firstVariable, users, bases);
        system.equations.settleBases(firstEquation, users, bases);
        bases.putAll(users);
        system.sectionBases.add(bases);
        int fixed = system.fixed.get(firstVariable, system.variables.size()).cardinality();
        system.sectionFreedom.add(
                system.variables.size() - firstVariable - fixed - (system.equations.size() - firstEquation));
        limits.forEach(this::addBranch);
    }

    private void addBranch(DeclaredLimit declared) {
        DeviceLimit limit = declared.limit();
        double usual = limit.dimension().equals(system.equations.dimension(declared.equation()))
                ? system.equations.base(declared.equation())
                : bases.getOrDefault(limit.dimension(), 1.0);
        system.addBranch(
                declared.equation(),
                new LimitedEquation.Branch(limit, declared.held(), limit.base().orElse(usual)));
    }

    private Place place(Table table) {
        if (lastPlace == null || !table.equals(lastPlace.table())) {
            lastPlace = system.place(table);
        }
        return lastPlace;
    }

    @Override
    public int[] variables(Table table, Field quantity) {
        Place place = place(table);
        double[] given = table.numbers(quantity);
        int[] variables = system.addQuantities(place, quantity, given);
        bind(
                table,
                new Binding(
                        index,
                        quantity,
                        Formula.of(variables),
                        row -> variables[row],
                        new SetPoints(variables, given)));
        return variables;
    }

    @Override
    public int variable(Table table, int row, String name, Dimension dimension) {
        return system.addVariable(place(table), row, name, dimension, Double.NaN);
    }

    @Override
    public int mode(Table table, int row, double initial) {
        return system.addVariable(place(table), row, "mode", Dimension.NUMBER, initial);
    }

    @Override
    public int switchable(Table links, int row) {
        int variable = mode(links, row, 1);
        place(links).setServiceSwitch(row, variable);
        return variable;
    }

    @Override
    public void alternative(Table table, Field quantity, int[] variables, Formula formula) {
        bindFormula(table, quantity, formula, row -> variables[row]);
    }

    @Override
    public void derive(Table table, Field quantity, Formula formula) {
        bindFormula(table, quantity, formula, Binding.Rows.NONE);
    }

    private void bindFormula(Table table, Field quantity, Formula formula, Binding.Rows main) {
        if (quantity.kind() != Field.Kind.QUANTITY || !table.any(quantity)) {
            bind(table, new Binding(index, quantity, formula, main, Binding.Rows.NONE));
            return;
        }
        Place place = place(table);
        double[] given = table.numbers(quantity);
        int[] targets = new int[table.size()];
        Binding binding = new Binding(index, quantity, formula, main, new SetPoints(targets, given));
        for (int row = 0; row < targets.length; row++) {
            targets[row] = Double.isNaN(given[row]) ? -1 : system.addQuantity(place, row, quantity, given[row]);
            if (targets[row] >= 0) {
                int equation =
                        system.addEquation(place, row, "given " + quantity.name(), quantity.dimension(), main.at(row));
                conditions.addEquation(equation, formula, row, targets[row]);
                system.conditions.add(new EquationSystem.Condition(new Cell(binding, row), targets[row]));
                if (!bases.containsKey(quantity.dimension())) {
                    system.equations.setBase(equation, given[row]);
                }
                if (main.at(row) >= 0) {
                    system.pinned.set(main.at(row));
                }
            }
        }
        bind(table, binding);
    }

    private void bind(Table table, Binding binding) {
        place(table).bind(binding);
        double[] starts = ((ColumnTable) table).starts(binding.field());
        for (int row = 0; starts != null && row < table.size(); row++) {
            if (!Double.isNaN(starts[row])) {
                system.starts.add(new EquationSystem.Estimate(new Cell(binding, row), starts[row]));
            }
        }
    }

    @Override
    public int equation(Table table, int row, String name, Dimension dimension, int pivot) {
        return system.addEquation(place(table), row, name, dimension, pivot);
    }

    @Override
    public void term(int equation, Formula formula, int row) {
        conditions.addEquation(equation, formula, row, -1);
    }

    @Override
    public int limit(int equation, DeviceLimit limit) {
        int held = system.addHeldVariable(equation, limit);
        limits.add(new DeclaredLimit(equation, limit, held));
        return held;
    }

    @Override
    public int setPoint(Table table, Field quantity, int row) {
        Binding binding = place(table).binding(quantity.name());
        if (binding == null) {
            throw new IllegalArgumentException(table.id(row) + " has no variable for " + quantity.name());
        }
        return system.addSetPoint(new Cell(binding, row));
    }

    @Override
    public void block(Block block) {
        system.blocks.add(block);
    }

    @Override
    public void initial(int variable, double value) {
        if (!system.fixed.get(variable)) {
            system.initial[variable] = value;
        }
    }

    @Override
    public boolean isFixed(int variable) {
        return system.isPinned(variable);
    }

    @Override
    public void base(Dimension dimension, double base) {
        if (base > 0 && Double.isFinite(base)) {
            bases.put(dimension, base);
        }
    }

    @Override
    public void variableBase(int variable, double base) {
        system.variables.setBase(variable, base);
    }

    @Override
    public void equationBase(int equation, double base) {
        system.equations.setBase(equation, base);
    }

    @Override
    public void needsReference(Field quantity, int[] variables) {
        system.references.add(new EquationSystem.Reference(index, quantity, node -> variables[node]));
    }
}
