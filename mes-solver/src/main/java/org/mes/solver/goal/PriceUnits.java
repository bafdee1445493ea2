package org.mes.solver.goal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;

/** The units of prices. The SI value of a price is the cost per hour of one SI unit of its quantity. */
public final class PriceUnits {
    private static final double HOUR = 3600;

    private PriceUnits() {}

    /** The dimension of the price of a quantity. Its units begin with the slash, and a currency may stand before it. */
    public static Dimension of(Dimension quantity) {
        Map<String, Double> amounts = amounts(quantity);
        String si = quantity.units().get(0).symbol();
        List<Integer> powers = quantity.exponents();
        Dimension price = Dimension.of(
                "price of " + quantity.name(),
                si.isEmpty() ? "/h" : "/(" + si + " h)",
                -powers.get(0),
                -powers.get(1),
                -powers.get(2) - 1,
                -powers.get(3),
                -powers.get(4));
        for (Map.Entry<String, Double> amount : amounts.entrySet()) {
            price = price.unit("/" + amount.getKey(), 1 / amount.getValue());
        }
        for (String small : List.of("kWh", "kvarh", "kg", "m3")) {
            Double amount = amounts.get(small);
            price = amount == null ? price : price.unit("ct/" + small, 0.01 / amount);
        }
        return amounts.isEmpty()
                ? price
                : price.shownIn("/" + amounts.keySet().iterator().next());
    }

    /** What can be bought, each with the SI value of the quantity that buys it in an hour. The usual one is first. */
    private static Map<String, Double> amounts(Dimension quantity) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        String si = quantity.units().get(0).symbol();
        switch (si) {
            case "W", "var", "VA" -> {
                amounts.put("M" + si + "h", 1e6);
                amounts.put("k" + si + "h", 1e3);
                if (si.equals("W")) {
                    amounts.put("GJ", 1e9 / HOUR);
                }
            }
            case "kg/s" -> {
                amounts.put("kg", 1 / HOUR);
                amounts.put("t", 1e3 / HOUR);
            }
            case "m3/s" -> amounts.put("m3", 1 / HOUR);
            default -> {
                for (Unit unit : quantity.units()) {
                    if (unit.offset() == 0 && unit.factor() != 1) {
                        amounts.put("(" + unit.symbol() + " h)", unit.factor());
                    }
                }
            }
        }
        return amounts;
    }
}
