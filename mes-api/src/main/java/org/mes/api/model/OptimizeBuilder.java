package org.mes.api.model;

/**
 * Builds a case's {@code optimize} block. Quantities are named {@code ID.QUANTITY}, values are in SI, and an open end
 * of a range is infinite. Unless told otherwise, the sum of the elements' costs is minimised.
 *
 * <pre>{@code
 * Case.builder().optimize(OptimizeBuilder.create()
 *         .choose("chp.heat.heat", 1e5, 2e6)
 *         .keep("town.pressure", 64e5, Double.POSITIVE_INFINITY)
 *         .build())
 * }</pre>
 */
public final class OptimizeBuilder {
    private final Fields.Builder choices = Fields.builder();
    private final Fields.Builder groups = Fields.builder();
    private final Fields.Builder bounds = Fields.builder();
    private Fields objective = Fields.EMPTY;

    private OptimizeBuilder() {}

    /** Starts with nothing to choose. */
    public static OptimizeBuilder create() {
        return new OptimizeBuilder();
    }

    /** Lets the optimiser vary a fixed quantity. */
    public OptimizeBuilder choose(String quantity, double min, double max) {
        choices.put(quantity, range(min, max));
        return this;
    }

    /** As {@link #choose}, for a quantity that takes only the values {@code min} plus a whole number of steps. */
    public OptimizeBuilder chooseInSteps(String quantity, double min, double max, double step) {
        choices.put(quantity, range(min, max).with("step", step));
        return this;
    }

    /** Lets the optimiser multiply fixed quantities by one factor, from 0 upwards, which is named {@code ID.factor}. */
    public OptimizeBuilder grow(String id, String... quantities) {
        groups.put(id, Fields.EMPTY.with("quantities", quantities));
        return this;
    }

    /** Bounds any quantity in the optimum, beside the elements' own limits. */
    public OptimizeBuilder keep(String quantity, double min, double max) {
        bounds.put(quantity, range(min, max));
        return this;
    }

    /** Sets aside, in the optimum, the limits that an element has on a quantity. */
    public OptimizeBuilder waive(String quantity) {
        bounds.put(quantity, false);
        return this;
    }

    /** Seeks the largest value of one quantity. */
    public OptimizeBuilder maximize(String quantity) {
        objective = Fields.EMPTY.with("maximize", quantity);
        return this;
    }

    /** Seeks the smallest value of one quantity. */
    public OptimizeBuilder minimize(String quantity) {
        objective = Fields.EMPTY.with("minimize", quantity);
        return this;
    }

    private static Fields range(double min, double max) {
        Fields.Builder range = Fields.builder();
        if (min != Double.NEGATIVE_INFINITY) {
            range.put("min", min);
        }
        if (max != Double.POSITIVE_INFINITY) {
            range.put("max", max);
        }
        return range.build();
    }

    /** The block, for {@link Case.Builder#optimize}. */
    public Element build() {
        Fields.Builder fields = objective.toBuilder();
        putUnlessEmpty(fields, "choose", choices.build());
        putUnlessEmpty(fields, "grow", groups.build());
        putUnlessEmpty(fields, "keep", bounds.build());
        return Element.of("", Element.OPTIMIZE, fields.build(), Origin.NONE);
    }

    private static void putUnlessEmpty(Fields.Builder fields, String name, Fields group) {
        if (group.size() > 0) {
            fields.put(name, group);
        }
    }
}
