package org.mes.app.option;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.app.output.OutputFiles;
import org.mes.app.output.TableFiles;
import org.mes.io.result.Labels;
import org.mes.io.result.OutputTable;
import org.mes.io.result.Positions;
import org.mes.io.result.ResultGeoJson;
import org.mes.io.result.ResultTables;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files into which a command writes one result on request. */
public final class ResultFiles {
    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "Also write the results: FILE.xlsx, FILE.geojson, or a folder for CSV tables. May be repeated.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    CsvFormat csv = new CsvFormat();

    @Option(
            names = "--crs",
            paramLabel = "EPSG:CODE",
            description = "The coordinate system of the case's positions, for GeoJSON, unless they are degrees.")
    String crs = "";

    /** 0 if none is named. */
    private int epsg() {
        if (crs.isEmpty()) {
            return 0;
        } else if (!crs.matches("(?i)(EPSG:)?[1-9]\\d{3,5}")) {
            throw Study.misuse("--crs " + crs + ": name the system by its EPSG code, as in EPSG:25832.");
        }
        return Integer.parseInt(crs.substring(crs.indexOf(':') + 1));
    }

    public List<Path> paths() {
        return paths;
    }

    public CsvFormat csv() {
        return csv;
    }

    /** Refuses, before the work begins, what could not be written. */
    public void check(Case given, OutputFiles outputs, ReportOption page) throws IOException {
        if (epsg() > 0 && paths.stream().noneMatch(TableFiles::isGeoJson)) {
            throw Study.misuse("--crs needs --out FILE.geojson.");
        }
        for (Path path : paths) {
            page.check(outputs, path);
            if (TableFiles.isWorkbook(path) || TableFiles.isGeoJson(path)) {
                outputs.check(path);
            }
            if (TableFiles.isGeoJson(path) && new Positions(given).isEmpty()) {
                throw OutputFiles.refusal(
                        path, "the case has no positions. Give its nodes a \"position\", or write FILE.xlsx instead.");
            }
        }
    }

    /** The files to write, with the further tables of a study. */
    public Map<Path, OutputFiles.Binary> of(Case given, Result result, boolean perUnit, List<OutputTable> more) {
        Map<Path, OutputFiles.Binary> files = new LinkedHashMap<>();
        for (Path path : paths) {
            if (TableFiles.isWorkbook(path)) {
                files.put(path, TableFiles.workbook(join(ResultTables.withOverview(given, result, perUnit), more)));
            } else if (TableFiles.isGeoJson(path)) {
                files.put(path, (OutputFiles.Content) out -> ResultGeoJson.write(given, result, perUnit, epsg(), out));
            } else {
                for (OutputTable table : join(ResultTables.of(result, Labels.of(given), perUnit), more)) {
                    files.put(path.resolve(table.name() + ".csv"), TableFiles.csv(table, csv.hasSemicolons()));
                }
            }
        }
        return files;
    }

    private static List<OutputTable> join(List<OutputTable> first, List<OutputTable> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    public void warnOfUnknownCoordinates(Case given, PrintWriter err) {
        if (crs.isEmpty() && paths.stream().anyMatch(TableFiles::isGeoJson) && !new Positions(given).mayBeDegrees()) {
            err.println("warning: The positions are not longitude and latitude, which a GIS expects of GeoJSON."
                    + " Name their system, as in --crs EPSG:25832.");
        }
    }
}
