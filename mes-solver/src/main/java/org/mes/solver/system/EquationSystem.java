package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;

/** The variables, equations and blocks of one case, as the assembler leaves them. */
public final class EquationSystem {
    /** A quantity that each island of a section needs fixed at some node. */
    public record Reference(int section, Field quantity, Binding.Rows variables) {}

    /** A value that the case gives for a quantity that is not a variable itself. */
    public record Condition(Cell cell, int variable) {}

    /** A start value that the case gives. */
    public record Estimate(Cell cell, double value) {}

    final Symbols variables;
    final Symbols equations;
    final List<Block> blocks = new ArrayList<>();
    final List<CarrierModel> carriers = new ArrayList<>();
    final List<CarrierModel> models = new ArrayList<>();
    final List<Place> places = new ArrayList<>();

    final List<Map<Dimension, Double>> sectionBases = new ArrayList<>();
    final List<Integer> sectionFreedom = new ArrayList<>();
    final List<Reference> references = new ArrayList<>();
    final List<Condition> conditions = new ArrayList<>();
    final List<UnitTerm> unitEquations = new ArrayList<>();
    final List<AssembledUnit> units = new ArrayList<>();
    final List<Estimate> starts = new ArrayList<>();
    final BitSet fixed = new BitSet();
    final BitSet pinned = new BitSet();
    final BitSet flows = new BitSet();
    final BitSet named = new BitSet();
    double[] initial;
    int[] pivots;

    private final Map<Integer, LimitedEquation> limited = new TreeMap<>();
    private final ValidCase source;
    private final Map<String, Located> index = new HashMap<>();

    private final List<String> furtherOwners = new ArrayList<>();

    private boolean indexedAll;

    private record Located(Place place, int row) {}

    EquationSystem(ValidCase source) {
        this.source = source;
        int elements = 16;
        for (ValidSection section : source.sections()) {
            for (ColumnTable table : section.tables()) {
                elements += table.size();
            }
        }
        variables = new Symbols(2 * elements);
        equations = new Symbols(elements);
        initial = new double[2 * elements];
        pivots = new int[elements];
    }

    public int addVariable(Place place, int row, String name, Dimension dimension, double value) {
        int variable = variables.add(place, row, name, dimension);
        if (variable == initial.length) {
            initial = Arrays.copyOf(initial, 2 * variable);
        }
        fix(variable, value);
        return variable;
    }

    private void fix(int variable, double value) {
        if (!Double.isNaN(value)) {
            initial[variable] = value;
            fixed.set(variable);
            pinned.set(variable);
        }
    }

    /** Adds a variable that users know by name, and so can fix or free. */
    public int addQuantity(Place place, int row, Field field, double value) {
        int variable = addVariable(place, row, field.name(), field.dimension(), value);
        named.set(variable);
        if (field.isFlow()) {
            flows.set(variable);
        }
        return variable;
    }

    /** The same for all rows of a place. */
    int[] addQuantities(Place place, Field field, double[] values) {
        int first = variables.addAll(place, field.name(), field.dimension());
        int end = variables.size();
        if (end > initial.length) {
            initial = Arrays.copyOf(initial, 2 * end);
        }
        named.set(first, end);
        flows.set(first, end, field.isFlow());
        int[] added = new int[end - first];
        for (int row = 0; row < added.length; row++) {
            added[row] = first + row;
            fix(first + row, values[row]);
        }
        return added;
    }

