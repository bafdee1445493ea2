import org.jspecify.annotations.NullMarked;

/** Gas networks, with any number of gases. */
@NullMarked
module org.mes.gas {
    requires org.mes.api;

    provides org.mes.api.carrier.Carrier with
            org.mes.gas.GasCarrier;
}
