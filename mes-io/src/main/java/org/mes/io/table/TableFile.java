package org.mes.io.table;

import com.fasterxml.jackson.core.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.RowSource;
import org.mes.io.sheet.Rows;
import org.mes.io.sheet.XlsxFile;
import org.mes.io.source.EncodedText;

/** Finds the table in a file: its format, its sheet or separator, and its headings below any titles. */
final class TableFile {
    private static final int MOST_TITLE_ROWS = 50;
    /** A heading that the mapping names counts for more than any number of others. */
    private static final long NAMED = 1L << 24;

    private record Candidate(RowSource source, int line, long score) {}

    private TableFile() {}

    /** The headings are the row in which most cells are {@code expected}. */
    static DataTable read(CaseSource file, TableOptions options, Predicate<Heading> expected) throws IOException {
        byte[] bytes;
        try (InputStream in = file.openBytes()) {
            bytes = in.readAllBytes();
        }
        if (XlsxFile.isWorkbook(file.path(), bytes)) {
            XlsxFile workbook = new XlsxFile(file.path(), bytes, file::countUnpacked);
            return read(file, RowSource.sheets(workbook, options.text("sheet")), expected);
        }
        EncodedText text = new EncodedText(file.path(), bytes, options.encoding());
        DataTable table = isJson(text)
                ? new GeoJsonFile(file.path().toString()).read(text.open(), options.coordinates())
                : read(file, RowSource.separators(file.path(), text::open), expected);
        table.warnings.addAll(text.warnings());
        return table;
    }

    private static boolean isJson(EncodedText text) throws IOException {
        try (Reader in = text.open()) {
            int first = in.read();
            while (Character.isWhitespace(first)) {
                first = in.read();
            }
            return first == '{' || (first == '/' && "/*".indexOf(in.read()) >= 0);
        }
    }

    private static DataTable read(CaseSource file, List<RowSource> sources, Predicate<Heading> expected) {
        List<Candidate> candidates = sources.stream()
                .map(source -> headings(source, expected))
                .sorted(Comparator.comparingLong(Candidate::score).reversed())
                .toList();
        Candidate best = candidates.get(0);
        DataTable table = new DataTable(best.source().place());
        if (best.score() == 0) {
            throw table.refusal(0, "The file has no rows.");
        } else if (best.source().separator() == 0
                && candidates.size() > 1
                && candidates.get(1).score() / NAMED == best.score() / NAMED) {
            throw new DataTable(file.path().toString())
                    .refusal(
                            0,
                            "Say which sheet holds the table, as in \"sheet\": \""
                                    + best.source().sheet() + "\". The sheets are "
                                    + Problem.listed(
                                            sources.stream()
                                                    .map(RowSource::sheet)
                                                    .toList(),
                                            20) + ".");
        }
        table.headingLine = best.line();
        table.separatedByCommas = best.source().separator() == ',';
        int line = 0;
        try (Rows rows = best.source().open()) {
            List<Object> headings = List.of();
            for (List<Object> cells = rows.next(); !cells.isEmpty(); cells = rows.next()) {
                line = rows.line();
                if (line == best.line()) {
                    headings = cells;
                    cells.forEach(cell -> table.headings.add(Heading.of(Rows.text(cell))));
                } else if (line > best.line()
                        && !cells.equals(headings)
                        && !(table.rows.isEmpty() && takeUnits(table, cells))) {
                    table.add(new DataTable.Row(line, cells, List.of()));
                }
            }
        } catch (IOException e) {
            throw table.refusal(line + 1, RowSource.reason(e));
        }
        return table;
    }

    private static Candidate headings(RowSource source, Predicate<Heading> expected) {
        Candidate best = new Candidate(source, 0, 0);
        try (Rows rows = source.open()) {
            for (int i = 0; i < MOST_TITLE_ROWS; i++) {
                long score = rows.next().stream()
                        .filter(cell -> !cell.equals(""))
                        .mapToLong(cell -> expected.test(Heading.of(Rows.text(cell))) ? NAMED : 1)
                        .sum();
                best = score > best.score() ? new Candidate(source, rows.line(), score) : best;
            }
        } catch (JsonParseException e) {
            // Quotes do not pair up at the wrong separator. At the right one, reading the body reports them.
        } catch (IOException e) {
            throw new DataTable(source.place()).refusal(0, RowSource.reason(e));
        }
        return best;
    }

    /** A row of units has nothing else, and leaves the first column empty or has its units in brackets. */
    private static boolean takeUnits(DataTable table, List<Object> cells) {
        List<String> units = new ArrayList<>();
        boolean marked = cells.get(0).equals("") || cells.get(0).equals("-");
        for (Object cell : cells) {
            Heading heading = Heading.of(Rows.text(cell));
            boolean bracketed = heading.name().isEmpty() && !heading.unit().isEmpty();
            String unit = bracketed ? heading.unit() : Rows.text(cell);
            if (!bracketed
                    && !unit.matches("-?|[^\\d/]+/\\D+")
                    && Dimension.builtIn().stream()
                            .allMatch(dimension -> dimension.findUnit(unit).isEmpty())) {
                return false;
            }
            marked |= bracketed;
            units.add(unit.equals("-") ? "" : unit);
        }
        for (int i = 0; marked && i < Math.min(units.size(), table.headings.size()); i++) {
            if (!units.get(i).isEmpty()) {
                table.headings.set(i, new Heading(table.headings.get(i).name(), units.get(i)));
            }
        }
        return marked;
    }
}