    public int addEquation(Place place, int row, String name, Dimension dimension, int pivot) {
        int equation = equations.add(place, row, name, dimension);
        if (equation == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * equation);
        }
        pivots[equation] = pivot;
        return equation;
    }

    public void addBlock(Block block) {
        blocks.add(block);
    }

    /** Lets an equation give way to a limit, whose base is by default the equation's. Returns its held variable. */
    public int addLimit(int equation, DeviceLimit limit) {
        int held = addHeldVariable(equation, limit);
        addBranch(equation, new LimitedEquation.Branch(limit, held, limit.base().orElse(equations.base(equation))));
        return held;
    }

    int addHeldVariable(int equation, DeviceLimit limit) {
        double held = limit.isHeldAtStart() ? 1 : 0;
        int variable = addVariable(equations.place(equation), equations.row(equation), "mode", Dimension.NUMBER, held);
        variables.setBase(variable, 1);
        return variable;
    }

    void addBranch(int equation, LimitedEquation.Branch branch) {
        limited.computeIfAbsent(equation, key -> new LimitedEquation(key, equations.row(key), new ArrayList<>()))
                .limits()
                .add(branch);
    }

    /** Has a fixed variable solved for. It stays pinned, so that the carriers start from its given value. */
    public void release(int variable) {
        fixed.clear(variable);
    }

    /** Moves a quantity's given value to a new fixed variable, which it returns, and has the quantity solved for. */
    public int addSetPoint(Cell cell) {
        Field field = cell.binding().field();
        int variable = cell.binding().given().at(cell.row());
        if (!(cell.binding().given() instanceof SetPoints setPoints) || variable < 0 || !fixed.get(variable)) {
            throw new IllegalArgumentException("No value of " + field.name() + " is given that could be a set point");
        }
        int setPoint = addQuantity(variables.place(variable), cell.row(), field, initial[variable]);
        variables.setBase(setPoint, variables.base(variable));
        setPoints.set(cell.row(), setPoint);
        release(variable);
        named.clear(variable);
        return setPoint;
    }

    /** Adds a model that has no section. It starts after the carriers. */
    public void addModel(CarrierModel model) {
        models.add(model);
    }

    /** The carriers' models, then those without a section. */
    public List<CarrierModel> models() {
        return models;
    }

    /** The complementarity conditions, in the order of their equations. */
    public List<LimitedEquation> limitedEquations() {
        return List.copyOf(limited.values());
    }

    public @Nullable Cell find(String element, String quantity) {
        Located located = locate(element);
        Binding binding = located == null ? null : located.place().binding(quantity);
        return located == null || binding == null ? null : new Cell(binding, located.row());
    }

    /** All quantities of an element that takes part. */
    List<Cell> cells(String element) {
        Located located = Objects.requireNonNull(locate(element));
        return located.place().bindings().stream()
                .map(binding -> new Cell(binding, located.row()))
                .toList();
    }

    /** The variable that takes a link out of service, or -1. */
    int serviceSwitch(String link) {
        Located located = locate(link);
        return located == null ? -1 : located.place().serviceSwitch(located.row());
    }

    /** Whether an element is in service and supplied. */
    public boolean takesPart(String element) {
        return locate(element) != null;
    }

    /** Whether an element has a quantity, which some have only with further fields. */
    public boolean has(Cell cell) {
        if (cell.main() >= 0) {
            return true;
        }
        if (!Double.isNaN(cell.binding().formula().evaluate(cell.row(), initial, Formula.Gradient.NONE))) {
            return true;
        }
        boolean[] depends = {false};
        cell.binding().formula().evaluate(cell.row(), initial, (variable, slope) -> depends[0] = true);
        return depends[0];
    }

    /** Adds the place of a single element. */
    synchronized void addPlace(Place place) {
        places.add(place);
        index.put(place.id(0), new Located(place, 0));
    }

    /** Adds an owner after the sections and units, and returns its number. */
    int addOwner(String name) {
        furtherOwners.add(name);
        return owners() - 1;
    }

    /** Whether an owner is neither a section nor a unit. Its values, such as a control's bounds, are always given. */
    public boolean isAdded(int owner) {
        return owner >= owners() - furtherOwners.size();
    }

    public int owners() {
        return source.sections().size() + source.units().size() + furtherOwners.size();
    }

    /** Indexes these elements alone, which spares most solves an index of all. */
    void expectLookups(Set<String> elements) {
        if (!elements.isEmpty()) {
            index(elements::contains);
        }
    }

    private synchronized @Nullable Located locate(String element) {
        Located located = index.get(element);
        if (located != null || indexedAll) {
            return located;
        }
        index(any -> true);
        indexedAll = true;
        return index.get(element);
    }

    private void index(Predicate<String> wanted) {
        for (Place place : places) {
            for (int row = 0; row < place.size(); row++) {
                if (wanted.test(place.id(row))) {
                    index.put(place.id(row), new Located(place, row));
                }
            }
        }
    }

    public ValidCase source() {
        return source;
    }

    public Symbols variables() {
        return variables;
    }

    public Symbols equations() {
        return equations;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public List<CarrierModel> carriers() {
        return carriers;
    }

    public List<Place> places() {
        return places;
    }

    /** The tables' places are few, and come first. */
    public Place place(Table table) {
        for (Place place : places) {
            if (table.equals(place.table())) {
                return place;
            }
        }
        throw new IllegalArgumentException("The table of " + table.type() + " is not part of this case");
    }

    public Map<Dimension, Double> bases(int section) {
        return sectionBases.get(section);
    }

    public List<Reference> references() {
        return references;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    public List<AssembledUnit> units() {
        return units;
    }

    public List<UnitTerm> unitEquations() {
        return unitEquations;
    }

    /** The user's start values. */
    public List<Estimate> starts() {
        return starts;
    }

    /** A copy of the set of fixed variables. */
    public BitSet fixed() {
        return (BitSet) fixed.clone();
    }

    public boolean isFixed(int variable) {
        return fixed.get(variable);
    }

    /** Whether a variable is fixed, itself or through an alternative form. */
    public boolean isPinned(int variable) {
        return pinned.get(variable);
    }

    /** Whether users know a variable by its name. */
    public boolean isNamed(int variable) {
        return named.get(variable);
    }

    /** Whether a variable is a flow that the case fixes. */
    public boolean isDemand(int variable) {
        return flows.get(variable) && fixed.get(variable);
    }

    /** The values before any start is estimated, with the fixed flows at a share of their size. */
    public double[] initial(double loadShare) {
        double[] x = Arrays.copyOf(initial, variables.size());
        if (loadShare != 1) {
            // A flow that has been released starts from its given value too.
            flows.stream().filter(pinned::get).forEach(variable -> x[variable] *= loadShare);
        }
        return x;
    }

    /** The array from which those are copied, to change. Adding a variable may replace it. */
    public double[] initialValues() {
        return initial;
    }

    /** Whether every model takes a solution for one that a network would run at. */
    public boolean isOperatingPoint(double[] x) {
        for (CarrierModel model : models) {
            if (!model.isOperatingPoint(x)) {
                return false;
            }
        }
        return true;
    }

    /** How many more unknowns than equations a section declared, with its ports: as many as the units must decide. */
    public int freedom(int section) {
        return sectionFreedom.get(section);
    }

    public int pivot(int equation) {
        return pivots[equation];
    }

    public String ownerName(int owner) {
        int sections = source.sections().size();
        if (isAdded(owner)) {
            return furtherOwners.get(owner - sections - source.units().size());
        }
        return owner < sections
                ? source.sections().get(owner).carrier().name()
                : source.units().get(owner - sections).id();
    }
}
