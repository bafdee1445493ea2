package org.mes.fluid.law;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arithmetic on columns. Each loop is a method of its own, so that it is compiled early and to vector instructions. */
final class Columns {
    private Columns() {}

    static void combine(
            Operation operation,
            @Nullable UnaryFunction function,
            double[] out,
            double[] left,
            double[] right,
            int count) {
        switch (operation) {
            case PLUS -> sum(out, left, 1, right, count);
            case MINUS -> sum(out, left, -1, right, count);
            case TIMES -> product(out, left, right, count);
            case OVER -> quotient(out, left, right, count);
            case SQRT -> root(out, left, count);
            case APPLY -> {
                if (function instanceof CurveLookup table) {
                    lookUp(out, table, left, count);
                } else {
                    apply(out, Objects.requireNonNull(function), left, right, count);
                }
            }
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        }
    }

    static void gather(double[] out, double[] x, int[] variables, int first, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[variables[first + i]];
        }
    }

    static void sum(double[] out, double[] a, double factor, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + factor * b[i];
        }
    }

    private static void product(double[] out, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void quotient(double[] out, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void root(double[] out, double[] a, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void apply(double[] out, UnaryFunction function, double[] argument, double[] parameter, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = function.value(argument[i], parameter[i]);
        }
    }

    /** A loop of its own lets the compiler inline the look-up, which costs less than a call. */
    private static void lookUp(double[] out, CurveLookup table, double[] argument, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = table.value(argument[i], 0);
        }
    }

    static void select(double[] out, double[] condition, double[] negative, double[] otherwise, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = condition[i] < 0 ? negative[i] : otherwise[i];
        }
    }

    static void addProduct(double[] out, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += a[i] * b[i];
        }
    }

    static void addQuotient(double[] out, double factor, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += factor * a[i] / b[i];
        }
    }

    static void subtractShare(double[] out, double[] a, double[] part, double[] whole, int count) {
        for (int i = 0; i < count; i++) {
            out[i] -= a[i] * part[i] / whole[i];
        }
    }

    static void addSlope(
            double[] out,
            double[] a,
            UnaryFunction function,
            double[] argument,
            double[] parameter,
            double[] value,
            int count) {
        for (int i = 0; i < count; i++) {
            out[i] += a[i] * function.slope(argument[i], parameter[i], value[i]);
        }
    }

    static void addSlope(double[] out, double[] a, CurveLookup table, double[] argument, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += a[i] * table.slope(argument[i], 0, 0);
        }
    }

    static void addWhere(double[] out, double[] a, double[] condition, boolean negative, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += (condition[i] < 0) == negative ? a[i] : 0;
        }
    }
}
