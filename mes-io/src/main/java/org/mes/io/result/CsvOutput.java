package org.mes.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes CSV rows in which no text can turn into a spreadsheet formula or steer a terminal. */
public final class CsvOutput implements RowOutput, Flushable {
    private static final Pattern NUMBER = Pattern.compile("[+-]\\d++([.,]\\d++)?");
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*+[=+@-])");
    private static final Pattern FORMULA_AFTER_COMMA = Pattern.compile(",(?=[\\s\"]*+[=+@-])");

    private final JsonGenerator csv;
    private final boolean semicolons;

    /**
     * Writes to a writer, which it never closes.
     *
     * @param semicolons whether to write semicolons and decimal commas, after the byte-order mark by which a
     *     spreadsheet knows UTF-8
     */
    public CsvOutput(Writer out, boolean semicolons) throws IOException {
        this.semicolons = semicolons;
        csv = new CsvFactory()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .createGenerator(out);
        if (semicolons) {
            out.write('\ufeff');
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(';'));
        }
    }

    /** Each {@link Double} keeps all its digits, and NaN is an empty cell; all else is text. */
    @Override
    public void row(List<?> cells) throws IOException {
        csv.writeStartArray();
        for (Object cell : cells) {
            csv.writeString(cell instanceof Double number ? number(number) : text(cell.toString()));
        }
        csv.writeEndArray();
    }

    private String number(double value) {
        String digits = Double.isNaN(value) ? "" : Double.toString(value);
        return semicolons ? digits.replace('.', ',') : digits;
    }

    /** A spreadsheet that expects the other separator begins a new cell at each comma. */
    private String text(String text) {
        return semicolons ? FORMULA_AFTER_COMMA.matcher(harmless(text)).replaceAll(",'") : harmless(text);
    }

    @Override
    public void flush() throws IOException {
        csv.flush();
    }

    public static String harmless(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        boolean plain = text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && text.indexOf(';') < 0);
        return plain || NUMBER.matcher(shown).matches()
                ? shown.toString()
                : FORMULA.matcher(shown).replaceAll("$1'");
    }
}
