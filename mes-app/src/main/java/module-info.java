import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.mes.app {
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires info.picocli;
    requires org.mes.api;
    requires org.mes.io;
    requires org.mes.solver;

    opens org.mes.app to
            info.picocli;
    opens org.mes.app.command to
            info.picocli;
    opens org.mes.app.option to
            info.picocli;
}
