package org.mes.solver.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes recorded formulas for people, with no more brackets than they need.
 *
 * @param inputs the name of each input
 * @param names the steps that stand as a name wherever another step uses them
 */
public record FormulaText(Tape tape, List<String> inputs, Map<Term, String> names) {
    /** A step that is used twice is written twice, so a short tape can stand for a text without end. */
    private static final int LONGEST = 500;

    /** The two sides of a difference, with a sign such as "=" between them. */
    public String sides(Term difference, String sign) {
        StringBuilder text = new StringBuilder();
        write(text, difference.first, 0, 0);
        write(text.append(' ').append(sign).append(' '), difference.second, 0, 0);
        return shortened(text);
    }

    /** What a name stands for. */
    public String definition(Term term) {
        StringBuilder text = new StringBuilder();
        spell(text, term, 0, 0);
        return shortened(text);
    }

    private static String shortened(StringBuilder text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text.toString();
    }

    private void write(StringBuilder text, int position, int context, int depth) {
        Term term = tape.get(position);
        if (term.hasOperands() && names.containsKey(term)) {
            text.append(names.get(term));
        } else {
            spell(text, term, context, depth);
        }
    }

    private void spell(StringBuilder text, Term term, int context, int depth) {
        if (text.length() > LONGEST || depth > LONGEST) {
            text.append("...");
        } else if (term.function instanceof LookUp lookUp) {
            call(text, lookUp.name(), term, lookUp.arguments().size(), depth);
        } else if (term.function instanceof Operation operation) {
            String name = operation.name().toLowerCase(Locale.ROOT);
            switch (operation) {
                case INPUT -> text.append(inputs.get(term.first));
                case CONSTANT -> text.append(Double.toString(term.constant).replaceFirst("\\.0$", ""));
                case PLUS -> infix(text, term, " + ", 1, 1, context, depth);
                case MINUS -> infix(text, term, " - ", 1, 2, context, depth);
                case TIMES -> infix(text, term, " * ", 2, 2, context, depth);
                case DIVIDE -> infix(text, term, " / ", 2, 3, context, depth);
                case POWER -> infix(text, term, "^", 3, 3, context, depth);
                case MIN, MAX -> call(text, name, term, 2, depth);
                default -> call(text, name, term, 1, depth);
            }
        }
    }

    private void call(StringBuilder text, String name, Term term, int arguments, int depth) {
        write(text.append(name).append('('), term.first, 0, depth + 1);
        if (arguments == 2) {
            write(text.append(", "), term.second, 0, depth + 1);
        }
        text.append(')');
    }

    private void infix(StringBuilder text, Term term, String sign, int onLeft, int onRight, int context, int depth) {
        boolean brackets = onLeft < context;
        write(text.append(brackets ? "(" : ""), term.first, onLeft, depth + 1);
        write(text.append(sign), term.second, onRight, depth + 1);
        text.append(brackets ? ")" : "");
    }
}
