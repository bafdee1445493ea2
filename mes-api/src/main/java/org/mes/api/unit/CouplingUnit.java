package org.mes.api.unit;

/**
 * The service that adds a type of coupling unit. Its author writes equations only: derivatives, validation, help and
 * diagnosis follow from them. An implementation is stateless.
 */
public interface CouplingUnit {
    /** The {@code type} in a case: lower-case words joined by hyphens. */
    String type();

    /** One line of help. */
    default String help() {
        return "";
    }

    /** Declares ports, parameters and equations. Called for each unit of a case, and without one to describe the type. */
    void define(UnitDefinition unit);
}
