import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Adds invented day-ahead prices to the example year, and the rules by which town-with-stores.json runs its stores:
 * java examples/StoreSchedule.java year.csv > year-with-stores.csv
 */
public final class StoreSchedule {
    private static final int DAY = 24;
    private static final int BATTERY_HOURS = 4;
    private static final double BATTERY_MEGAWATTS = 1;
    private static final int TANK_HOURS = 8;
    private static final double TANK_MEGAWATTS = 1;
    private static final double CHP_AND_HEAT_PUMP_MEGAWATTS = 2.3;

    private StoreSchedule() {}

    public static void main(String[] args) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        List<String> headings = List.of(lines.get(0).split(","));
        StringBuilder csv = new StringBuilder(lines.get(0))
                .append(",grid.cost.activePower [/MWh],battery.charge.activePower [MW],")
                .append(
                        "battery.discharge.activePower [MW],tank.charge.heat [MW],merit-order.tank.discharge.heat.to [MW]\n");
        Random random = new Random(2026);
        for (int first = 1; first + DAY <= lines.size(); first += DAY) {
            List<String> day = lines.subList(first, first + DAY);
            double[] wind = column(day, headings.indexOf("wind-farm.activePower [MW]"));
            double[] heat = column(day, headings.indexOf("heat-homes.heat [MW]"));
            double[] prices = new double[DAY];
            // Power is dear in the morning and the evening, and cheap in strong wind.
            Arrays.setAll(
                    prices,
                    hour -> 85 + peak(hour, 8, 35) + peak(hour, 19, 55) - 9 * wind[hour] + 4 * random.nextGaussian());
            double[] sorted = Arrays.stream(prices).sorted().toArray();
            for (int hour = 0; hour < DAY; hour++) {
                // The tank takes only what the CHP plant and the heat pump can spare, so it never starts the boiler.
                double spare = Math.max(0, Math.min(TANK_MEGAWATTS, CHP_AND_HEAT_PUMP_MEGAWATTS - heat[hour]));
                csv.append(String.format(
                        Locale.ROOT,
                        "%s,%.2f,%.1f,%.1f,%.4f,%.1f\n",
                        day.get(hour),
                        prices[hour],
                        prices[hour] < sorted[BATTERY_HOURS] ? BATTERY_MEGAWATTS : 0,
                        prices[hour] >= sorted[DAY - BATTERY_HOURS] ? BATTERY_MEGAWATTS : 0,
                        prices[hour] < sorted[TANK_HOURS] ? spare : 0,
                        prices[hour] >= sorted[DAY - TANK_HOURS] ? TANK_MEGAWATTS : 0));
            }
        }
        System.out.print(csv);
    }

    private static double peak(int hour, int at, double height) {
        return height * Math.exp(-Math.pow((hour - at) / 2.5, 2));
    }

    private static double[] column(List<String> rows, int index) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
                .toArray();
    }
}
