package org.mes.io.matpower;

/** A position in the text of a case file, which knows its comments, continuations, names and numbers. */
final class Cursor {
    static final char END = '\uffff';

    private final String text;
    private int position;
    private int line = 1;

    Cursor(String text) {
        this.text = text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ')
                .replace('\u2212', '-');
    }

    int line() {
        return line;
    }

    char peek(int ahead) {
        int at = position + ahead;
        return at >= 0 && at < text.length() ? text.charAt(at) : END;
    }

    void advance() {
        if (peek(0) == '\n') {
            line++;
        }
        position++;
    }

    /** The next character that counts: blanks, comments and continuations are passed over, line ends are not. */
    char next() {
        while (true) {
            char c = peek(0);
            if (c == ' ' || c == '\t' || c == '\f' || c == '\u001a') {
                position++;
            } else if (c == '%' || c == '#') {
                skipComment();
            } else if (c == '.' && text.startsWith("...", position)) {
                restOfLine();
                advance();
            } else {
                return c;
            }
        }
    }

    private void skipComment() {
        int depth = restOfLine().equals("%{") ? 1 : 0;
        while (depth > 0 && peek(0) != END) {
            advance();
            String content = restOfLine();
            depth += content.equals("%{") ? 1 : content.equals("%}") ? -1 : 0;
        }
    }

    private String restOfLine() {
        int start = Math.min(position, text.length());
        int end = text.indexOf('\n', start);
        position = end < 0 ? text.length() : end;
        return text.substring(start, position).strip();
    }

    boolean take(char expected) {
        boolean found = next() == expected;
        if (found) {
            advance();
        }
        return found;
    }

    void expect(char expected) {
        if (!take(expected)) {
            throw new NotEvaluable("\"" + expected + "\" is expected");
        }
    }

    boolean atEndOfStatement() {
        char c = next();
        return c == ';' || c == ',' || c == '\n' || c == END;
    }

    /** A name with its dots, such as {@code mpc.bus}; empty if none follows. */
    String name() {
        boolean starts = Character.isLetter(next());
        int start = position;
        while (starts
                && (Character.isLetterOrDigit(peek(0))
                        || peek(0) == '_'
                        || (peek(0) == '.' && Character.isLetter(peek(1))))) {
            position++;
        }
        return starts ? text.substring(start, position) : "";
    }

    double number() {
        int start = position;
        while (Character.isDigit(peek(0)) || (peek(0) == '.' && "*/^.".indexOf(peek(1)) < 0)) {
            position++;
        }
        if (peek(0) == 'e' || peek(0) == 'E') {
            position += peek(1) == '-' || peek(1) == '+' ? 2 : 1;
            while (Character.isDigit(peek(0))) {
                position++;
            }
        }
        try {
            return position == start + 1 && peek(-1) >= '0' && peek(-1) <= '9'
                    ? peek(-1) - '0'
                    : Double.parseDouble(text.substring(start, position));
        } catch (NumberFormatException e) {
            throw new NotEvaluable("\"" + text.substring(start, position) + "\" is not a number");
        }
    }

    /** Passes over the rest of a statement, with any brackets and quoted texts in it. */
    void skipStatement() {
        int depth = 0;
        while (next() != END && (depth > 0 || !atEndOfStatement())) {
            char c = peek(0);
            boolean transpose = Character.isLetterOrDigit(peek(-1)) || ")]}.".indexOf(peek(-1)) >= 0;
            advance();
            if (c == '"' || (c == '\'' && !transpose)) {
                while (peek(0) != c && peek(0) != '\n' && peek(0) != END) {
                    position++;
                }
                position += peek(0) == c ? 1 : 0;
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        }
        if (depth > 0) {
            throw new NotEvaluable("the file ends inside a bracket, so it may be cut off");
        }
    }

    /** A way back to this position. */
    Runnable mark() {
        int markedPosition = position;
        int markedLine = line;
        return () -> {
            position = markedPosition;
            line = markedLine;
        };
    }
}
