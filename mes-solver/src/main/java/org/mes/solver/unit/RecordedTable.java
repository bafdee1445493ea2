package org.mes.solver.unit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;
import org.mes.api.unit.TableParameter;
import org.mes.solver.formula.Tape;

/** A table of two arguments as its unit declared it. */
final class RecordedTable implements TableParameter, RecordedLookUp {
    private static final Curve UNREAD = Curve.level(new double[][] {{0, 0}});

    private final Tape tape;
    private final String name;
    private final List<Dimension> arguments;
    private final Dimension dimension;
    private final String help;
    private Range range = Range.ANY;
    private Range rowRange = Range.ANY;
    private Range columnRange = Range.ANY;
    /** From the first argument to the number of a row, with a fraction between two rows. */
    private Curve rowAt = UNREAD;
    /** Each row over the second argument. */
    private Curve[] rows = {UNREAD};

    RecordedTable(Tape tape, String name, List<Dimension> arguments, Dimension dimension, String help) {
        this.tape = tape;
        this.name = name;
        this.arguments = arguments;
        this.dimension = dimension;
        this.help = help;
    }

    @Override
    public TableParameter between(double minimum, double maximum) {
        range = range.between(minimum, maximum);
        return this;
    }

    @Override
    public TableParameter positive() {
        range = range.positive();
        return this;
    }

    @Override
    public TableParameter rowsBetween(double minimum, double maximum) {
        rowRange = rowRange.between(minimum, maximum);
        return this;
    }

    @Override
    public TableParameter columnsBetween(double minimum, double maximum) {
        columnRange = columnRange.between(minimum, maximum);
        return this;
    }

    @Override
    public Expression at(Expression row, Expression column) {
        return tape.apply(this, row, column);
    }

    @Override
    public Field field() {
        return Field.of(Field.Kind.GROUP, name, help)
                .holding(
                        rowRange.restrict(Field.of(
                                        Field.Kind.NUMBERS,
                                        "rows",
                                        arguments.get(0),
                                        "What each row stands for, rising."))
                                .required(),
                        columnRange
                                .restrict(Field.of(
                                        Field.Kind.NUMBERS,
                                        "columns",
                                        arguments.get(1),
                                        "What each column stands for, rising."))
                                .required(),
                        range.restrict(Field.of(Field.Kind.MATRIX, "values", dimension, "A list for each row."))
                                .required());
    }

    @Override
    public void read(Values unit) {
        Field field = field();
        Values table = unit.group(field);
        double[] down = headings(table, field.members().get(0));
        double[] across = headings(table, field.members().get(1));
        double[][] values = table.matrix(field.members().get(2));
        if (values.length != down.length || Arrays.stream(values).anyMatch(row -> row.length != across.length)) {
            throw new IllegalArgumentException("give \"values\" as " + down.length + " list(s), one for each row, of "
                    + across.length + " number(s) each, one for each column.");
        }
        rowAt = through(down, IntStream.range(0, down.length).asDoubleStream().toArray());
        rows = Arrays.stream(values).map(row -> through(across, row)).toArray(Curve[]::new);
    }

    private static double[] headings(Values table, Field field) {
        double[] headings = table.numbers(field);
        if (headings.length == 0 || IntStream.range(1, headings.length).anyMatch(i -> headings[i] <= headings[i - 1])) {
            throw new IllegalArgumentException("give \"" + field + "\" as a list of values that rise.");
        }
        return headings;
    }

    private static Curve through(double[] x, double[] y) {
        return Curve.level(IntStream.range(0, x.length)
                .mapToObj(i -> new double[] {x[i], y[i]})
                .toArray(double[][]::new));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Dimension> arguments() {
        return arguments;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public double value(double a, double b) {
        int row = rowBefore(a);
        return rows[row].at(b) + (rowAt.at(a) - row) * (next(row).at(b) - rows[row].at(b));
    }

    @Override
    public double byFirst(double a, double b) {
        int row = rowBefore(a);
        return rowAt.slope(a) * (next(row).at(b) - rows[row].at(b));
    }

    @Override
    public double bySecond(double a, double b) {
        int row = rowBefore(a);
        return rows[row].slope(b) + (rowAt.at(a) - row) * (next(row).slope(b) - rows[row].slope(b));
    }

    @Override
    public double byBoth(double a, double b) {
        int row = rowBefore(a);
        return rowAt.slope(a) * (next(row).slope(b) - rows[row].slope(b));
    }

    private int rowBefore(double a) {
        return Math.max(0, Math.min((int) rowAt.at(a), rows.length - 2));
    }

    private Curve next(int row) {
        return rows[Math.min(row + 1, rows.length - 1)];
    }
}
