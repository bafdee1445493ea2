import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;

/** Prints an invented year of hourly profiles for hydrogen-town.json: java examples/YearOfProfiles.java > year.csv */
public final class YearOfProfiles {
    private static final int HOURS = 8760;

    private YearOfProfiles() {}

    public static void main(String[] args) {
        StringBuilder csv = new StringBuilder("time,heat-homes.heat [MW],gas-homes.energyFlow [MW],"
                + "power-homes.activePower [MW],wind-farm.activePower [MW],blend-cap.to [MW]\n");
        Random random = new Random(2026);
        double weather = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            double winter = (1 + Math.cos(2 * Math.PI * (hour - 400) / HOURS)) / 2;
            double daytime = (1 - Math.cos(2 * Math.PI * (hour - 3) / 24)) / 2;
            // Windy spells last a day or two, and are stronger in winter.
            weather = 0.97 * weather + 0.3 * random.nextGaussian();
            double wind = 6 / (1 + Math.exp(1 - winter - weather));
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.4f,%.4f,%.4f,%.4f,%.4f\n",
                    LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(hour),
                    1 + 2.5 * winter + 0.5 * daytime,
                    3 + 9 * winter + 2 * daytime,
                    2 + winter + 3 * daytime,
                    wind,
                    0.5 + wind / 4));
        }
        System.out.print(csv);
    }
}
