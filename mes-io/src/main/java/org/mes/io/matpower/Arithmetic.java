package org.mes.io.matpower;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Evaluates expressions over numbers and matrices. It calls nothing but the functions listed here. */
final class Arithmetic {
    private static final int MOST_DEPTH = 64;
    private static final Map<String, Double> CONSTANTS = Map.of(
            "Inf",
            Double.POSITIVE_INFINITY,
            "inf",
            Double.POSITIVE_INFINITY,
            "NaN",
            Double.NaN,
            "nan",
            Double.NaN,
            "pi",
            Math.PI,
            "true",
            1.0,
            "false",
            0.0);

    private final Cursor cursor;
    private final Map<String, Matrix> variables;
    private int depth;

    Arithmetic(Cursor cursor, Map<String, Matrix> variables) {
        this.cursor = cursor;
        this.variables = variables;
    }

    Matrix expression() {
        return sum(false);
    }

    /** Between square brackets a blank separates cells: {@code 1 -2} is two, and {@code 1 - 2} is one. */
    private Matrix sum(boolean inBrackets) {
        Matrix value = product(inBrackets);
        for (char c = cursor.next(); c == '+' || c == '-'; c = cursor.next()) {
            if (inBrackets && Character.isWhitespace(cursor.peek(-1)) && !Character.isWhitespace(cursor.peek(1))) {
                break;
            }
            cursor.advance();
            double sign = c == '+' ? 1 : -1;
            value = value.combine(product(inBrackets), (a, b) -> a + sign * b);
        }
        return value;
    }

    private Matrix product(boolean inBrackets) {
        Matrix value = signed(inBrackets);
        while (true) {
            boolean byCell = cursor.next() == '.';
            char operator = cursor.peek(byCell ? 1 : 0);
            if (operator != '*' && operator != '/') {
                return value;
            }
            cursor.take('.');
            cursor.advance();
            Matrix other = signed(inBrackets);
            if (!byCell && other.size() != 1 && (operator == '/' || value.size() != 1)) {
                throw new NotEvaluable("products and quotients of matrices are not evaluated");
            }
            value = value.combine(other, operator == '*' ? (a, b) -> a * b : (a, b) -> a / b);
        }
    }

    private Matrix signed(boolean inBrackets) {
        boolean negative = takeSigns();
        Matrix value = primary(inBrackets);
        while (cursor.next() == '^' || (cursor.peek(0) == '.' && cursor.peek(1) == '^')) {
            if (!cursor.take('.') && value.size() != 1) {
                throw new NotEvaluable("powers of matrices are not evaluated");
            }
            cursor.advance();
            double sign = takeSigns() ? -1 : 1;
            value = value.combine(primary(inBrackets), (a, b) -> Math.pow(a, sign * b));
        }
        return negative ? value.map(cell -> -cell) : value;
    }

    private boolean takeSigns() {
        boolean negative = false;
        for (char c = cursor.next(); c == '+' || c == '-'; c = cursor.next()) {
            negative ^= c == '-';
            cursor.advance();
        }
        return negative;
    }

    private Matrix primary(boolean inBrackets) {
        char c = cursor.next();
        if (Character.isDigit(c) || c == '.') {
            return Matrix.of(cursor.number());
        } else if (depth == MOST_DEPTH) {
            throw new NotEvaluable("brackets nest deeper than " + MOST_DEPTH);
        }
        depth++;
        try {
            return cursor.take('[') ? literal() : c == '(' ? parenthesised() : named(inBrackets);
        } finally {
            depth--;
        }
    }

    private Matrix parenthesised() {
        cursor.expect('(');
        Matrix value = expression();
        cursor.expect(')');
        return value;
    }

    private Matrix named(boolean inBrackets) {
        String name = cursor.name();
        Matrix value = variables.get(name);
        if (value != null) {
            if ((inBrackets ? cursor.peek(0) : cursor.next()) != '(') {
                return value;
            }
            int[][] selection = selection(value);
            return value.part(selection[0], selection[1]);
        }
        Double constant = CONSTANTS.get(name);
        if (constant != null) {
            return Matrix.of(constant);
        }
        DoubleUnaryOperator function = function(name);
        return parenthesised().map(function);
    }

    private DoubleUnaryOperator function(String name) {
        return switch (name) {
            case "sqrt" -> Math::sqrt;
            case "abs" -> Math::abs;
            case "exp" -> Math::exp;
            case "log" -> Math::log;
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> Math::tan;
            case "asin" -> Math::asin;
            case "acos" -> Math::acos;
            case "atan" -> Math::atan;
            case "" ->
                throw new NotEvaluable(
                        cursor.next() == Cursor.END
                                ? "the file ends too early, so it may be cut off"
                                : "a number is expected");
            default -> throw new NotEvaluable("\"" + name + "\" is not a known variable or function");
        };
    }

    /** Reads {@code (rows, columns)}. */
    int[][] selection(Matrix of) {
        cursor.expect('(');
        int[] rows = indices(of.rows());
        cursor.expect(',');
        int[] columns = indices(of.columns());
        cursor.expect(')');
        return new int[][] {rows, columns};
    }

    private int[] indices(int limit) {
        if (cursor.take(':')) {
            return IntStream.range(0, limit).toArray();
        }
        Matrix first = expression();
        if (!cursor.take(':')) {
            return first.asIndices(limit);
        }
        return IntStream.rangeClosed(
                        Matrix.of(first.scalar()).asIndices(limit)[0],
                        Matrix.of(expression().scalar()).asIndices(limit)[0])
                .toArray();
    }

    private Matrix literal() {
        java.util.stream.DoubleStream.Builder cells = java.util.stream.DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        int rows = 0;
        int columns = 0;
        int inRow = 0;
        while (true) {
            char c = cursor.next();
            if (c == ';' || c == '\n' || c == ']') {
                if (inRow > 0 && rows++ > 0 && inRow != columns) {
                    throw new NotEvaluable("this row has " + inRow + " cells and those before it " + columns
                            + "; a comma between digits separates cells");
                }
                columns = Math.max(columns, inRow);
                inRow = 0;
                cursor.advance();
                if (c == ']') {
                    return new Matrix(
                            rows,
                            columns,
                            cells.build().toArray(),
                            lines.build().toArray());
                }
            } else if (!cursor.take(',')) {
                if (inRow++ == 0) {
                    lines.add(cursor.line());
                }
                cells.add(sum(true).scalar());
            }
        }
    }
}
