import org.jspecify.annotations.NullMarked;

/** District-heating networks. */
@NullMarked
module org.mes.heat {
    requires transitive org.mes.api;
    requires org.mes.fluid;
    requires static org.jspecify;

    exports org.mes.heat.builder;

    provides org.mes.api.carrier.Carrier with
            org.mes.heat.district.HeatCarrier,
            org.mes.heat.water.WaterCarrier;
}
