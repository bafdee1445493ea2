package org.mes.app.report;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.solver.Catalog;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Outage;

/** One self-contained page. What the user wrote goes only into its JSON data, never into its markup. */
public final class HtmlReport {
    private static final List<String> LIBRARIES = List.of("d3", "d3-sankey");
    private static final List<String> SCRIPTS = List.of(
            "data",
            "tables",
            "problems",
            "limits",
            "graph",
            "frames",
            "forces",
            "layout",
            "painter",
            "labels",
            "colouring",
            "details",
            "scale",
            "network",
            "energy",
            "solver",
            "charts",
            "series",
            "controls",
            "outages",
            "optimum",
            "page");

    // The policy lets the one script run and forbids every request.
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-%s'; \
            style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
            <link rel="icon" href="data:,">
            <title>MES report</title>
            <style>
            %s</style>
            </head>
            <body>
            """;

    private final ObjectNode data;
    private final LocalPaths paths;
    private final List<Problem> missingLimits;

    /**
     * A page about a case and what solving or checking it gave.
     *
     * @param source the case's file
     * @param inputs every file that was read
     * @param verdict the outcome in a word
     */
    public HtmlReport(Path source, List<Path> inputs, String verdict, Case given, Result result) {
        String file = String.valueOf(source.getFileName());
        paths = new LocalPaths(inputs);
        missingLimits = MissingLimits.warnings(result);
        Catalog catalog = Catalog.load();
        data = ResultData.of(result, catalog)
                .put("file", file)
                .put("title", given.name().isBlank() ? file : given.name())
                .put("description", given.description())
                .put("verdict", verdict);
        data.set("elements", ElementData.of(given, result, catalog));
        data.set("energy", EnergyFlows.of(given, result, catalog).json());
    }

    /** Makes this the page of a series on the case. The steps' problems take the place of the case's own. */
    public void showSeries(SeriesData series) {
        data.set("series", series.json());
        data.set("problems", series.problems());
        tellMissingLimits();
    }

    /** Makes this the page of an outage study, which was interrupted if fewer are ranked than planned. */
    public void showOutages(Result intact, List<Outage> ranked, int planned) {
        data.set("outages", OutageData.of(ranked, planned, intact));
        tellMissingLimits();
    }

    /** Makes this the page of an optimum. */
    public void showOptimum(Optimum optimum) {
        data.put("iterations", optimum.iterations());
        data.set("history", Json.array());
        showOptimum(OptimumWords.summary(optimum), OptimumWords.listings(optimum));
    }

    /** Makes this the page of a plan, whose first step it was made for. */
    public void showPlan(List<String> summary, List<Problem> problems, SeriesData steps) {
        data.set("series", steps.json());
        data.putArray("problems").addAll(problems.stream().map(Json::problem).toList());
        data.set("history", Json.array());
        showOptimum(summary, List.of());
    }

    private void showOptimum(List<String> summary, List<OptimumWords.Listing> listings) {
        ObjectNode optimum = data.putObject("optimum");
        optimum.set("summary", Json.texts(summary.stream()));
        ArrayNode tables = optimum.putArray("listings");
        for (OptimumWords.Listing listing : listings) {
            ObjectNode table = tables.addObject().put("title", listing.title());
            table.set("headings", Json.texts(listing.headings().stream()));
            table.putArray("rows")
                    .addAll(listing.rows().stream()
                            .map(row -> Json.texts(row.stream()))
                            .toList());
        }
    }

    private void tellMissingLimits() {
        missingLimits.forEach(missing -> data.withArrayProperty("problems").add(Json.problem(missing)));
    }

    public void writeTo(Writer out) throws IOException {
        paths.removeFrom(data);
        String script = script();
        out.write(HEAD.formatted(hash(script), resource("page.css")));
        out.write(resource("page.html"));
        String json = JsonMapper.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .writeValueAsString(data);
        // Without "<" no text can end the script element or open a comment in it.
        out.write("<script id=\"data\" type=\"application/json\">" + json.replace("<", "\\u003c") + "</script>\n");
        out.write("<script>" + script + "</script>\n</body>\n</html>\n");
    }

    private static String script() throws IOException {
        StringBuilder script = new StringBuilder("\"use strict\";\n");
        for (String library : LIBRARIES) {
            script.append("/* The licence of ").append(library).append(":\n");
            script.append(resource(library + "/LICENSE")).append("*/\n");
            script.append(resource(library + "/" + library + ".min.js")).append(";\n");
        }
        for (String name : SCRIPTS) {
            script.append(resource(name + ".js"));
        }
        return script.toString();
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build of MES lacks the report's " + name);
            }
            // A browser drops carriage returns before it checks the script's hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }
}
