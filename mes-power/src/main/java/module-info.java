import org.jspecify.annotations.NullMarked;

/** The electricity carrier: balanced three-phase AC load flow. */
@NullMarked
module org.mes.power {
    requires org.mes.api;

    provides org.mes.api.carrier.Carrier with
            org.mes.power.PowerCarrier;
}
