import org.jspecify.annotations.NullMarked;

/** What the gas, heat and water carriers share. It is exported to them only. */
@NullMarked
@SuppressWarnings("module") // The carriers are built after this module
module org.mes.fluid {
    requires transitive org.mes.api;
    requires static org.jspecify;

    exports org.mes.fluid.hydraulics to
            org.mes.gas,
            org.mes.heat;
    exports org.mes.fluid.law to
            org.mes.gas,
            org.mes.heat;
    exports org.mes.fluid.mixing to
            org.mes.gas,
            org.mes.heat;
    exports org.mes.fluid.start to
            org.mes.gas,
            org.mes.heat;
}
