package org.mes.app.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** What the user says about a profile that it cannot show itself. */
public final class ProfileFormat {
    private final Map<String, String> options = new HashMap<>();

    @Option(names = "--step-hours", paramLabel = "H", description = "The length of every step, whatever the times say.")
    void stepHours(String hours) {
        options.put("stepHours", hours);
    }

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The profile's decimal mark.")
    void decimal(String mark) {
        options.put("decimal", mark);
    }

    @Option(names = "--dates", paramLabel = "day-first|month-first", description = "How to read 01/02/2026.")
    void dates(String order) {
        options.put("dates", order);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "The profile's code page, such as windows-1250.")
    void encoding(String name) {
        options.put("encoding", name);
    }

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet that holds the profile, if it is a workbook.")
    void sheet(String name) {
        options.put("sheet", name);
    }

    @Option(
            names = "--column",
            paramLabel = "HEADING=ID.QUANTITY",
            description = "What the column under one of your own headings sets; or time, end or skip. May be repeated.")
    void columns(List<String> lines) {
        options.compute("columns", (name, earlier) -> lines.isEmpty() ? null : String.join("\n", lines));
    }

    @Option(names = "--column-file", paramLabel = "FILE", description = "A file with such a mapping on each line.")
    void columnFile(String file) {
        options.put("columnFile", file);
    }

    public Map<String, String> options() {
        return options;
    }
}
