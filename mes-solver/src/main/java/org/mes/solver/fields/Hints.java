package org.mes.solver.fields;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Finds what a user meant from the declarations, where the spelling does not tell. */
public final class Hints {
    private static final int LONGEST_SYMBOL = 3;
    private static final int MOST_OFFERED = 2;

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

    /** Offers the one field whose name begins with a word, or whose help uses a symbol such as uk. */
    static Optional<String> forField(String typed, List<Field> fields) {
        List<Field> meant = fields.stream()
                .filter(field -> typed.length() > LONGEST_SYMBOL
                        ? field.name().regionMatches(true, 0, typed, 0, typed.length())
                        : uses(field.help(), typed))
                .toList();
        return meant.size() == 1
                ? Optional.of(offer(meant.get(0).name(), meant.get(0).help()))
                : Optional.empty();
    }

    private static boolean uses(String help, String word) {
        return word.length() > 1 && Pattern.compile("\\W+").splitAsStream(help).anyMatch(word::equalsIgnoreCase);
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
