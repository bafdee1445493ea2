module example.embeddedgas {
    requires org.mes.gas;
    requires org.mes.solver;
}
