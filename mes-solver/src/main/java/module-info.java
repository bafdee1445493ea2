import org.jspecify.annotations.NullMarked;

/** Validates, diagnoses and solves cases, for whatever carriers and units are present. */
@NullMarked
@SuppressWarnings("module") // the command line is built later
module org.mes.solver {
    requires transitive org.mes.api;
    requires transitive com.google.guice;
    requires transitive jakarta.inject;
    // Guice needs Guava, and as an automatic module cannot say so itself.
    requires com.google.common;
    requires ejml.core;
    requires ejml.dsparse;

    exports org.mes.solver;
    exports org.mes.solver.linear;
    exports org.mes.solver.method;
    exports org.mes.solver.optimum;
    exports org.mes.solver.program;
    exports org.mes.solver.study;
    exports org.mes.solver.result to
            org.mes.app;

    // Without a qualifier, because the classes that Guice generates live in another module.
    opens org.mes.solver.preset;
    opens org.mes.solver.wiring;

    uses org.mes.api.carrier.Carrier;
    uses org.mes.api.unit.CouplingUnit;
    uses org.mes.solver.method.MethodPlugin;
}
