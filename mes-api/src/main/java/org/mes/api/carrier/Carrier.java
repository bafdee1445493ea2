package org.mes.api.carrier;

import java.util.List;
import java.util.Optional;
import org.mes.api.model.Fields;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/**
 * The service that adds an energy carrier: a section of the case format, and its equations. An implementation is
 * stateless, since solvers share it between threads.
 */
public interface Carrier {
    /** The section's name in a case, such as {@code gas}. */
    String name();

    /** The name by which a unit's port asks for this carrier. Two models of one carrier share a family. */
    default String family() {
        return name();
    }

    /** The section's settings. Every section also takes {@code bases}, which is not declared. */
    List<Field> settings();

    /** The element types: one of category node, named {@code node}, and any links and terminals. */
    List<ElementType> types();

    /** The types for one case, where its settings add fields to them. */
    default List<ElementType> types(Values settings) {
        return types();
    }

    /** The quantity, in watts, of every type that supplies or draws. It is what a unit's equations see of a port. */
    String energyQuantity();

    /**
     * The type of the element that stands for a unit's port.
     *
     * @param exchange whether the port supplies this carrier or draws from it
     * @param category terminal if the port names a {@code node}; link if it names {@code from} and {@code to}
     * @return the type's name; empty if a port cannot be connected that way
     */
    default Optional<String> portType(ElementType.Exchange exchange, ElementType.Category category) {
        return category == ElementType.Category.TERMINAL
                ? Optional.of(exchange == ElementType.Exchange.SUPPLIES ? "source" : "load")
                : Optional.empty();
    }

    /**
     * The quantities by which a supplying port takes on a blend; empty for a carrier that has no blends.
     *
     * @param port the port's fields as they were given, not yet validated
     */
    default Optional<BlendFields> blend(Values settings, Fields port) {
        return Optional.empty();
    }

    /**
     * Checks the rules that span several fields or elements. The network holds the elements whose own fields are
     * right, in service or not, and its islands are not known yet.
     */
    default void validate(Network network, Mistakes mistakes) {}

    /** Whether a link in service joins its nodes. One that does not, such as a shut valve, is left out. */
    default boolean conducts(Table links, int row) {
        return true;
    }

    /** Whether an element in service can supply its island. An island that nothing supplies is left out. */
    default boolean supplies(Table table, int row) {
        return table.type().exchange() == ElementType.Exchange.SUPPLIES;
    }

    /** Declares the variables, equations and quantities of the elements that are in service and supplied. */
    CarrierModel assemble(Network network, Assembly assembly);
}
