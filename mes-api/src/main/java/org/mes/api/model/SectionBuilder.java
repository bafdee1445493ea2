package org.mes.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the carriers' typed section builders share. Elements may still be changed after they were added. */
public abstract class SectionBuilder {
    private final Section.Builder settings;
    private final List<Consumer<Section.Builder>> elements = new ArrayList<>();

    /** Starts the section of a carrier. */
    protected SectionBuilder(String carrier) {
        settings = Section.builder(carrier);
    }

    /** Gives any setting, as a case file would. */
    public final void setting(String name, Object value) {
        settings.setting(name, value);
    }

    /** Adds a node and returns its builder. */
    protected final <B extends ElementBuilder<B>> B addNode(B node) {
        elements.add(section -> section.node(node.build()));
        return node;
    }

    /** Adds a link and returns its builder. */
    protected final <B extends ElementBuilder<B>> B addLink(B link) {
        elements.add(section -> section.link(link.build()));
        return link;
    }

    /** Adds a terminal and returns its builder. */
    protected final <B extends ElementBuilder<B>> B addTerminal(B terminal) {
        elements.add(section -> section.terminal(terminal.build()));
        return terminal;
    }

    /** The section as it stands. */
    public final Section build() {
        Section.Builder section = settings.build().toBuilder();
        elements.forEach(element -> element.accept(section));
        return section.build();
    }
}
