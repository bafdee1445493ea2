package org.mes.solver.unit;

import java.util.List;
import java.util.Locale;

/** Writes recorded formulas for people, with no more brackets than they need. */
record FormulaText(List<Term> tape, List<UnitInput> inputs) {
    /** The equation whose residual is this difference. */
    String equation(Term difference) {
        return text(difference.first, 0) + " = " + text(difference.second, 0);
    }

    private String text(int position, int context) {
        Term term = tape.get(position);
        String function = term.operation.name().toLowerCase(Locale.ROOT);
        return switch (term.operation) {
            case INPUT -> name(inputs.get(term.first));
            case CONSTANT -> Double.toString(term.constant).replaceFirst("\\.0$", "");
            case PLUS -> infix(term, " + ", 1, 1, context);
            case MINUS -> infix(term, " - ", 1, 2, context);
            case TIMES -> infix(term, " * ", 2, 2, context);
            case DIVIDE -> infix(term, " / ", 2, 3, context);
            case POWER -> "%s^%s".formatted(text(term.first, 3), text(term.second, 3));
            case MIN, MAX -> function + "(" + text(term.first, 0) + ", " + text(term.second, 0) + ")";
            default -> function + "(" + text(term.first, 0) + ")";
        };
    }

    private String infix(Term term, String sign, int binding, int bindingOnRight, int context) {
        String text = text(term.first, binding) + sign + text(term.second, bindingOnRight);
        return binding < context ? "(" + text + ")" : text;
    }

    private static String name(UnitInput input) {
        return input.owner().isEmpty() || input.quantity().isEmpty()
                ? input.owner() + input.quantity()
                : input.owner() + "." + input.quantity();
    }
}
