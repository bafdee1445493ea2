module example.customsolver {
    requires org.mes.io;
    requires org.mes.solver;
}
