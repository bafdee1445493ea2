import org.jspecify.annotations.NullMarked;

/** District-heating networks. */
@NullMarked
module org.mes.heat {
    requires org.mes.api;
    requires static org.jspecify;

    provides org.mes.api.carrier.Carrier with
            org.mes.heat.HeatCarrier;
}
