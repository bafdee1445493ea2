import java.time.LocalDateTime;
import java.util.Locale;

/** Prints a made-up year of hourly demands for hydrogen-town.json: java examples/YearOfProfiles.java > year.csv */
public final class YearOfProfiles {
    private YearOfProfiles() {}

    public static void main(String[] args) {
        System.out.println("time,heat-homes.heat [MW],gas-homes.energyFlow [MW],power-homes.activePower [MW]");
        for (int hour = 0; hour < 8760; hour++) {
            double winter = (1 + Math.cos(2 * Math.PI * (hour - 400) / 8760)) / 2;
            double daytime = (1 - Math.cos(2 * Math.PI * (hour - 3) / 24)) / 2;
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.4f,%.4f,%.4f%n",
                    LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(hour),
                    1 + 2.5 * winter + 0.5 * daytime,
                    3 + 9 * winter + 2 * daytime,
                    2 + winter + 3 * daytime);
        }
    }
}
