import org.jspecify.annotations.NullMarked;

/** Reads and writes case files, and writes results. */
@NullMarked
@SuppressWarnings("module") // the command line is built later
module org.mes.io {
    requires transitive org.mes.api;
    requires java.xml;
    requires com.fasterxml.jackson.dataformat.csv;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires us.hebi.matlab.mat.mfl.core;

    exports org.mes.io;
    exports org.mes.io.result to
            org.mes.app;

    uses org.mes.api.carrier.Carrier;
    uses org.mes.api.format.CaseReader;
    uses org.mes.api.unit.CouplingUnit;

    provides org.mes.api.format.CaseReader with
            org.mes.io.gaslib.GasLibReader,
            org.mes.io.json.NativeReader,
            org.mes.io.workbook.WorkbookReader,
            org.mes.io.pandapower.PandapowerReader,
            org.mes.io.pandapipes.PandapipesReader,
            org.mes.io.pandapipes.MultinetReader,
            org.mes.io.matpower.MatpowerReader;
}
