package org.mes.io.fields;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** Turns JSON into the values of a case. Each method starts on a value's first token and ends on its last. */
public final class ValueParser {
    private record Mistake(String code, String field, String text, Origin origin) {}

    private static final int RECENT_TEXTS = 1 << 12;

    private static final int RECENT_NAMES = 1 << 7;

    private final String[] recentNames = new String[2 * RECENT_NAMES];
    private final String[] recent = new String[RECENT_TEXTS];
    private final Map<String, String> nodeIds = new HashMap<>();
    private final JsonParser parser;
    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    // An element's id may come after its mistakes, so they wait here until it is known.
    private final List<Mistake> unattributed = new ArrayList<>();
    // The from and to of a control's move are values, not ids.
    private boolean inMove;

    public ValueParser(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    /** Takes the value of one member of an object. */
    public interface Member {
        void read(String name, int line) throws IOException;
    }

    public Origin here() {
        return new Origin(file, parser.currentTokenLocation().getLineNr());
    }

    public List<Problem> problems() {
        return problems;
    }

    public void members(Member member) throws IOException {
        members(member, new SeenNames(false));
    }

    /** For names that are the same whatever their letter case, unlike ids. */
    public void membersInAnyCase(Member member) throws IOException {
        members(member, new SeenNames(true));
    }

    private void members(Member member, SeenNames seen) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            int line = parser.currentTokenLocation().getLineNr();
            parser.nextToken();
            if (!seen.add(name)) {
                refuse("duplicate-field", name, "is given twice. Keep one.");
            } else if (parser.hasToken(JsonToken.VALUE_NULL)) {
                refuse("wrong-value", name, "is null. Give a value, or leave the field out.");
            } else {
                member.read(name, line);
            }
        }
    }

    public Object value(String name) throws IOException {
        if (isId() && !inMove && Names.REFERENCES.contains(lowerCase(name))) {
            String id = parser.getText().strip();
            return nodeIds.getOrDefault(id, id);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> fields(name.equalsIgnoreCase(Names.PORTS));
            case START_ARRAY -> name.equalsIgnoreCase("move") ? moves(name) : list(name);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            default -> shared(parser.getText());
        };
    }

    /** Has what names this node from now on share its id, which saves memory and makes it quick to find. */
    public void shareNodeId(String id) {
        nodeIds.put(id, id);
    }

    /** Types and units recur, and copies of them would be much of a large case's memory. */
    public String shared(String text) {
        int slot = text.hashCode() & (RECENT_TEXTS - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
        }
        return recent[slot];
    }

    /** A file repeats a few names very often. */
    public String lowerCase(String name) {
        int slot = 2 * (name.hashCode() & (RECENT_NAMES - 1));
        if (!name.equals(recentNames[slot])) {
            recentNames[slot] = name;
            recentNames[slot + 1] = name.toLowerCase(Locale.ROOT);
        }
        return recentNames[slot + 1];
    }

    public Fields fields(boolean ofPorts) throws IOException {
        Fields.Builder fields = Fields.builder();
        members((name, line) ->
                fields.put(name, ofPorts && isId() ? parser.getText().strip() : value(name), line));
        return fields.build();
    }

    private boolean isId() {
        return parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric();
    }

    private List<Object> moves(String name) throws IOException {
        inMove = true;
        List<Object> moves = list(name);
        inMove = false;
        return moves;
    }

    private List<Object> list(String name) throws IOException {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.hasToken(JsonToken.VALUE_NULL)) {
                refuse("wrong-value", name, "holds a null. Give a value in its place.");
            } else {
                items.add(value(name));
            }
        }
        return items;
    }

    /** Text, or a number as it was typed: ids are often numbers. */
    public String text(String name) throws IOException {
        if (isId()) {
            return parser.getText();
        }
        refuse("wrong-value", name, "must be text in double quotes.");
        return "";
    }

    /** Notes a mistake and passes over the present value. */
    public void refuse(String code, String field, String text) throws IOException {
        unattributed.add(new Mistake(code, field, text, here()));
        parser.skipChildren();
    }

    /** A mark from which on mistakes can be {@linkplain #attribute attributed}. */
    public int mark() {
        return unattributed.size();
    }

    public void attribute(int mark, String owner, String id) {
        if (mark == unattributed.size()) {
            return;
        }
        List<Mistake> found = unattributed.subList(mark, unattributed.size());
        for (Mistake mistake : found) {
            String message = (owner + " " + id).strip() + ": \"" + mistake.field() + "\" " + mistake.text();
            problems.add(Problem.error(mistake.code(), message, id.isEmpty() ? List.of() : List.of(id))
                    .inField(mistake.field())
                    .at(mistake.origin()));
        }
        found.clear();
    }
}
