package org.mes.api.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node, link, terminal, coupling unit or control as it was given. Everything but its id and type is among its fields:
 * {@code from}, {@code to}, {@code node}, {@code ports}, {@code label}, {@code inService}, {@code position} (a list of
 * x and y), {@code start} and {@code limits} too. Immutable; equality ignores the origin.
 */
public final class Element {
    /** The type of every node. */
    public static final String NODE = "node";

    /** The type of every control. */
    public static final String CONTROL = "control";

    /** The type of a case's {@code optimize} block. */
    public static final String OPTIMIZE = "optimize";

    private final String id;
    private final String type;
    private final Fields fields;
    // Not an Origin, since an object less for each element shows in the largest cases.
    private final String file;
    private final int line;

    private Element(String id, String type, Fields fields, Origin origin) {
        this.id = Objects.requireNonNull(id);
        this.type = Objects.requireNonNull(type);
        this.fields = fields;
        file = origin.file();
        line = origin.line();
    }

    /** An element of any kind, with the place where it was read. An empty id or type is reported by validation. */
    public static Element of(String id, String type, Fields fields, Origin origin) {
        return new Element(id, type, fields, origin);
    }

    /** A node with nothing fixed. */
    public static Element node(String id) {
        return of(id, NODE, Fields.EMPTY, Origin.NONE);
    }

    /** A link, whose flow is positive from {@code from} to {@code to}. */
    public static Element link(String id, String type, String from, String to) {
        return of(id, type, Fields.builder().put("from", from).put("to", to).build(), Origin.NONE);
    }

    /** A terminal, such as a {@code load} or a {@code source}. */
    public static Element terminal(String id, String type, String node) {
        return of(id, type, Fields.builder().put("node", node).build(), Origin.NONE);
    }

    /** A coupling unit whose ports are still to be connected. */
    public static Element unit(String id, String type) {
        return of(id, type, Fields.EMPTY, Origin.NONE);
    }

    /** Unique in the whole case. */
    public String id() {
        return id;
    }

    /** Such as {@code node}, {@code pipe} or {@code chp}. */
    public String type() {
        return type;
    }

    /** All that was given besides the id and the type. */
    public Fields fields() {
        return fields;
    }

    /** Where it was read. */
    public Origin origin() {
        return new Origin(file, line);
    }

    /** A copy with one field added or replaced. */
    public Element with(String name, Object value) {
        return withFields(fields.with(name, value));
    }

    /** A copy with other fields. */
    public Element withFields(Fields replacement) {
        return new Element(id, type, replacement, origin());
    }

    /** A copy of a unit with a port connected: to a node id, or to the {@link Fields} of that terminal. */
    public Element withPort(String port, Object connection) {
        Fields ports = fields.get("ports") instanceof Fields given ? given : Fields.EMPTY;
        return with("ports", ports.with(port, connection));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element that
                && id.equals(that.id)
                && type.equals(that.type)
                && fields.equals(that.fields);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, type, fields);
    }

    @Override
    public String toString() {
        return type + " " + id + " " + fields;
    }
}
