import org.jspecify.annotations.NullMarked;

/** Gas networks, with any number of gases. */
@NullMarked
module org.mes.gas {
    requires transitive org.mes.api;
    requires org.mes.fluid;

    exports org.mes.gas.builder;

    provides org.mes.api.carrier.Carrier with
            org.mes.gas.GasCarrier;
}
