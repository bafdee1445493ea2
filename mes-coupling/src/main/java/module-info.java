import org.jspecify.annotations.NullMarked;

/** The built-in coupling units. */
@NullMarked
module org.mes.coupling {
    requires transitive org.mes.api;

    exports org.mes.coupling.builder;

    provides org.mes.api.unit.CouplingUnit with
            org.mes.coupling.BackPressureChp,
            org.mes.coupling.Chp,
            org.mes.coupling.CirculationPump,
            org.mes.coupling.ElectricBoiler,
            org.mes.coupling.ElectricDrive,
            org.mes.coupling.Electrolyser,
            org.mes.coupling.EnergyHub,
            org.mes.coupling.ExtractionChp,
            org.mes.coupling.GasBoiler,
            org.mes.coupling.GasExpander,
            org.mes.coupling.GasGenerator,
            org.mes.coupling.HeatExchangerStation,
            org.mes.coupling.HeatPump,
            org.mes.coupling.PowerToGas,
            org.mes.coupling.Store,
            org.mes.coupling.TurbineDrive;
}
