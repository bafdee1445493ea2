module example.customsolver {
    requires org.mes.io;
    requires org.mes.solver;

    // Guice calls the method's constructor.
    opens example.customsolver;

    provides org.mes.solver.method.MethodPlugin with
            example.customsolver.Broyden.Plugin;
}
