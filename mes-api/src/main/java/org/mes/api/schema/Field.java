package org.mes.api.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a field, from which validation, unit conversion, help, the JSON Schema and the result tables
 * follow. Immutable: each refinement returns a copy.
 */
public final class Field {
    /**
     * Begins the name of a share of a mixture, as in {@code fraction.hydrogen}. Its dot belongs to the name, while any
     * other dot in a change to a case leads into a group.
     */
    public static final String FRACTION = "fraction.";

    /** What a field holds. More kinds may be added. */
    public enum Kind {
        /** A number that is fixed when given and solved for when left out; one with a default is freed by "free". */
        QUANTITY,
        /** A number that is always solved for. It can have limits. */
        RESULT,
        /** A number that is never solved for. With {@link Field#choices}, one of those words may stand in its place. */
        CONSTANT,
        /** Text; with {@link Field#choices}, one of those. */
        TEXT,
        /** True or false. */
        FLAG,
        /** The id of a node of the same section. */
        NODE,
        /** The id of any element or port. */
        ELEMENT,
        /** A list of texts. */
        TEXTS,
        /** A list of numbers. */
        NUMBERS,
        /** A list of lists of numbers. */
        MATRIX,
        /** An object with the fields of {@link Field#members}. */
        GROUP,
        /** An object whose names the user chooses, each holding the fields of {@link Field#members}. */
        NAMED_GROUPS
    }

    private final String name;
    private final Kind kind;
    private final Dimension dimension;
    private final String help;
    private final Options options;

    /** Never changed once its field is made. */
    private static final class Options {
        private static final Options NONE = new Options();

        private boolean required;
        private boolean flow;
        private boolean balancing;
        private boolean detail;
        private @Nullable Object fallback;
        private double minimum = Double.NEGATIVE_INFINITY;
        private boolean minimumExcluded;
        private double maximum = Double.POSITIVE_INFINITY;
        private List<String> choices = List.of();
        private List<Field> members = List.of();
        private @Nullable Dimension otherDimension;
        private @Nullable Field perUnitBase;
        private @Nullable UsualRange usual;
        private List<Field> ratings = List.of();
        private List<String> alternatives = List.of();
        private boolean weight;
        private @Nullable Field carriedFrom;

        private Options copy() {
            Options copy = new Options();
            copy.required = required;
            copy.flow = flow;
            copy.balancing = balancing;
            copy.detail = detail;
            copy.fallback = fallback;
            copy.minimum = minimum;
            copy.minimumExcluded = minimumExcluded;
            copy.maximum = maximum;
            copy.choices = choices;
            copy.members = members;
            copy.otherDimension = otherDimension;
            copy.perUnitBase = perUnitBase;
            copy.carriedFrom = carriedFrom;
            copy.usual = usual;
            copy.ratings = ratings;
            copy.alternatives = alternatives;
            copy.weight = weight;
            return copy;
        }
    }

    private Field(String name, Kind kind, Dimension dimension, String help, Options options) {
        this.name = name;
        this.kind = kind;
        this.dimension = dimension;
        this.help = help;
        this.options = options;
    }

    /** A field of any kind, with one line of help. */
    public static Field of(Kind kind, String name, Dimension dimension, String help) {
        return new Field(name, kind, dimension, help, Options.NONE);
    }

    /** A field of a kind that has no dimension. */
    public static Field of(Kind kind, String name, String help) {
        return of(kind, name, Dimension.NUMBER, help);
    }

    /** See {@link Kind#QUANTITY}. */
    public static Field quantity(String name, Dimension dimension, String help) {
        return of(Kind.QUANTITY, name, dimension, help);
    }

    /** See {@link Kind#RESULT}. */
    public static Field result(String name, Dimension dimension, String help) {
        return of(Kind.RESULT, name, dimension, help);
    }

    /** See {@link Kind#CONSTANT}. */
    public static Field constant(String name, Dimension dimension, String help) {
        return of(Kind.CONSTANT, name, dimension, help);
    }

    private Field refined(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new Field(name, kind, dimension, help, copy);
    }

    /** Must be given. */
    public Field required() {
        return refined(copy -> copy.required = true);
    }

    /** Takes this value when left out, written as in a case: {@code 1.0}, {@code "15 degC"}, {@code true}. */
    public Field byDefault(Object value) {
        return refined(copy -> copy.fallback = value instanceof Number number ? (Object) number.doubleValue() : value);
    }

    /** A given value must lie in this closed range, in SI. */
    public Field between(double minimum, double maximum) {
        return refined(copy -> {
            copy.minimum = minimum;
            copy.minimumExcluded = false;
            copy.maximum = maximum;
        });
    }

    /** A given value must be at least this, in SI. */
    public Field atLeast(double minimum) {
        return between(minimum, options.maximum);
    }

    /** A given value must be above zero. */
    public Field positive() {
        return refined(copy -> {
            copy.minimum = 0;
            copy.minimumExcluded = true;
        });
    }

    /**
     * A value outside this range is probably a slip, and gets a warning that offers the unit in which it would be usual.
     * The range is in SI, or in per unit for a field with {@link #perUnitOf}.
     */
    public Field usually(double minimum, double maximum) {
        return usually(minimum, maximum, "", "");
    }

