package org.mes.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** An XLSX workbook, held packed. Formulas are not run: a cell has the value that was saved with it. */
public final class XlsxFile {
    /** The most characters that a cell holds. */
    public static final int LONGEST_TEXT = 32_767;

    private static final int MOST_COLUMNS = 16_384;
    private static final int LARGEST_EXPONENT = 400;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]+])[^\\]]*+]|[_*].");

    private final Path path;
    private final ReadableWorkbook workbook;

    /** Hands over the unpacked bytes as it counts them, before any are parsed, so that {@code unpacked} can refuse. */
    public XlsxFile(Path path, byte[] bytes, LongConsumer unpacked) {
        this.path = path;
        try {
            count(bytes, unpacked);
            workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (InvalidCaseException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw refusal(path, "The file is no XLSX workbook, or is damaged. Save it again as XLSX.");
        }
    }

    /** Whether a file begins as the workbook of any spreadsheet program does. Those that are not XLSX are refused. */
    public static boolean isWorkbook(Path path, byte[] bytes) {
        String start = beginning(bytes);
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")
                || (start.startsWith("PK") && start.contains("opendocument"))) {
            throw refusal(
                    path, "This is an XLS or ODS workbook, or one with a password. Save it as plain XLSX or as CSV.");
        }
        return start.startsWith("PK\u0003\u0004");
    }

    /** Whether a file is a workbook rather than any ZIP archive. */
    public static boolean beginsLikeXlsx(byte[] bytes) {
        String start = beginning(bytes);
        return start.startsWith("PK\u0003\u0004")
                && Stream.of("[Content_Types].xml", "_rels/", "xl/", "docProps/")
                        .anyMatch(name -> start.startsWith(name, 30));
    }

    private static String beginning(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
    }

    // The sizes that an archive states may be false.
    private static void count(byte[] bytes, LongConsumer unpacked) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        unpacked.accept(read);
                    }
                }
            }
        }
    }

    /** The names of the sheets, in order. */
    public List<String> sheets() {
        return workbook.getSheets().map(sheet -> sheet.getName()).toList();
    }

    /** The one sheet that the user names, in any letter case; or else all that are not hidden. */
    public List<String> sheets(@Nullable String wanted) {
        List<String> found = workbook.getSheets()
                .filter(sheet -> wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .map(sheet -> sheet.getName())
                .toList();
        if (found.isEmpty()) {
            throw refusal(
                    path,
                    "There is no sheet " + (wanted == null ? "in view" : "\"" + wanted + "\"") + ". Name one of: "
                            + Problem.listed(sheets(), 20) + ".");
        }
        return found;
    }

    /** How messages name a sheet. */
    public String place(String sheet) {
        return path + "[" + sheet + "]";
    }

    public Rows rows(String sheet) throws IOException {
        try {
            return new SheetRows(workbook.findSheet(sheet).orElseThrow().openStream());
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(RuntimeException cause) {
        return new IOException("the sheet is damaged. Open the workbook and save it again.", cause);
    }

    private static InvalidCaseException refusal(Path path, String message) {
        return new InvalidCaseException(
                Problem.error("unreadable-file", message, List.of()).at(new Origin(path.toString(), 0)));
    }

    private final class SheetRows implements Rows {
        private final Stream<Row> stream;
        private final Iterator<Row> rows;
        /** Number formats without their literal text and colours. */
        private final Map<String, String> codes = new HashMap<>();

        private int line;

        SheetRows(Stream<Row> stream) {
            this.stream = stream;
            rows = stream.iterator();
        }

        @Override
        public List<Object> next() throws IOException {
            List<Object> cells = new ArrayList<>();
            try {
                while (cells.isEmpty() && rows.hasNext()) {
                    Row row = rows.next();
                    line = Math.max(line + 1, row.getRowNum());
                    if (row.getCellCount() > MOST_COLUMNS) {
                        throw new IOException("a row has more than " + MOST_COLUMNS + " cells.");
                    }
                    for (int i = 0; i < row.getCellCount(); i++) {
                        Object value = row.hasCell(i) ? value(row.getCell(i)) : "";
                        if (!value.equals("")) {
                            cells.addAll(Collections.nCopies(i - cells.size(), ""));
                            cells.add(value);
                        }
                    }
                }
            } catch (RuntimeException e) {
                throw damaged(e);
            }
            return cells;
        }

        private Object value(Cell cell) {
            Object value = cell.getValue();
            if (value instanceof BigDecimal number && Math.abs((long) number.scale()) < LARGEST_EXPONENT) {
                return formatted(
                        number.stripTrailingZeros(), Objects.requireNonNullElse(cell.getDataFormatString(), ""));
            } else if (value instanceof Boolean) {
                return value;
            } else if (value == null && cell.getFormula() != null && cell.getRawValue() == null) {
                return "=" + cell.getFormula();
            }
            return CsvRows.plain(value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString());
        }

        /** A date and a percentage are what they show, and not the number behind them. */
        private Object formatted(BigDecimal number, String format) {
            String code = codes.computeIfAbsent(
                    format,
                    any -> LITERALS.matcher(format.toLowerCase(Locale.ROOT))
                            .replaceAll("")
                            .replace("general", ""));
            if (code.contains("%")) {
                return Rows.numeral(number.movePointRight(2).stripTrailingZeros()) + " %";
            }
            double days = number.doubleValue();
            boolean clock = code.contains("h") || code.contains("s");
            if (!(clock || code.contains("d") || code.contains("y")) || days < 0 || days > LAST_DAY) {
                return number;
            }
            long seconds = Math.round(days * 86_400);
            if (!code.contains("d") && !code.contains("y") && days < 1000) {
                return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
            }
            LocalDateTime time = (workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .atStartOfDay()
                    .plusSeconds(seconds);
            return clock || seconds % 86_400 != 0
                    ? time.toString().replace('T', ' ')
                    : time.toLocalDate().toString();
        }

        @Override
        public int line() {
            return line;
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
