package org.mes.io.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** Evaluates the statements of a case file, as far as they can change the load flow. Nothing is executed. */
final class Script {
    /** What the function of a file in version 1 returns, in order. */
    private static final List<String> OUTPUTS = List.of("baseMVA", "bus", "gen", "branch", "areas", Matrices.COSTS);

    private static final Pattern VERSION = Pattern.compile("(?m)^[ \\t]*+\\w++\\.version[ \\t]*+=[ \\t]*+['\"]?(\\d)");

    private static final Set<String> OPENERS = Set.of("if", "for", "while", "switch", "try");

    /** What MATPOWER's index functions return, in order. */
    private static final Map<String, int[]> INDEX_FUNCTIONS = Map.of(
            "idx_bus", new int[] {1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17},
            "idx_brch", new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 12, 13, 20, 21},
            "idx_gen",
                    new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 22, 23, 24, 25, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21
                    });

    /** What {@code define_constants} sets, of the names that a load flow depends on. */
    private static final Map<String, String> STANDARD_NAMES = Map.of(
            "idx_bus", "PQ PV REF NONE BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
            "idx_brch", "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS",
            "idx_gen", "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN");

    private final Cursor cursor;
    private final String file;
    private final Map<String, Matrix> variables = new HashMap<>();
    private final Map<String, Integer> passedOver = new HashMap<>();
    private final Arithmetic arithmetic;
    private final String version;
    private List<String> outputs = List.of("mpc");
    private String name = "";
    private int openConditions;

    Script(String text, String file) {
        cursor = new Cursor(text);
        this.file = file;
        version = VERSION.matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        arithmetic = new Arithmetic(cursor, variables);
        try {
            boolean going = true;
            while (going && toNextStatement()) {
                going = statement();
            }
        } catch (NotEvaluable e) {
            String message = "This statement could change the load flow and cannot be evaluated: " + e.getMessage()
                    + ". Correct it, or have MATPOWER write the case out with savecase.";
            throw new InvalidCaseException(
                    Problem.error("syntax", message, List.of()).at(new Origin(file, cursor.line())));
        }
    }

    Matrices matrices() {
        Map<String, Matrix> fields = new HashMap<>();
        variables.forEach((variable, matrix) -> fields.put(field(variable), matrix));
        return new Matrices(name, file, outputs.size() > 1 ? "1" : version, fields, passedOver);
    }

    /** The field of the case that a variable stands for; empty for any other variable. */
    private String field(String variable) {
        if (outputs.size() > 1) {
            int position = outputs.indexOf(variable);
            return position < 0 || position >= OUTPUTS.size() ? "" : OUTPUTS.get(position);
        }
        String prefix = outputs.get(0) + ".";
        return variable.startsWith(prefix) ? variable.substring(prefix.length()) : "";
    }

    private boolean toNextStatement() {
        while (cursor.atEndOfStatement() && cursor.next() != Cursor.END) {
            cursor.advance();
        }
        return cursor.next() != Cursor.END;
    }

    /** Evaluates one statement; false once the function has ended. */
    private boolean statement() {
        if (cursor.take('[')) {
            indexNames();
            return true;
        }
        String word = cursor.name();
        switch (word) {
            case "function" -> {
                return name.isEmpty() && header();
            }
            case "return" -> {
                return false;
            }
            case "end", "endif", "endfunction" -> {
                return openConditions-- > 0;
            }
            case "if" -> condition();
            case "else", "elseif" -> {
                openConditions--;
                skipBranch(false);
            }
            case "define_constants" ->
                STANDARD_NAMES.forEach((function, names) -> define(List.of(names.split(" ", -1)), function));
            default -> assignment(word);
        }
        return true;
    }

    private boolean header() {
        outputs = cursor.take('[') ? namesInBrackets() : List.of(cursor.name());
        if (outputs.isEmpty() || !cursor.take('=')) {
            throw new NotEvaluable("the function returns nothing");
        }
        name = cursor.name();
        cursor.skipStatement();
        return true;
    }

    private void condition() {
        String branch = "elseif";
        while (branch.equals("elseif")) {
            boolean holds = arithmetic.expression().scalar() != 0;
            endStatement();
            branch = holds ? "else" : skipBranch(true);
        }
        openConditions += branch.equals("else") ? 1 : 0;
    }

    /** Passes over statements up to the matching end, or an earlier else if asked; returns that word. */
    private String skipBranch(boolean stopAtElse) {
        int depth = 0;
        while (toNextStatement()) {
            String word = cursor.name();
            boolean ends = word.matches("end(if|for|while)?");
            if (depth == 0 && (ends || (stopAtElse && (word.equals("else") || word.equals("elseif"))))) {
                return word;
            }
            depth += OPENERS.contains(word) ? 1 : ends ? -1 : 0;
            cursor.skipStatement();
        }
        throw new NotEvaluable("an \"if\" has no \"end\"");
    }

    private List<String> namesInBrackets() {
        List<String> names = new ArrayList<>();
        while (!cursor.take(']')) {
            names.add(cursor.take('~') ? "~" : cursor.name());
            if (names.get(names.size() - 1).isEmpty()) {
                throw new NotEvaluable("a name is expected");
            }
            cursor.take(',');
        }
        return names;
    }

    private void indexNames() {
        List<String> names = namesInBrackets();
        cursor.expect('=');
        define(names, cursor.name());
        cursor.skipStatement();
    }

    private void define(List<String> names, String function) {
        int[] values = INDEX_FUNCTIONS.getOrDefault(function, new int[0]);
        for (int i = 0; i < names.size(); i++) {
            if (matters(names.get(i))) {
                throw new NotEvaluable(names.get(i) + " is set by the function " + function);
            }
            variables.remove(names.get(i));
            if (i < values.length) {
                variables.put(names.get(i), Matrix.of(values[i]));
            }
        }
    }

    private boolean matters(String target) {
        return outputs.equals(List.of(target)) || Matrices.NEEDED.contains(field(target));
    }

    /** A statement on the costs that cannot be evaluated does not stop the load flow. */
    private void assignment(String target) {
        boolean costs = field(target).equals(Matrices.COSTS);
        boolean read = matters(target) || (costs && (cursor.next() == '=' || variables.containsKey(target)));
        if (!field(target).isEmpty() && !read) {
            passedOver.put(field(target), cursor.line());
            cursor.skipStatement();
            return;
        }
        Matrix old = variables.get(target);
        if (target.isEmpty()
                || OPENERS.contains(target)
                || (cursor.next() != '=' && (old == null || cursor.next() != '('))) {
            throw new NotEvaluable("it is not an assignment");
        }
        Runnable back = cursor.mark();
        try {
            if (old != null && cursor.next() == '(') {
                int[][] selection = arithmetic.selection(old);
                cursor.expect('=');
                variables.put(target, old.withPart(selection[0], selection[1], arithmetic.expression()));
            } else {
                cursor.expect('=');
                variables.put(target, arithmetic.expression());
            }
            endStatement();
        } catch (NotEvaluable e) {
            if (matters(target)) {
                throw e;
            }
            // A helper variable does harm only once it is used, and then it is reported as unknown.
            variables.remove(target);
            back.run();
            if (costs) {
                passedOver.put(Matrices.COSTS, cursor.line());
            }
            cursor.skipStatement();
        }
    }

    private void endStatement() {
        if (!cursor.atEndOfStatement()) {
            throw new NotEvaluable("\"" + cursor.next() + "\" is not expected");
        }
    }
}
