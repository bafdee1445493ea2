package org.mes.api.model;

/**
 * What the carriers' typed builders share: the fields that every element has, and a way to give any other.
 *
 * @param <B> the builder's own type
 */
public abstract class ElementBuilder<B extends ElementBuilder<B>> {
    private Element element;

    /** Starts from an element that has its id, type and nodes. */
    protected ElementBuilder(Element element) {
        this.element = element;
    }

    /** Gives any field, as a case file would: {@code with("pressure", "50 bar")}. */
    @SuppressWarnings("unchecked") // B is the subclass itself
    public final B with(String field, Object value) {
        element = element.with(field, value);
        return (B) this;
    }

    /** Gives a name for people. */
    public final B label(String label) {
        return with("label", label);
    }

    /** Switches the element on or off. */
    public final B inService(boolean inService) {
        return with("inService", inService);
    }

    /** Says where it is drawn. */
    public final B position(double x, double y) {
        return with("position", new double[] {x, y});
    }

    /** Gives a quantity a price, with its unit: {@code cost("activePower", "60 /MWh")}. A negative one is a revenue. */
    public final B cost(String quantity, String price) {
        return withCost(quantity, price);
    }

    /** Gives a quantity a cost per hour that is a polynomial in multiples of {@code per}, such as {@code "MW"}. */
    public final B cost(String quantity, String per, double constant, double linear, double quadratic) {
        return withCost(
                quantity,
                Fields.builder()
                        .put("per", per)
                        .put("constant", constant)
                        .put("linear", linear)
                        .put("quadratic", quadratic)
                        .build());
    }

    /** Gives a quantity a cost along a convex line. Each point is a value in SI, then the cost per hour there. */
    public final B cost(String quantity, double[]... points) {
        return withCost(quantity, Fields.EMPTY.with("points", points));
    }

    private B withCost(String quantity, Object cost) {
        Fields costs = element.fields().get("cost") instanceof Fields given ? given : Fields.EMPTY;
        return with("cost", costs.with(quantity, cost));
    }

    /** The element as it stands. */
    public final Element build() {
        return element;
    }
}
