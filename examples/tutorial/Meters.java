import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Prints an invented year of hourly demands, in percent of their peaks, as a metering system might export it. */
public final class Meters {
    private Meters() {}

    /** Prints the table. */
    public static void main(String[] arguments) {
        DateTimeFormatter stamp = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm");
        StringBuilder table = new StringBuilder("Timestamp;Heating (%);Households (%)\n");
        for (int hour = 0; hour < 8760; hour++) {
            double winter = (1 + Math.cos(2 * Math.PI * (hour - 20 * 24) / 8760)) / 2;
            double heating = (12 + 88 * winter) * (0.85 + 0.15 * Math.cos(2 * Math.PI * (hour - 7) / 24));
            double households = (80 + 20 * winter) * (0.7 + 0.3 * Math.cos(2 * Math.PI * (hour - 18) / 24));
            table.append(LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(hour).format(stamp))
                    .append(String.format(Locale.GERMANY, ";%.1f;%.1f\n", heating, households));
        }
        System.out.print(table);
    }
}