    /** As {@link #usually(double, double)}, with a sentence for each side on what was probably meant, or none. */
    public Field usually(double minimum, double maximum, String ifBelow, String ifAbove) {
        return refined(copy -> copy.usual = new UsualRange(minimum, maximum, ifBelow, ifAbove));
    }

    /**
     * A result that is a share of a rating. It has an upper limit of 1 wherever one of these constants is given, unless
     * the case sets another.
     */
    public Field loadingOf(Field... ratings) {
        return refined(copy -> copy.ratings = List.of(ratings));
    }

    /**
     * A constant by which several sources divide a flow that they all leave free. The diagnosis offers it where nothing
     * else decides their shares.
     */
    public Field weight() {
        return refined(copy -> copy.weight = true);
    }

    /**
     * Says in another way what the fields of these names say. An element that gives one side does not take the other
     * from its section's defaults or from the catalog. One side declares it for both.
     */
    public Field insteadOf(String... names) {
        return refined(copy -> copy.alternatives = List.of(names));
    }

    /** The words that the field may hold. */
    public Field oneOf(String... words) {
        return refined(copy -> copy.choices = List.of(words));
    }

    /** The fields of a group; or, for a matrix, what each entry of a row measures and its range. */
    public Field holding(Field... members) {
        return refined(copy -> copy.members = List.of(members));
    }

    /** A constant that may also be written in the units of another dimension, as a heating value is. */
    public Field or(Dimension other) {
        return refined(copy -> copy.otherDimension = other);
    }

    /** May be written in {@code pu} of a constant of the same element. */
    public Field perUnitOf(Field base) {
        return refined(copy -> copy.perUnitBase = base);
    }

    /**
     * A flow of matter or energy. It is reported as zero for an element that is switched off, and where it is fixed it
     * is scaled down when the solver approaches a case from light load.
     */
    public Field flow() {
        return refined(copy -> copy.flow = true);
    }

    /** A constant that, where it is above zero, has the element help to balance its island though its flow is given. */
    public Field balancing() {
        return refined(copy -> copy.balancing = true);
    }

    /** A result that tables for people leave out unless everything is asked for. */
    public Field detail() {
        return refined(copy -> copy.detail = true);
    }

    /**
     * The value of a state before a step, such as a store's initial energy. In a series it takes the value that
     * {@code state}, a result of the same element, had at the end of the step before. The element learns how long
     * each step lasts through {@link ElementType#STEP_LENGTH}, if its type has that field.
     */
    public Field carriedFrom(Field state) {
        return refined(copy -> copy.carriedFrom = state);
    }

    /** The name in a case and in results. */
    public String name() {
        return name;
    }

    /** What the field holds. */
    public Kind kind() {
        return kind;
    }

    /** What its numbers measure. */
    public Dimension dimension() {
        return dimension;
    }

    /** One line of help. */
    public String help() {
        return help;
    }

    /** See {@link #required}. */
    public boolean isRequired() {
        return options.required;
    }

    /** See {@link #flow}. */
    public boolean isFlow() {
        return options.flow;
    }

    /** See {@link #balancing}. */
    public boolean isBalancing() {
        return options.balancing;
    }

    /** See {@link #detail}. */
    public boolean isDetail() {
        return options.detail;
    }

    /** Whether results report it: it is a quantity or a result. */
    public boolean isReported() {
        return kind == Kind.QUANTITY || kind == Kind.RESULT;
    }

    /** See {@link #byDefault}. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(options.fallback);
    }

    /** The lower end of the range, in SI. */
    public double minimum() {
        return options.minimum;
    }

    /** Whether the lower end itself is ruled out. */
    public boolean isMinimumExcluded() {
        return options.minimumExcluded;
    }

    /** The upper end of the range, in SI. */
    public double maximum() {
        return options.maximum;
    }

    /** Whether an SI value is finite and in range. */
    public boolean allows(double value) {
        return Double.isFinite(value)
                && value <= options.maximum
                && (options.minimumExcluded ? value > options.minimum : value >= options.minimum);
    }

    /** See {@link #usually(double, double)}. */
    public Optional<UsualRange> usualRange() {
        return Optional.ofNullable(options.usual);
    }

    /** See {@link #loadingOf}. */
    public List<Field> ratings() {
        return options.ratings;
    }

    /** See {@link #insteadOf}. */
    public List<String> alternatives() {
        return options.alternatives;
    }

    /** See {@link #weight}. */
    public boolean isWeight() {
        return options.weight;
    }

    /** See {@link #oneOf}. */
    public List<String> choices() {
        return options.choices;
    }

    /** See {@link #holding}. */
    public List<Field> members() {
        return options.members;
    }

    /** See {@link #or}. */
    public Optional<Dimension> otherDimension() {
        return Optional.ofNullable(options.otherDimension);
    }

    /** See {@link #perUnitOf}. */
    public Optional<Field> perUnitBase() {
        return Optional.ofNullable(options.perUnitBase);
    }

    /** See {@link #carriedFrom}. */
    public Optional<Field> state() {
        return Optional.ofNullable(options.carriedFrom);
    }

    @Override
    public String toString() {
        return name;
    }
}
