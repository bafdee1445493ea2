package org.mes.io.sheet;

import java.util.Locale;

/** True and false as spreadsheets write them. */
public final class Flags {
    private Flags() {}

    /** Throws an IllegalArgumentException with a message for the user if the cell is neither. */
    public static boolean of(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "")) {
            case "1", "true", "yes", "y", "on", "wahr", "ja", "vrai", "waar", "verdadero", "vero" -> true;
            case "0", "false", "no", "n", "off", "falsch", "nein", "faux", "onwaar", "falso" -> false;
            default -> throw new IllegalArgumentException("\"" + cell + "\" is neither true nor false. Write 1 or 0.");
        };
    }
}
