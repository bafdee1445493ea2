package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;
import org.mes.solver.goal.Goal;
import org.mes.solver.lists.Lists;

/** Turns a case as it was given into columns of SI values, or lists all its mistakes. Safe to share between threads. */
public final class Validator {
    private final Map<String, CarrierLayouts> carriers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, CouplingUnit> unitTypes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Validator(List<Carrier> carriers, List<CouplingUnit> units) {
        carriers.forEach(carrier -> this.carriers.put(carrier.name(), new CarrierLayouts(carrier)));
        units.forEach(unit -> unitTypes.put(unit.type(), unit));
    }

    /**
     * Validates a case, and reduces it to what is in service and supplied.
     *
     * @throws InvalidCaseException with every mistake, in the order of the files
     */
    public ValidCase validate(Case given) {
        return whole(given).inOperation();
    }

    /** The same without reducing it. */
    public WholeCase whole(Case given) {
        return validate(given, null);
    }

    /**
     * Reads a case's costs and {@code optimize} block, which a load flow neither needs nor spends time on.
     *
     * @throws InvalidCaseException with every mistake in them, or in the rest of the case
     */
    public Goal goal(Case given) {
        List<Goal> read = new ArrayList<>();
        validate(given, read::add);
        return read.get(0);
    }

    private WholeCase validate(Case given, @Nullable Consumer<Goal> goal) {
        List<Problem> problems = new ArrayList<>(given.problems());
        int size = given.couplings().size();
        for (Section section : given.sections()) {
            size += section.nodes().size()
                    + section.links().size()
                    + section.terminals().size();
        }
        Directory directory = new Directory(problems, size);
        List<SectionDraft> sections = collectSections(given, directory, problems);
        List<UnitDraft> units = collectUnits(given, directory, problems);
        units.forEach(UnitDraft::connect);
        sections.forEach(SectionDraft::read);
        units.forEach(UnitDraft::read);
        List<ValidControl> controls = new ControlReader(directory, sections, problems).read(given.controls());
        if (goal != null) {
            goal.accept(new GoalReader(directory, problems).read(given, tables(sections, units).stream()));
        }
        if (size == 0 && problems.stream().noneMatch(Problem::isError)) {
            problems.add(Problem.error("empty-case", "The case has no elements. Add a section with nodes.", List.of()));
        }
        problems.replaceAll(given.provenance()::reworded);
        if (Lists.any(problems, Problem::isError)) {
            problems.sort(
                    Comparator.comparing((Problem problem) -> problem.origin().file())
                            .thenComparingInt(problem -> problem.origin().line()));
            throw new InvalidCaseException(problems);
        }
        ValidCase whole = new ValidCase(
                Lists.map(sections, SectionDraft::whole),
                Lists.map(units, UnitDraft::valid),
                problems,
                List.of(),
                controls);
        Set<String> outOfService = new HashSet<>();
        tables(sections, units).forEach(table -> table.addOutOfService(outOfService));
        directory.clear();
        return new WholeCase(whole, outOfService);
    }

    private static List<TableDraft> tables(List<SectionDraft> sections, List<UnitDraft> units) {
        List<TableDraft> tables = new ArrayList<>();
        sections.forEach(section -> tables.addAll(section.tables));
        units.forEach(unit -> tables.add(unit.table));
        return tables;
    }

    /** The fields of each element and port by its id, and the settings of each section by its name. */
    public record Declared(Map<String, List<Field>> elements, Map<String, List<Field>> settings) {}

    /** What the elements of a valid case may be given, whether they are in service or not. */
    public Declared declared(Case given) {
        List<Problem> ignored = new ArrayList<>();
        Directory directory = new Directory(ignored, 0);
        List<SectionDraft> sections = collectSections(given, directory, ignored);
        List<UnitDraft> units = collectUnits(given, directory, ignored);
        units.forEach(UnitDraft::connect);
        Declared declared = new Declared(new LinkedHashMap<>(), new LinkedHashMap<>());
        sections.forEach(section -> declared.settings().put(section.carrier.name(), section.carrier.settings()));
        tables(sections, units)
                .forEach(table ->
                        table.elements.forEach(element -> declared.elements().put(element.id(), table.type.fields())));
        return declared;
    }

    private List<SectionDraft> collectSections(Case given, Directory directory, List<Problem> problems) {
        Map<String, SectionDraft> drafts = new LinkedHashMap<>();
        for (Section section : given.sections()) {
            CarrierLayouts known = carriers.get(section.carrier());
            if (known != null && !drafts.containsKey(known.carrier.name())) {
                SectionDraft draft = new SectionDraft(known, section, directory, problems);
                draft.collect(section);
                drafts.put(known.carrier.name(), draft);
                continue;
            }
            String name = section.carrier();
            problems.add((known == null
                            ? missingCarrier(name)
                            : Problem.error(
                                    "duplicate-section",
                                    "The section " + Spelling.quote(name) + " is given twice. Merge the two.",
                                    List.of()))
                    .inField(name)
                    .at(section.origin()));
            // Its elements exist, so naming them elsewhere is no further mistake.
            Stream.of(section.nodes(), section.links(), section.terminals())
                    .flatMap(List::stream)
                    .forEach(element -> directory.add(element, null, null, null));
        }
        return List.copyOf(drafts.values());
    }

    private Problem missingCarrier(String name) {
        String nearest = Spelling.nearest(name, carriers.keySet());

        String cure = nearest != null
                ? "Did you mean " + Spelling.quote(nearest) + "?"
                : "Add the module that provides it (mes-" + name.toLowerCase(Locale.ROOT)
                        + " or that of its family, or a plugin)"
                        + (carriers.isEmpty() ? "." : ", or use one of: " + String.join(", ", carriers.keySet()) + ".");
        return Problem.error(
                "unknown-carrier",
                "No carrier is installed for the section " + Spelling.quote(name) + ". " + cure,
                List.of());
    }

    private List<UnitDraft> collectUnits(Case given, Directory directory, List<Problem> problems) {
        List<UnitDraft> units = new ArrayList<>();
        for (Element element : given.couplings()) {
            Location place = Location.of(problems, element, "");
            CouplingUnit type = unitTypes.get(element.type());
            if (type == null) {
                String advice = unitTypes.isEmpty()
                        ? "Add the module mes-coupling, or a plugin."
                        : Spelling.advice(element.type(), unitTypes.keySet());
                place.mistake(
                        "unknown-type",
                        "type",
                        (element.type().isEmpty() ? "it is missing. " : "no such type of unit is installed. ")
                                + advice);
                directory.add(element, null, null, null);
            }
            UnitDraft unit = type == null ? null : UnitDraft.define(type, place, directory);
            if (unit != null) {
                unit.index = units.size();
                units.add(unit);
            }
        }
        return units;
    }
}
