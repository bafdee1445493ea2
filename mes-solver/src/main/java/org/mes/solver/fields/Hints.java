package org.mes.solver.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Finds what a user meant from the declarations, where the spelling does not tell. */
public final class Hints {
    private static final int LONGEST_SYMBOL = 3;
    private static final int MOST_OFFERED = 2;
    private static final Pattern LIMIT = Pattern.compile("\\b(max|maximum|min|minimum|capacity|limit)\\b");

    private Hints() {}

    /** Offers the nearest type, or the one whose help uses the word; else lists them all. */
    public static String forType(String typed, List<ElementType> types) {
        List<String> names = types.stream().map(ElementType::name).toList();
        List<ElementType> meant =
                types.stream().filter(type -> uses(type.help(), typed)).toList();
        return meant.size() == 1 && Spelling.nearest(typed, names) == null
                ? offer(meant.get(0).name(), meant.get(0).help())
                : Spelling.advice(typed, names);
    }

    /** Offers the one field whose name begins with a word, or whose help uses a symbol such as uk or a term such as uValue. */
    static Optional<String> forField(String typed, List<Field> fields) {
        List<Field> meant = fields.stream()
                .filter(field -> typed.length() > LONGEST_SYMBOL
                        ? field.name().regionMatches(true, 0, typed, 0, typed.length()) || usesTerm(field.help(), typed)
                        : uses(field.help(), typed))
                .toList();
        return meant.size() == 1
                ? Optional.of(offer(meant.get(0).name(), meant.get(0).help()))
                : Optional.empty();
    }

    private static boolean uses(String help, String word) {
        return word.length() > 1 && Pattern.compile("\\W+").splitAsStream(help).anyMatch(word::equalsIgnoreCase);
    }

    private static boolean usesTerm(String help, String typed) {
        String term = words(typed);
        return term.indexOf(' ') > 0 && (" " + words(help) + " ").contains(" " + term + " ");
    }

    private static String words(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[\\W_]+", " ").toLowerCase(Locale.ROOT);
    }

    /** Offers the one field in whose unit a value is written. */
    static Optional<String> forValue(Object value, List<Field> fields) {
        return onlyFit(value, fields).map(field -> offer(field.name(), field.help()));
    }

    /** Writes as a limit what is named like one, such as a capacity. */
    static Optional<String> forLimit(String name, Object value, List<Field> fields) {
        Matcher end = LIMIT.matcher(words(name));
        if (!end.find()) {
            return Optional.empty();
        }
        String side = end.group().startsWith("min") ? "min" : "max";
        return onlyFit(value, fields.stream().filter(Field::isReported).toList())
                .map(field -> "\"limits\": {\"" + field.name() + "\": {\"" + side + "\": \"" + value + "\"}}");
    }

    /** Shows how a value that was given to a unit is given to one of its ports, if it fits a quantity there. */
    public static Optional<String> forPort(String name, Object value, String port, List<Field> fields) {
        String opening = "write it at the port: \"ports\": {\"" + port + "\": {\"node\": ..., ";
        List<Field> named = fields.stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .toList();
        if (named.isEmpty() && !List.of(words(name).split(" ")).contains(port)) {
            return Optional.empty();
        }
        return forLimit(name, value, fields)
                .map(limit -> "To have it checked, " + opening + limit + "}}. To hold the unit to it, use a control.")
                .or(() -> onlyFit(value, named.isEmpty() ? fields : named)
                        .map(field -> "To fix it, " + opening + "\"" + field.name() + "\": \"" + value + "\"}}."));
    }

    static String forRemark(String name, Object value) {
        return value instanceof String text && !text.isBlank() && Character.isLetter(text.charAt(0))
                ? "To keep it as a remark, write \"notes\": {" + Spelling.quote(name) + ": " + Spelling.quote(text)
                        + "}. If it stands for data, enter those in the case's \"catalog\" and write \"like\": "
                        + Spelling.quote(text) + "."
                : "Remarks go under \"notes\".";
    }

    private static Optional<Field> onlyFit(Object value, List<Field> fields) {
        List<Field> fitting = fields.stream()
                .filter(field -> value instanceof String text
                        && text.chars().anyMatch(Character::isLetter)
                        && isWrittenFor(field, text))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private static String offer(String name, String help) {
        return "Did you mean " + Spelling.quote(name) + "? " + help;
    }

    /** A sentence that names the fields in whose unit a value is written, if that is not its own field's; else none. */
    static String byUnit(Field field, Object value, List<Field> fields) {
        if (!(value instanceof String text) || !isNumber(field) || isWrittenFor(field, text)) {
            return "";
        }
        List<String> fitting = fields.stream()
                .filter(other -> isWrittenFor(other, text))
                .map(Field::name)
                .toList();
        List<String> alike =
                fitting.stream().filter(name -> name.startsWith(field.name())).toList();
        List<String> offered = alike.isEmpty() ? fitting : alike;
        return offered.isEmpty() || offered.size() > MOST_OFFERED
                ? ""
                : " Or give it as " + String.join(" or ", offered) + ".";
    }

    private static boolean isNumber(Field field) {
        return field.kind() == Field.Kind.CONSTANT || field.kind() == Field.Kind.QUANTITY;
    }

    private static boolean isWrittenFor(Field field, String text) {
        try {
            field.dimension().parse(text);
            return isNumber(field);
        } catch (IllegalArgumentException otherUnit) {
            return false;
        }
    }
}
