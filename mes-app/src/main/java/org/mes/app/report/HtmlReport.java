package org.mes.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;

/**
 * One self-contained page about a result.
 *
 * @param title the page's heading
 * @param verdict the outcome in a word
 * @param given the case
 * @param result what solving or checking it gave
 * @param units chooses a column's unit from its dimension and its largest value in SI
 */
public record HtmlReport(
        String title, String verdict, Case given, Result result, BiFunction<Dimension, Double, Unit> units) {
    private static final List<String> SCRIPTS = List.of("d3.min.js", "page.js", "layout.js", "network.js", "charts.js");

    /** Writes the page. What the user wrote goes only into its JSON data, never into its markup. */
    public void writeTo(Writer out) throws IOException {
        out.write(resource("page.html"));
        out.write("<script id=\"data\" type=\"application/json\">");
        // Without "<" no text can end the script element or open a comment in it.
        out.write(new ReportData(this).json().toString().replace("<", "\\u003c"));
        out.write("</script>\n<!-- The licence of D3:\n" + resource("LICENSE") + "-->\n");
        for (String script : SCRIPTS) {
            out.write("<script>\n" + resource(script) + "</script>\n");
        }
        out.write("</body>\n</html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build of MES lacks the report's " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
