package org.mes.api.result;

/**
 * Where one carrier's energy comes from and goes, in watts.
 *
 * @param carrier the section's name
 * @param sources supplied by sources
 * @param fromUnits supplied by units' output ports
 * @param loads drawn by loads
 * @param toUnits drawn by units' input ports
 */
public record EnergyBalance(String carrier, double sources, double fromUnits, double loads, double toUnits) {
    /** What is supplied and not drawn. */
    public double losses() {
        return sources + fromUnits - loads - toUnits;
    }
}
