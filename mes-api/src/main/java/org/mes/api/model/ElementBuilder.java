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

    /** The element as it stands. */
    public final Element build() {
        return element;
    }
}
