package org.mes.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;

/** An optimum in words and tables, which the terminal and the report share. */
public final class OptimumWords {
    /** One kilowatt hour. */
    private static final double NEXT_TO_NO_ENERGY = 3.6e6;

    private static final double HALF_A_CENT = 0.005;

    /** The first column holds an element's id. */
    public record Listing(String title, List<String> headings, List<List<String>> rows) {}

    private OptimumWords() {}

    /** The objective and the cost, each beside that of the case as given. */
    public static List<String> summary(Optimum optimum) {
        List<String> lines = new ArrayList<>();
        optimum.objective()
                .ifPresent(value -> lines.add(value.quantity().name() + ": " + format(value.quantity(), value.value())
                        + (Double.isNaN(value.asGiven())
                                ? ""
                                : " (as given: " + format(value.quantity(), value.asGiven()) + ")")));
        optimum.costPerHour()
                .ifPresent(cost -> lines.add("Cost per hour: " + compared(cost, optimum.costPerHourAsGiven())));
        int violations = optimum.asGiven().violations().size();
        if (optimum.result().status() != Status.CONVERGED) {
            return lines;
        } else if (optimum.asGiven().status() != Status.CONVERGED) {
            lines.add("As given, the case is " + optimum.asGiven().status().word() + ".");
        } else if (violations > 0) {
            lines.add("As given, the case violates " + violations + (violations == 1 ? " limit." : " limits."));
        }
        return lines;
    }

    /**
     * The cost of a plan beside that of the case as given, and the stores that the two leave differently full.
     *
     * @param stores what each does over the whole plan
     */
    public static List<String> summary(Plan plan, Optimum last, List<StoreBalance> stores) {
        List<String> lines = new ArrayList<>();
        plan.cost().ifPresent(cost -> lines.add("Cost: " + compared(cost, plan.costAsGiven())));
        if (plan.cost().isPresent() && plan.costAsGiven().isEmpty()) {
            lines.add("As given, some steps have no load flow, so there is no cost to compare with.");
        }
        for (StoreBalance planned : plan.costAsGiven().isPresent() ? stores : List.<StoreBalance>of()) {
            double negligible = 1e-3 * Math.max(NEXT_TO_NO_ENERGY, planned.before() + planned.drawn());
            last.asGiven().stores().stream()
                    .filter(given -> given.unit().equals(planned.unit())
                            && Math.abs(given.after() - planned.after()) > negligible)
                    .forEach(given -> lines.add(
                            "As given, " + given.unit() + " ends with " + Dimension.ENERGY.format(given.after())
                                    + ", and in the plan with " + Dimension.ENERGY.format(planned.after()) + "."));
        }
        return lines;
    }

    private static String compared(double cost, OptionalDouble asGiven) {
        if (asGiven.isEmpty()) {
            return money(cost);
        }
        double saving = asGiven.getAsDouble() - cost;
        if (Math.abs(saving) < HALF_A_CENT) {
            return money(cost) + " (the same as given)";
        }
        String share = asGiven.getAsDouble() > 0
                ? String.format(Locale.ROOT, ", or %.1f %%", 100 * Math.abs(saving) / asGiven.getAsDouble())
                : "";
        return money(cost) + " (as given: " + money(asGiven.getAsDouble()) + "; "
                + (saving >= 0 ? "the saving is " : "the optimum is dearer by ") + money(Math.abs(saving)) + share
                + ")";
    }

    /** Those that have rows. */
    public static List<Listing> listings(Optimum optimum) {
        String aim = optimum.objective().map(value -> value.quantity().name()).orElse("the cost per hour");
        return Stream.of(
                        new Listing(
                                "Dispatch",
                                List.of("element", "quantity", "chosen", "as given", "min", "max"),
                                optimum.choices().stream()
                                        .map(OptimumWords::row)
                                        .toList()),
                        new Listing(
                                "Costs per hour",
                                List.of("element", "quantity", "optimum", "as given"),
                                optimum.costs().stream()
                                        .map(cost -> row(cost.quantity(), money(cost.perHour()), money(cost.asGiven())))
                                        .toList()),
                        new Listing(
                                "Bounds that bind, and what relaxing each gains in " + aim,
                                List.of("element", "quantity", "bound", "worth"),
                                limitsFirst(optimum)
                                        .map(bound -> row(bound, optimum))
                                        .toList()))
                .filter(listing -> !listing.rows.isEmpty())
                .toList();
    }

    /** The ends of the choices' own ranges show in the dispatch already. */
    private static Stream<Optimum.BindingBound> limitsFirst(Optimum optimum) {
        Set<Quantity> chosen =
                optimum.choices().stream().map(Optimum.Value::quantity).collect(Collectors.toSet());
        return optimum.binding().stream()
                .sorted(Comparator.comparing((Optimum.BindingBound bound) -> chosen.contains(bound.quantity()))
                        .thenComparing(bound -> bound.quantity().field().name())
                        .thenComparingDouble(bound -> -bound.worth()));
    }

    private static List<String> row(Optimum.Value value) {
        Quantity quantity = value.quantity();
        return row(
                quantity,
                format(quantity, value.value()),
                format(quantity, value.asGiven()),
                format(quantity, value.min()),
                format(quantity, value.max()));
    }

    private static List<String> row(Optimum.BindingBound bound, Optimum optimum) {
        Dimension dimension = bound.quantity().field().dimension();
        Unit unit = dimension.shown();
        double gain = bound.worth() * (unit.symbol().isEmpty() ? 0.01 : unit.factor());
        String worth = optimum.objective()
                .map(value -> value.quantity().field().dimension())
                .map(own -> own.shown().offset() == 0
                        ? own.format(gain)
                        : Dimension.NUMBER.format(gain) + " "
                                + own.units().get(0).symbol())
                .orElse(Dimension.NUMBER.format(gain));
        return row(
                bound.quantity(),
                Double.isNaN(bound.bound()) ? "-" : (bound.upper() ? "max " : "min ") + dimension.format(bound.bound()),
                worth + " per " + (unit.symbol().isEmpty() ? "0.01" : unit.symbol()));
    }

    private static List<String> row(Quantity quantity, String... cells) {
        return Stream.concat(Stream.of(quantity.element(), quantity.field().name()), Stream.of(cells))
                .toList();
    }

    private static String format(Quantity quantity, double value) {
        return Double.isFinite(value) ? quantity.field().dimension().format(value) : "-";
    }

    private static String money(double amount) {
        return Double.isNaN(amount)
                ? "-"
                : String.format(Locale.ROOT, "%.2f", Math.abs(amount) < HALF_A_CENT ? 0 : amount);
    }
}
