package org.mes.io.defaults;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;

/** Completes the elements of a case: first from the catalog, then from the defaults for their type. */
public final class Defaults {
    /** The name of the defaults, in a section for its elements and in the case for its units. */
    public static final String NAME = "defaults";

    private static final int DEEPEST_LIKE = 16;
    private static final int MOST_INHERITED = 100;

    private final TypeCatalog catalog;
    private final Supplier<Declarations> declarations;
    private final Set<String> complete;
    private final String file;
    private final Map<String, List<Element>> unknown = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    /**
     * For the case in one file.
     *
     * @param complete the ids that take no defaults, since they come from a case with defaults of its own
     */
    public Defaults(TypeCatalog catalog, Supplier<Declarations> declarations, Set<String> complete, String file) {
        this.catalog = catalog;
        this.declarations = declarations;
        this.complete = complete;
        this.file = file;
    }

    /** Throws an InvalidCaseException rather than have every field that is then lacking reported. */
    public Case apply(Case given, Fields ofUnits) {
        boolean used = ofUnits.size() > 0
                || given.sections().stream().anyMatch(section -> Names.find(section.settings(), NAME) != null)
                || given.elements().anyMatch(element -> Names.find(element.fields(), TypeCatalog.LIKE) != null);
        if (!used) {
            return given;
        }
        Case.Builder whole = Case.builder();
        given.sections().forEach(section -> whole.section(completed(section)));
        checkTypes(
                ofUnits,
                declarations.get().unitTypes(),
                "unit",
                " The defaults of nodes, links and terminals stand in their section.");
        Inheritance ofPorts = new Inheritance(declarations.get().portFields());
        given.couplings().forEach(unit -> whole.coupling(completed(unit, ofUnits, type -> ofPorts)));
        given.controls().forEach(whole::control);
        given.optimize().ifPresent(whole::optimize);
        unknown.forEach(this::reportUnknown);
        if (!problems.isEmpty()) {
            throw new InvalidCaseException(problems);
        }
        return whole.build();
    }

    private Section completed(Section section) {
        List<ElementType> types = declarations.get().types(section.carrier());
        boolean taken = Stream.concat(
                        declarations.get().settings(section.carrier()).orElse(List.of()).stream()
                                .filter(field -> field.name().equalsIgnoreCase(NAME)),
                        types.stream().flatMap(type -> type.field(TypeCatalog.LIKE).stream()))
                .findAny()
                .isPresent();
        if (types.isEmpty() || taken) {
            // The validator names a carrier that is not installed, and a plugin's own use of these words stands.
            return section;
        }
        Object written = Objects.requireNonNullElse(Names.find(section.settings(), NAME), Fields.EMPTY);
        if (!(written instanceof Fields)) {
            mistake(
                    "wrong-value",
                    "\"defaults\" must be an object by type, like {\"pipe\": {\"roughness\": \"0.1 mm\"}}.",
                    section.origin().line());
        }
        Fields defaults = Names.group(section.settings(), NAME);
        checkTypes(defaults, types.stream().map(ElementType::name).toList(), section.carrier(), "");
        Map<String, Inheritance> byType = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        types.forEach(type -> byType.put(type.name(), new Inheritance(type.fields())));
        Inheritance plain = new Inheritance(List.of());
        Section mapped = section.map(element -> completed(element, defaults, type -> byType.getOrDefault(type, plain)));
        Section.Builder result = Section.builder(section.carrier())
                .origin(section.origin())
                .settings(Names.without(section.settings(), NAME));
        mapped.nodes().forEach(result::node);
        mapped.links().forEach(result::link);
        mapped.terminals().forEach(result::terminal);
        return result.build();
    }

    private void checkTypes(Fields defaults, List<String> types, String kind, String hint) {
        for (int i = 0; i < defaults.size(); i++) {
            String name = defaults.name(i);
            if (types.stream().noneMatch(name::equalsIgnoreCase)) {
                mistake(
                        "unknown-type",
                        "defaults: \"" + name + "\" is no " + kind + " type. Defaults go by type, one of: "
                                + String.join(", ", types) + "." + hint,
                        defaults.line(i));
            } else if (!(defaults.value(i) instanceof Fields fields) || fields.size() > MOST_INHERITED) {
                mistake(
                        "wrong-value",
                        "defaults: \"" + name + "\" must be an object of up to " + MOST_INHERITED + " fields.",
                        defaults.line(i));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidCaseException(problems);
        }
    }

    private Element completed(Element element, Fields defaults, Function<String, Inheritance> inheritances) {
        List<Element> layers = new ArrayList<>(entries(element.fields(), element));
        String type = Stream.concat(Stream.of(element), layers.stream())
                .map(Element::type)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        Fields ofType = complete.contains(element.id()) ? Fields.EMPTY : Names.group(defaults, type);
        if (ofType.size() > 0) {
            boolean ownLike = !layers.isEmpty();
            layers.add(Element.of("", type, ofType, new Origin(file, 0)));
            layers.addAll(ownLike ? List.of() : entries(ofType, element));
        }
        if (layers.isEmpty()) {
            return element;
        }
        Fields fields = element.fields();
        for (Element layer : layers) {
            fields = inheritances
                    .apply(type)
                    .merge(
                            fields,
                            layer.fields(),
                            layer.origin().file().equals(element.origin().file()));
        }
        return Element.of(element.id(), type, Names.without(fields, TypeCatalog.LIKE), element.origin());
    }

    /** The entry that some fields are like, then the one that this is like, and so on. */
    private List<Element> entries(Fields fields, Element user) {
        List<Element> chain = new ArrayList<>();
        Object name = Names.find(fields, TypeCatalog.LIKE);
        while (name != null) {
            Element entry = catalog.find(Names.text(name));
            if (entry == null) {
                unknown.computeIfAbsent(Names.text(name), any -> new ArrayList<>())
                        .add(user);
                break;
            } else if (chain.size() == DEEPEST_LIKE || entry.fields().size() > MOST_INHERITED) {
                String message = "catalog: \"" + entry.id() + "\" "
                        + (chain.size() == DEEPEST_LIKE
                                ? "is like itself, or like more than " + DEEPEST_LIKE
                                        + " others in turn. Remove a \"like\"."
                                : "has more than " + MOST_INHERITED + " fields, which no element takes.");
                throw new InvalidCaseException(
                        Problem.error("wrong-value", message, List.of()).at(entry.origin()));
            }
            chain.add(entry);
            name = Names.find(entry.fields(), TypeCatalog.LIKE);
        }
        return chain;
    }

    private void reportUnknown(String name, List<Element> users) {
        List<String> ids = users.stream().map(Element::id).toList();
        // Listing the catalog for each of thousands of names would take the product of the two.
        List<String> known = problems.isEmpty() ? catalog.names() : List.of();
        String message = "The catalog has no \"" + name + "\", which is the \"like\" of " + Problem.listed(ids)
                + ". Add it with its fields: \"catalog\": {\"" + name + "\": {...}}."
                + (known.isEmpty() ? "" : " The catalog holds " + Problem.listed(known, 12) + ".");
        problems.add(Problem.error("unknown-like", message, ids)
                .inField(TypeCatalog.LIKE)
                .at(users.get(0).origin()));
    }

    private void mistake(String code, String message, int line) {
        problems.add(Problem.error(code, message, List.of()).inField(NAME).at(new Origin(file, line)));
    }
}
