package org.mes.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.io.sheet.XlsxFile;
import org.mes.io.source.CaseLoader;

/** Reads a whole case from a workbook as {@code mes convert} writes it. */
public final class WorkbookReader implements CaseReader {
    public static final String SETTINGS = "case";
    public static final String COUPLINGS = "couplings";
    public static final String CONTROLS = "controls";

    private static final Set<String> TEXTS = Set.of("id", "type", "label", "notes", "from", "to", "node", "drives");

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public boolean recognises(String beginning) {
        return false;
    }

    @Override
    public boolean recognisesBytes(byte[] beginning) {
        return XlsxFile.beginsLikeXlsx(beginning);
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        try (InputStream in = source.openBytes()) {
            XlsxFile file = new XlsxFile(source.path(), in.readAllBytes(), source::countUnpacked);
            if (file.sheets().stream().noneMatch(SETTINGS::equalsIgnoreCase)) {
                String message = "The workbook has no sheet \"case\", so it is no whole case. "
                        + CaseLoader.tableAdvice(source.path());
                throw new InvalidCaseException(Problem.error("unknown-format", message, List.of())
                        .at(new Origin(source.path().toString(), 0)));
            }
            return new WorkbookSheets(file).read();
        }
    }

    public static boolean isText(String field) {
        return TEXTS.contains(field.toLowerCase(Locale.ROOT));
    }
}
