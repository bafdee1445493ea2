package org.mes.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Networks and the units that couple them, as they were given. Immutable; a solver validates it. */
public final class Case {
    private final String name;
    private final String description;
    private final List<Section> sections;
    private final List<Element> couplings;
    private final List<Element> controls;
    private final @Nullable Element optimize;
    private final List<Problem> problems;
    private final Provenance provenance;

    private Case(Builder builder) {
        name = builder.name;
        description = builder.description;
        sections = List.copyOf(builder.sections.values());
        couplings = List.copyOf(builder.couplings);
        controls = List.copyOf(builder.controls);
        optimize = builder.optimize;
        problems = List.copyOf(builder.problems);
        provenance = builder.provenance;
    }

    /** Starts an empty case. */
    public static Builder builder() {
        return new Builder();
    }

    /** The name; may be empty. */
    public String name() {
        return name;
    }

    /** The description; may be empty. */
    public String description() {
        return description;
    }

    /** One section per carrier. */
    public List<Section> sections() {
        return sections;
    }

    /** The section of a carrier. */
    public Optional<Section> section(String carrier) {
        return sections.stream()
                .filter(section -> section.carrier().equals(carrier))
                .findFirst();
    }

    /** The coupling units. */
    public List<Element> couplings() {
        return couplings;
    }

    /** The controls. */
    public List<Element> controls() {
        return controls;
    }

    /** The {@code optimize} block: an element without an id, which only the optimiser reads. */
    public Optional<Element> optimize() {
        return Optional.ofNullable(optimize);
    }

    /** Every node, link, terminal, unit and control. */
    public Stream<Element> elements() {
        Stream<Element> inNetworks = sections.stream()
                .flatMap(section -> Stream.of(section.nodes(), section.links(), section.terminals()))
                .flatMap(List::stream);
        return Stream.concat(inNetworks, Stream.concat(couplings.stream(), controls.stream()));
    }

    /** What reading or changing the case found. Results repeat these, and an error makes the case invalid. */
    public List<Problem> problems() {
        return problems;
    }

    /** What its reader knows about the file that it was made from. */
    public Provenance provenance() {
        return provenance;
    }

    /** A builder that holds this case, without its provenance. */
    public Builder toBuilder() {
        Builder builder = new Builder().name(name).description(description);
        sections.forEach(builder::section);
        builder.couplings.addAll(couplings);
        builder.controls.addAll(controls);
        builder.optimize = optimize;
        builder.problems.addAll(problems);
        return builder;
    }

    /** A copy with every element passed through a function. */
    public Case map(UnaryOperator<Element> change) {
        Builder builder = toBuilder();
        sections.forEach(section -> builder.section(section.map(change)));
        builder.couplings.replaceAll(change);
        builder.controls.replaceAll(change);
        return builder.build();
    }

    /** A copy with changes made. A change to an element that is not there becomes an error among its problems. */
    public Case with(List<Change> changes) {
        return changes.isEmpty() ? this : new CaseEditor(changes).apply(this);
    }

    /** The name, and how many elements of each kind there are. The wording may change between releases. */
    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner("; ", (name.isEmpty() ? "Case" : name) + " (", ")");
        for (Section section : sections) {
            parts.add(section.carrier() + ": " + count(section.nodes(), "node") + ", " + count(section.links(), "link")
                    + ", " + count(section.terminals(), "terminal"));
        }
        if (!couplings.isEmpty()) {
            parts.add(count(couplings, "unit"));
        }
        if (!controls.isEmpty()) {
            parts.add(count(controls, "control"));
        }
        return parts.toString();
    }

    private static String count(List<Element> elements, String noun) {
        return elements.size() + " " + noun + (elements.size() == 1 ? "" : "s");
    }

    /** Collects a case. */
    public static final class Builder {
        private String name = "";
        private String description = "";
        private final Map<String, Section> sections = new LinkedHashMap<>();
        private final List<Element> couplings = new ArrayList<>();
        private final List<Element> controls = new ArrayList<>();
        private @Nullable Element optimize;
        private final List<Problem> problems = new ArrayList<>();

        private Provenance provenance = Provenance.NONE;

        private Builder() {}

        /** Sets the name. */
        public Builder name(String text) {
            name = text;
            return this;
        }

        /** Sets the description. */
        public Builder description(String text) {
            description = text;
            return this;
        }

        /** Adds a section, or replaces that of the same carrier. */
        public Builder section(Section section) {
            sections.put(section.carrier(), section);
            return this;
        }

        /** Adds a coupling unit. */
        public Builder coupling(Element unit) {
            couplings.add(unit);
            return this;
        }

        /** Adds a control, as {@link ControlBuilder} makes one. */
        public Builder control(Element control) {
            controls.add(control);
            return this;
        }

        /** Sets the {@code optimize} block, as {@link OptimizeBuilder} makes one. */
        public Builder optimize(Element block) {
            optimize = block;
            return this;
        }

        /** Adds something that the reader found. */
        public Builder problem(Problem problem) {
            problems.add(problem);
            return this;
        }

        /** Sets what the reader knows about the file. */
        public Builder provenance(Provenance known) {
            provenance = known;
            return this;
        }

        /** The case. */
        public Case build() {
            return new Case(this);
        }
    }
}
