package org.mes.solver.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;

/** Reads the cost of one quantity: a price, a polynomial, or points. */
public final class CostReader {
    private static final List<String> ORDERS = List.of("constant", "linear", "quadratic");
    private static final List<String> NAMES = List.of("per", "constant", "linear", "quadratic", "higher", "points");
    private static final int MOST_HIGHER_ORDERS = 20;

    /** No one pays more than this for a watt-hour. */
    private static final double ABSURD_PRICE = 0.1;

    private final Quantity quantity;
    private final Dimension dimension;
    private final Location place;

    /** @param place the element's {@code cost} group */
    public CostReader(Quantity quantity, Location place) {
        this.quantity = quantity;
        this.place = place;
        dimension = quantity.field().dimension();
    }

    /** Empty if it has a mistake, which is reported. */
    public Optional<Cost> read(String name, Object value) {
        try {
            if (value instanceof Fields fields) {
                Location inside = place.inside(name, fields);
                return hasOnlyKnownNames(inside) ? Optional.of(curve(fields)) : Optional.empty();
            }
            return Optional.of(new Cost.Polynomial(quantity, List.of(0.0, price(value))));
        } catch (IllegalArgumentException e) {
            place.wrongValue(name, GivenValue.reason(e));
            return Optional.empty();
        }
    }

    private double price(Object value) {
        double price = GivenValue.number(PriceUnits.of(dimension), value);
        boolean bare = !(value instanceof String text && text.contains("/"));
        if (bare && dimension.equals(Dimension.POWER) && Math.abs(price) > ABSURD_PRICE) {
            throw new IllegalArgumentException("a bare number is a price per Wh. Give its unit, as in \""
                    + Dimension.NUMBER.format(price) + " /MWh\", or as [/MWh] in the heading of a profile's column.");
        }
        return price;
    }

    private static boolean hasOnlyKnownNames(Location group) {
        for (int i = 0; i < group.fields().size(); i++) {
            if (Spelling.match(group.fields().name(i), NAMES) == null) {
                group.unknownField(group.fields().name(i), NAMES);
                return false;
            }
        }
        return true;
    }

    private Cost curve(Fields fields) {
        Object points = GivenValue.find(fields, "points");
        Object per = GivenValue.find(fields, "per");
        if (fields.size() == (per == null ? 0 : 1)) {
            throw new IllegalArgumentException("it has no cost. Give linear, quadratic, constant or points.");
        } else if (points != null && fields.size() > (per == null ? 1 : 2)) {
            throw new IllegalArgumentException("give either points or a polynomial, not both.");
        } else if (points != null) {
            return line(GivenValue.list(points), per == null ? 1 : size(per));
        }
        List<Double> coefficients = new ArrayList<>();
        for (String order : ORDERS) {
            Object given = GivenValue.find(fields, order);
            boolean priced = order.equals("linear") && given instanceof String text && text.contains("/");
            coefficients.add(given == null ? 0 : priced ? price(given) : coefficient(given, per, coefficients.size()));
        }
        Object higher = GivenValue.find(fields, "higher");
        for (Object given : higher == null ? List.of() : GivenValue.list(higher)) {
            if (coefficients.size() >= ORDERS.size() + MOST_HIGHER_ORDERS) {
                throw new IllegalArgumentException("it has over " + MOST_HIGHER_ORDERS + " higher orders. Use points.");
            }
            coefficients.add(coefficient(given, per, coefficients.size()));
        }
        return new Cost.Polynomial(quantity, coefficients);
    }

    private double coefficient(Object given, @Nullable Object per, int order) {
        if (per == null && order > 0 && !dimension.equals(Dimension.NUMBER)) {
            throw new IllegalArgumentException("say in what its polynomial counts, as in \"per\": \""
                    + dimension.shown().symbol() + "\".");
        }
        return money(given) / Math.pow(per == null ? 1 : size(per), order);
    }

    /** An amount per hour, with or without its currency. */
    private static double money(Object given) {
        return given instanceof String text && text.contains("/")
                ? PriceUnits.of(Dimension.NUMBER).parse(text)
                : GivenValue.number(Dimension.NUMBER, given);
    }

    private double size(Object per) {
        Optional<Unit> unit = per instanceof String text ? dimension.findUnit(text.strip()) : Optional.empty();
        double size = unit.isPresent() ? unit.get().factor() : GivenValue.number(dimension, per);
        if (size <= 0 || unit.filter(found -> found.offset() != 0).isPresent()) {
            throw new IllegalArgumentException("\"per\" must be a positive amount, or a unit that starts at zero.");
        }
        return size;
    }

    private Cost line(List<?> given, double per) {
        if (given.size() < 2) {
            throw new IllegalArgumentException("give at least two points, as in [[0, 0], [\"1 "
                    + dimension.shown().symbol() + "\", 50]].");
        }
        double[][] points = new double[given.size()][];
        for (int i = 0; i < points.length; i++) {
            if (!(given.get(i) instanceof List<?> pair) || pair.size() != 2) {
                throw new IllegalArgumentException("write point " + (i + 1) + " as a pair: ["
                        + quantity.field().name() + ", cost per hour].");
            }
            double scale = pair.get(0) instanceof Double ? per : 1;
            points[i] = new double[] {scale * GivenValue.number(dimension, pair.get(0)), money(pair.get(1))};
        }
        Curve curve = Curve.extended(points);
        for (int i = 1; i + 1 < curve.size(); i++) {
            double share = (curve.x(i) - curve.x(i - 1)) / (curve.x(i + 1) - curve.x(i - 1));
            double rise = curve.y(i + 1) - curve.y(i - 1);
            // Costs are often rounded to a few digits, which bends a straight line a little.
            if (curve.y(i) - curve.y(i - 1) - share * rise > 1e-4 * Math.abs(rise)) {
                throw new IllegalArgumentException("the line is not convex: the cost of one more unit falls at "
                        + dimension.format(curve.x(i))
                        + ". Lower that point's cost, or leave it out, so that each piece is at least as steep as the"
                        + " one before.");
            }
        }
        return new Cost.Line(quantity, curve);
    }
}
