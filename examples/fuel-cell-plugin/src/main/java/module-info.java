module example.fuelcell {
    requires org.mes.api;

    provides org.mes.api.unit.CouplingUnit with
            example.fuelcell.FuelCell;
}
