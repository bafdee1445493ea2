package org.mes.app.option;

import picocli.CommandLine.Option;

/** How a command writes CSV. */
public final class CsvFormat {
    @Option(
            names = "--semicolons",
            description = "Write CSV with semicolons and decimal commas, as spreadsheets in much of Europe read it.")
    boolean semicolons;

    public boolean hasSemicolons() {
        return semicolons;
    }
}
