package org.mes.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.io.result.CsvOutput;
import org.mes.io.result.Labels;
import org.mes.io.result.OutputTable;
import org.mes.io.result.ResultGeoJson;
import org.mes.io.result.ResultJson;
import org.mes.io.result.ResultTables;
import org.mes.io.result.WorkbookWriter;

/** Writes a result as {@code mes solve} does. Immutable. What it writes to is flushed and left open. */
public final class ResultWriter {
    private final Case given;
    private final Result result;
    private final boolean perUnit;
    private final boolean semicolons;

    private ResultWriter(Case given, Result result, boolean perUnit, boolean semicolons) {
        this.given = given;
        this.result = result;
        this.perUnit = perUnit;
        this.semicolons = semicolons;
    }

    /** A writer of a result, with the labels and positions of the case that was solved. */
    public static ResultWriter of(Case given, Result result) {
        return new ResultWriter(given, result, false, false);
    }

    /** A copy whose tables give per-unit values where there is a base. JSON then has them beside the values in SI. */
    public ResultWriter inPerUnit() {
        return new ResultWriter(given, result, true, semicolons);
    }

    /** A copy whose CSV has semicolons and decimal commas, and begins with a byte-order mark. */
    public ResultWriter withSemicolons() {
        return new ResultWriter(given, result, perUnit, true);
    }

    /** Writes the {@code mes-result/1} object, in SI, whatever the result's status. */
    public void writeJson(Writer out) throws IOException {
        long nanos =
                result.timing().values().stream().mapToLong(Duration::toNanos).sum();
        ResultJson.write(result, Labels.of(given), nanos / 1e6, false, perUnit, out);
    }

    /** The names of the tables, such as {@code gas-pipe} and {@code controls}; none if there are no values. */
    public List<String> tableNames() {
        return tables().stream().map(OutputTable::name).toList();
    }

    /**
     * Writes one table as CSV, in the units that its headings name.
     *
     * @throws IllegalArgumentException if the name is not among the {@link #tableNames}
     */
    public void writeCsv(String tableName, Writer out) throws IOException {
        tables().stream()
                .filter(table -> table.name().equals(tableName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The result ("
                        + result.status().word() + ") has no table " + tableName + ". It has: " + tableNames()))
                .writeTo(new CsvOutput(out, semicolons));
    }

    /** Writes an XLSX workbook: the status, problems, violated limits and balances, then a sheet for each table. */
    public void writeWorkbook(OutputStream out) throws IOException {
        WorkbookWriter workbook = new WorkbookWriter(out);
        for (OutputTable table : ResultTables.withOverview(given, result, perUnit)) {
            workbook.sheet(table.name(), table.headings());
            table.writeRows(workbook::row);
        }
        workbook.finish();
        out.flush();
    }

    /** Writes GeoJSON, with a feature for each element, of a case whose positions are longitude and latitude. */
    public void writeGeoJson(Writer out) throws IOException {
        writeGeoJson(out, 0);
    }

    /** Writes GeoJSON that names the system of the case's positions by its EPSG code, such as 25832. */
    public void writeGeoJson(Writer out, int epsg) throws IOException {
        ResultGeoJson.write(given, result, perUnit, epsg, out);
    }

    private List<OutputTable> tables() {
        return ResultTables.of(result, Labels.of(given), perUnit);
    }
}
