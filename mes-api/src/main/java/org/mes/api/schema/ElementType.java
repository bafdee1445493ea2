package org.mes.api.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A type of element with its fields. Every element also takes {@code label}, {@code notes}, {@code inService},
 * {@code position}, {@code route}, {@code start} and {@code limits}, which are not declared. Immutable.
 */
public final class ElementType {
    /** Where a link begins. */
    public static final Field FROM = Field.of(Field.Kind.NODE, "from", "The node where positive flow enters.")
            .required();

    /** Where a link ends. */
    public static final Field TO = Field.of(Field.Kind.NODE, "to", "The node where positive flow leaves.")
            .required();

    /** Where a terminal is connected. */
    public static final Field NODE =
            Field.of(Field.Kind.NODE, "node", "The node it is connected to.").required();

    /** How long a step lasts, for an element with {@link Field#carriedFrom state}. */
    public static final Field STEP_LENGTH = Field.quantity(
                    "stepLength", Dimension.TIME, "How long the step lasts. A series sets it from its times.")
            .positive()
            .byDefault("1 h");

    /** The list of a case in which an element stands. */
    public enum Category {
        /** A node. */
        NODE,
        /** Between two nodes. */
        LINK,
        /** At one node. */
        TERMINAL,
        /** A coupling unit. */
        UNIT
    }

    /** How an element counts in its carrier's energy balance. */
    public enum Exchange {
        /** It carries or loses energy within the network. */
        NONE,
        /** Its energy flow is positive into the network. */
        SUPPLIES,
        /** Its energy flow is positive out of the network. */
        DRAWS
    }

    private final Category category;
    private final String name;
    private final String help;
    private final List<Field> fields;
    private final List<String> equations;
    private final Exchange exchange;
    private final boolean circulator;

    private ElementType(
            Category category,
            String name,
            String help,
            List<Field> fields,
            List<String> equations,
            Exchange exchange,
            boolean circulator) {
        this.category = category;
        this.name = name;
        this.help = help;
        this.fields = fields;
        this.equations = equations;
        this.exchange = exchange;
        this.circulator = circulator;
    }

    /** A type that so far has only the fields that connect it: {@link #FROM} and {@link #TO}, or {@link #NODE}. */
    public static ElementType of(Category category, String name, String help) {
        List<Field> ends = switch (category) {
            case LINK -> List.of(FROM, TO);
            case TERMINAL -> List.of(NODE);
            case NODE, UNIT -> List.of();
        };
        return new ElementType(category, name, help, ends, List.of(), Exchange.NONE, false);
    }

    /** A copy with more fields. Declare first the quantities that an engineer would sooner fix. */
    public ElementType with(Field... more) {
        List<Field> all = new ArrayList<>(fields);
        Collections.addAll(all, more);
        return new ElementType(category, name, help, List.copyOf(all), equations, exchange, circulator);
    }

    /** A copy with one more equation, as text for people. */
    public ElementType withEquation(String equation) {
        return new ElementType(
                category,
                name,
                help,
                fields,
                Stream.concat(equations.stream(), Stream.of(equation)).toList(),
                exchange,
                circulator);
    }

    /** A copy that supplies or draws energy. */
    public ElementType that(Exchange role) {
        return new ElementType(category, name, help, fields, equations, role, circulator);
    }

    /**
     * A copy that moves a fluid along a link, as a pump does. A ring with such a link, a fixed pressure and no terminals
     * is a closed circuit, which runs without a source.
     */
    public ElementType circulator() {
        return new ElementType(category, name, help, fields, equations, exchange, true);
    }

    /** See {@link #circulator}. */
    public boolean isCirculator() {
        return circulator;
    }

    /** Node, link, terminal or unit. */
    public Category category() {
        return category;
    }

    /** The {@code type} in a case. */
    public String name() {
        return name;
    }

    /** One line of help. */
    public String help() {
        return help;
    }

    /** The fields, in the order of declaration. */
    public List<Field> fields() {
        return fields;
    }

    /** The field of that name. */
    public Optional<Field> field(String fieldName) {
        for (Field field : fields) {
            if (field.name().equals(fieldName)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** The equations, as text for people. */
    public List<String> equations() {
        return equations;
    }

    /** How it counts in the energy balance. */
    public Exchange exchange() {
        return exchange;
    }

    @Override
    public String toString() {
        return name;
    }
}
