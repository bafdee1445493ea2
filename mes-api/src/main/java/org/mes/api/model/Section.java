package org.mes.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The networks of one carrier as they were given. Immutable. */
public final class Section {
    private final String carrier;
    private final Fields settings;
    private final List<Element> nodes;
    private final List<Element> links;
    private final List<Element> terminals;
    private final Origin origin;

    private Section(Builder builder) {
        carrier = builder.carrier;
        settings = builder.settings.build();
        nodes = List.copyOf(builder.nodes);
        links = List.copyOf(builder.links);
        terminals = List.copyOf(builder.terminals);
        origin = builder.origin;
    }

    /** Starts the section of a carrier, such as {@code gas}. */
    public static Builder builder(String carrier) {
        return new Builder(carrier);
    }

    /** The carrier's name. */
    public String carrier() {
        return carrier;
    }

    /** What holds for the whole section. */
    public Fields settings() {
        return settings;
    }

    /** The nodes. */
    public List<Element> nodes() {
        return nodes;
    }

    /** The links. */
    public List<Element> links() {
        return links;
    }

    /** The terminals. */
    public List<Element> terminals() {
        return terminals;
    }

    /** Where the section begins. */
    public Origin origin() {
        return origin;
    }

    /** A builder that holds this section. */
    public Builder toBuilder() {
        Builder builder = new Builder(carrier).settings(settings).origin(origin);
        builder.nodes.addAll(nodes);
        builder.links.addAll(links);
        builder.terminals.addAll(terminals);
        return builder;
    }

    /** A copy with every element passed through a function. */
    public Section map(UnaryOperator<Element> change) {
        Builder builder = toBuilder();
        builder.nodes.replaceAll(change);
        builder.links.replaceAll(change);
        builder.terminals.replaceAll(change);
        return builder.build();
    }

    /** Collects a section. */
    public static final class Builder {
        private final String carrier;
        private final Fields.Builder settings = Fields.builder();
        private final List<Element> nodes = new ArrayList<>();
        private final List<Element> links = new ArrayList<>();
        private final List<Element> terminals = new ArrayList<>();
        private Origin origin = Origin.NONE;

        private Builder(String carrier) {
            this.carrier = carrier;
        }

        /** Adds or replaces a setting. */
        public Builder setting(String name, Object value) {
            settings.put(name, value);
            return this;
        }

        /** Adds or replaces several settings. */
        public Builder settings(Fields more) {
            for (int i = 0; i < more.size(); i++) {
                settings.put(more.name(i), more.value(i), more.line(more.name(i)));
            }
            return this;
        }

        /** Adds a node. */
        public Builder node(Element node) {
            nodes.add(node);
            return this;
        }

        /** Adds a link. */
        public Builder link(Element link) {
            links.add(link);
            return this;
        }

        /** Adds a terminal. */
        public Builder terminal(Element terminal) {
            terminals.add(terminal);
            return this;
        }

        /** Sets where the section begins. */
        public Builder origin(Origin place) {
            origin = place;
            return this;
        }

        /** The section. */
        public Section build() {
            return new Section(this);
        }
    }
}
