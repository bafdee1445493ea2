package org.mes.coupling.builder;

import java.util.Objects;
import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;

/**
 * What the builders of units share. Extend it for a unit of your own.
 *
 * @param <B> the builder's own type
 */
public abstract class UnitBuilder<B extends UnitBuilder<B>> extends ElementBuilder<B> {
    /** Starts a unit whose ports are still to be connected. */
    protected UnitBuilder(String id, String type) {
        super(Element.unit(id, type));
    }

    /** Connects a port by its name. */
    public final B port(String name, Ports.Connection<?> connection) {
        Element connected = build().withPort(name, connection.build().fields());
        return with("ports", Objects.requireNonNull(connected.fields().get("ports")));
    }
}
