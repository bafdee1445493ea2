package org.mes.benchmarks.work;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes made-up hourly demands for the largest loads of each carrier: seasons, days, weekends and seeded noise. */
public final class HourlyProfile {
    private static final int DEMANDS_PER_CARRIER = 4;
    private static final LocalDateTime FIRST_HOUR = LocalDateTime.of(2026, 1, 1, 0, 0);

    private HourlyProfile() {}

    public static void write(List<Demand> demands, int hours, Path file) throws IOException {
        List<Demand> varied = demands.stream()
                .collect(Collectors.groupingBy(Demand::carrier, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofCarrier -> ofCarrier.stream()
                        .sorted(Comparator.comparingDouble(Demand::value).reversed())
                        .limit(DEMANDS_PER_CARRIER))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time");
            for (Demand demand : varied) {
                out.write("," + demand.load() + "." + demand.quantity());
            }
            for (int hour = 0; hour < hours; hour++) {
                LocalDateTime time = FIRST_HOUR.plusHours(hour);
                out.write("\n" + time);
                for (Demand demand : varied) {
                    double share = shareOfPeak(demand.carrier(), time) * random.nextDouble(0.95, 1);
                    out.write("," + Math.round(share * demand.value()));
                }
            }
            out.write("\n");
        }
    }

    /** The case's demand is that of a winter weekday afternoon. Power follows the day most, gas and heat the season. */
    private static double shareOfPeak(String carrier, LocalDateTime time) {
        double summer = (1 - Math.cos(2 * Math.PI * (time.getDayOfYear() - 15) / 365)) / 2;
        double night = (1 + Math.cos(2 * Math.PI * (time.getHour() - 3) / 24)) / 2;
        double weekend = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? 1 : 0;
        // Much less power than this, and the CHP that balances blended-gas would have to run backwards.
        return carrier.equals("power")
                ? 1 - 0.05 * summer - 0.2 * night - 0.05 * weekend
                : 1 - 0.35 * summer - 0.15 * night;
    }
}
