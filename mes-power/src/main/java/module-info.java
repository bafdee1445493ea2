import org.jspecify.annotations.NullMarked;

/** The electricity carrier: balanced three-phase AC load flow. */
@NullMarked
module org.mes.power {
    requires transitive org.mes.api;

    exports org.mes.power.builder;

    provides org.mes.api.carrier.Carrier with
            org.mes.power.PowerCarrier;
}
