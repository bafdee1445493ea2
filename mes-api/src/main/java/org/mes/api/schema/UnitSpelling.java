package org.mes.api.schema;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Matches the spellings that people type to unit symbols. */
final class UnitSpelling {
    /** A case has one currency, so its name before a price's slash is only for the reader. */
    private static final String CURRENCY =
            "(?i)^(\\p{Sc}(?<!¢)|euros?|EUR|USD|GBP|CHF|DKK|NOK|SEK|PLN|CZK|HUF|AUD|CAD|CNY|INR|JPY)(?=/)";

    /** The plain spelling of each declared symbol. */
    private static final Map<String, String> PLAIN = new ConcurrentHashMap<>();

    private UnitSpelling() {}

    static @Nullable Unit find(List<Unit> units, String typed) {
        for (int i = 0; i < units.size(); i++) {
            if (units.get(i).symbol().equals(typed)) {
                return units.get(i);
            }
        }
        String plain = plain(typed);
        List<Unit> alike = new ArrayList<>();
        for (Unit unit : units) {
            String symbol = PLAIN.computeIfAbsent(unit.symbol(), UnitSpelling::plain);
            if (symbol.equals(plain)) {
                return unit;
            } else if (symbol.equalsIgnoreCase(plain)) {
                alike.add(unit);
            }
        }
        // A small m may be milli or a carelessly typed mega; a capital one is mega wherever there is such a unit.
        Optional<Unit> mega =
                alike.stream().filter(unit -> unit.symbol().startsWith("M")).findFirst();
        if (mega.isPresent()) {
            return plain.startsWith("M") ? mega.get() : null;
        }
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static String plain(String symbol) {
        return Normalizer.normalize(symbol.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("[\\s()^*·⋅.]", "")
                .replaceAll(CURRENCY, "")
                .replaceAll("(?i)^(cents?|c|¢)/", "ct/")
                .replace("°", "deg")
                .replace("Ω", "ohm")
                .replace("μ", "u")
                .replaceAll("(?i)ohms", "ohm")
                .replaceAll("(?i)degrees?", "deg")
                .replaceAll("(?i)(^|/)[ns]m3", "$1m3")
                .replaceAll("(?i)/hr$", "/h")
                .replaceAll("(?i)/day$", "/d")
                .replaceAll("(?i)/(y|yr|year)$", "/a")
                .replaceAll("(?i)^(inch|inches|\"|′′)$", "in")
                .replaceAll("(?i)^(foot|feet)$", "ft")
                .replaceAll("(?i)(?<=^[kmg]?wh?)_?(th|el)(?=/|$)", "")
                .replaceAll("(?i)(/[a-z]+)/k$", "$1K");
    }
}
