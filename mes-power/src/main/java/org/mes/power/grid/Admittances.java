package org.mes.power.grid;

/** The admittances that one end of each link sees: that in series, and that in series and to earth together. */
public final class Admittances {
    public final double[] seriesConductance;
    public final double[] seriesSusceptance;
    public final double[] ownConductance;
    public final double[] ownSusceptance;

    private Admittances(
            double[] seriesConductance, double[] seriesSusceptance, double[] ownConductance, double[] ownSusceptance) {
        this.seriesConductance = seriesConductance;
        this.seriesSusceptance = seriesSusceptance;
        this.ownConductance = ownConductance;
        this.ownSusceptance = ownSusceptance;
    }

    static Admittances of(PiSections sections) {
        int count = sections.resistance.length;
        Admittances end = new Admittances(new double[count], new double[count], new double[count], new double[count]);
        for (int row = 0; row < count; row++) {
            if (!sections.isTie(row)) {
                double resistance = sections.resistance[row];
                double reactance = sections.reactance[row];
                double squared = resistance * resistance + reactance * reactance;
                end.seriesConductance[row] = resistance / squared;
                end.seriesSusceptance[row] = -reactance / squared;
            }
            end.ownConductance[row] = end.seriesConductance[row] + sections.conductance[row] / 2;
            end.ownSusceptance[row] = end.seriesSusceptance[row] + sections.susceptance[row] / 2;
        }
        return end;
    }

    /** Whether the end draws nothing through these admittances. */
    public boolean isZero(int row) {
        return seriesConductance[row] == 0
                && seriesSusceptance[row] == 0
                && ownConductance[row] == 0
                && ownSusceptance[row] == 0;
    }
}
