package org.mes.io.json;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.JsonSyntax;
import org.mes.io.fields.Names;
import org.mes.io.table.IncludedTables;
import org.mes.io.table.TableOptions;

/** One entry of a case's {@code include}. */
record Include(Fields fields, Origin origin) {
    private static final List<String> KNOWN = Stream.concat(
                    Stream.of("file", "prefix", "options"), TableOptions.NAMES.stream())
            .toList();
    private static final int LONGEST_PREFIX = 100;

    String file() {
        if (Names.find(fields, "file") instanceof String file && !file.isBlank()) {
            return file;
        }
        throw wrong("file", "must be a path relative to this case, like \"grid.m\".");
    }

    boolean isTable() {
        return TableOptions.NAMES.stream().anyMatch(name -> Names.find(fields, name) != null);
    }

    void readTable(CaseSource source, Declarations declarations, IncludedTables tables) {
        String prefix = checkedPrefix();
        References references = new References(prefix, declarations);
        tables.read(source.sibling(file()), new TableOptions(fields, origin), declarations, (carrier, element) -> {
            if (prefix.isEmpty()) {
                return element;
            }
            return carrier.isEmpty() ? references.unit(element) : references.inSection(carrier, element);
        });
    }

    /** Hands over the entries of the file's catalog, if it is a native case. */
    void catalog(CaseSource source, Consumer<Element> entries) {
        CaseSource file = source.sibling(file());
        try (Reader text = file.open();
                JsonParser parser = JsonSyntax.parser(text)) {
            new CaseParser(parser, file).parseCatalog(entries);
        } catch (IOException | InvalidCaseException e) {
            // The file has been read as a case, so it is of a format that has no catalog.
        }
    }

    private String checkedPrefix() {
        for (int i = 0; i < fields.size(); i++) {
            if (KNOWN.stream().noneMatch(fields.name(i)::equalsIgnoreCase)) {
                throw wrong(fields.name(i), "is unknown. Use " + String.join(", ", KNOWN) + ".");
            }
        }
        if (!(Objects.requireNonNullElse(Names.find(fields, "prefix"), "") instanceof String prefix)
                || prefix.length() > LONGEST_PREFIX) {
            throw wrong("prefix", "must be text of at most " + LONGEST_PREFIX + " characters, like \"grid/\".");
        }
        return prefix;
    }

    Case read(CaseSource source, Declarations declarations) {
        String prefix = checkedPrefix();
        if (!(Objects.requireNonNullElse(Names.find(fields, "options"), Fields.EMPTY) instanceof Fields given)) {
            throw wrong("options", "must be an object, like {\"encoding\": \"UTF-8\"}.");
        }
        Map<String, String> options = new LinkedHashMap<>();
        for (int i = 0; i < given.size(); i++) {
            options.put(given.name(i), Names.text(given.value(i)));
        }
        Case part = source.include(file(), options);
        return prefix.isEmpty() ? part : new References(prefix, declarations).prefixed(part);
    }

    /** What is wrong with an included file as a whole is best mended where it is included. */
    Problem placed(Problem problem) {
        return problem.origin().line() > 0
                ? problem
                : Problem.error(problem.code(), "Cannot include " + problem, problem.elements())
                        .at(origin);
    }

    private InvalidCaseException wrong(String field, String text) {
        return new InvalidCaseException(Problem.error("wrong-include", "include: \"" + field + "\" " + text, List.of())
                .inField(field)
                .at(origin));
    }
}
