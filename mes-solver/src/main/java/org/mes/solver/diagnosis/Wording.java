package org.mes.solver.diagnosis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;

/** Pieces of messages. */
public final class Wording {
    private static final int MOST = 8;

    private Wording() {}

    /** "a, b and c", cut short if there are many. */
    public static String list(List<String> names) {
        if (names.size() > MOST) {
            return Problem.listed(names, MOST);
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** A problem with one more sentence, if that is not empty, and with more elements. */
    static Problem extended(Problem error, String sentence, List<String> elements) {
        List<String> named = Stream.concat(error.elements().stream(), elements.stream())
                .distinct()
                .toList();
        return Problem.error(error.code(), (error.message() + " " + sentence).strip(), named)
                .suggesting(error.suggestions());
    }

    /** As below, with the words that lead to the cures apart, since there may be none. */
    static Problem withCures(String code, String message, String lead, List<String> elements, List<Suggestion> cures) {
        return withCures(code, cures.isEmpty() ? message : message + " " + lead, elements, cures);
    }

    /** An error that offers quantities to fix or to free, and names their elements. */
    static Problem withCures(String code, String message, List<String> elements, List<Suggestion> cures) {
        List<String> named = Stream.concat(elements.stream(), cures.stream().map(Suggestion::element))
                .distinct()
                .toList();
        String choices = cures.stream()
                .map(cure -> cure.element() + " " + cure.quantity())
                .collect(Collectors.joining(", "));
        return Problem.error(code, message + choices + (cures.isEmpty() ? "" : "."), named)
                .suggesting(cures);
    }
}
