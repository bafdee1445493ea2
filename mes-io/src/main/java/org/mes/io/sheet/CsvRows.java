package org.mes.io.sheet;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** The rows of a CSV text. */
final class CsvRows implements Rows {
    private static final CsvFactory FACTORY = new CsvFactory();
    private static final int MOST_COLUMNS = 1_000_000;

    private final JsonParser csv;
    private int line;

    CsvRows(Reader text, char separator) throws IOException {
        csv = FACTORY.createParser(text);
        csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
    }

    @Override
    public List<Object> next() throws IOException {
        List<Object> cells = new ArrayList<>();
        while (cells.isEmpty() && csv.nextToken() != null) {
            while (csv.nextToken() == JsonToken.VALUE_STRING) {
                if (cells.isEmpty()) {
                    line = csv.currentTokenLocation().getLineNr();
                } else if (cells.size() == MOST_COLUMNS) {
                    throw new IOException("A row has more than " + MOST_COLUMNS + " cells");
                }
                cells.add(trimmed(csv.getText()));
            }
            while (!cells.isEmpty() && cells.get(cells.size() - 1).equals("")) {
                cells.remove(cells.size() - 1);
            }
        }
        return cells;
    }

    @Override
    public int line() {
        return line;
    }

    /** Without the spaces and invisible marks that spreadsheets leave. */
    static String plain(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .strip();
    }

    private static String trimmed(String cell) {
        String plain = plain(cell);
        // The parser sees no quote that follows a space.
        boolean quoted = plain.length() > 1 && plain.startsWith("\"") && plain.endsWith("\"");
        return quoted ? plain.substring(1, plain.length() - 1).strip() : plain;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
