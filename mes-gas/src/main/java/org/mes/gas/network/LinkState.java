package org.mes.gas.network;

import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.property.Blend;
import org.mes.gas.schema.GasSettings;
import org.mes.gas.schema.GasTypes;

/** What the law of a link reads, as terms for some rows of one table. */
public final class LinkState {
    public final Rows rows;
    public final Table table;
    public final Term flow;
    /** The pressure at {@code from}. */
    public final Term inlet;
    /** The pressure at {@code to}. */
    public final Term outlet;

    public final Term temperature;
    /** The height of {@code to} above {@code from}. */
    public final Term rise;

    public final Blend inletGas;
    /** The gas in the link: that of the node upstream. */
    public final Blend gas;
    /** Z Rₛ T of the gas in the link, at its mean pressure. */
    public final Term pressurePerDensity;

    private LinkState(
            GasNetwork network, Flows links, Rows rows, Term flow, Term inlet, Term outlet, Blend inletGas, Blend gas) {
        this.rows = rows;
        this.flow = flow;
        this.inlet = inlet;
        this.outlet = outlet;
        table = links.table;
        double usual = network.section.settings().number(GasSettings.TEMPERATURE);
        temperature = !links.equals(network.valves) && !links.equals(network.regulators)
                ? constant(GasTypes.TEMPERATURE, usual)
                : Term.of(usual);
        rise = rows.constant(row -> network.rise(links, row));
        this.inletGas = inletGas;
        this.gas = gas;
        pressurePerDensity =
                gas.pressurePerDensity(network.gases.compressWithPressure() ? meanPressure() : inlet, temperature);
    }

    /** The state as the variables give it. */
    public static LinkState of(GasNetwork network, Flows links, Rows rows) {
        return of(network, network.contents, links, rows);
    }

    static LinkState of(GasNetwork network, GasInLinks contents, Flows links, Rows rows) {
        Term flow = rows.variable(links.flow);
        Blend from = network.blends.at(rows, row -> links.from[row]);
        Blend to = network.blends.at(rows, row -> links.to[row]);
        return new LinkState(
                network,
                links,
                rows,
                flow,
                rows.variable(row -> network.pressure[links.from[row]]),
                rows.variable(row -> network.pressure[links.to[row]]),
                from,
                contents.of(links, rows, flow, from, to));
    }

    /** A constant state for the start: the section's typical flow of its first gas, at the zone's pressure. */
    public static LinkState typical(GasNetwork network, Flows links, Rows rows) {
        Term level = rows.constant(row -> network.levels.at(links.from[row]));
        Blend first = Blend.ofShares(network.gases, share -> Term.ZERO);
        return new LinkState(network, links, rows, Term.of(network.typicalFlow), level, level, first, first);
    }

    /** A field of the rows. */
    public Term constant(Field field) {
        return rows.constant(table.numbers(field));
    }

    public Term constant(Field field, double whereAbsent) {
        if (!table.any(field)) {
            return Term.of(whereAbsent);
        }
        double[] given = table.numbers(field);
        return rows.constant(row -> Double.isNaN(given[row]) ? whereAbsent : given[row]);
    }

    /** ρ g Δh, by which the pressure falls along the link at rest, with ρ at the mean of the end pressures. */
    public Term weight() {
        return rise.is(0)
                ? Term.ZERO
                : inlet.plus(outlet).times(rise.times(Atmosphere.GRAVITY / 2).over(pressurePerDensity));
    }

    /** The outlet's pressure at the height of the inlet. */
    public Term outletAtInletHeight() {
        return outlet.plus(weight());
    }

    /** ⅔ (p₁ + p₂ − p₁p₂ / (p₁ + p₂)), the mean along a pipe. */
    private Term meanPressure() {
        Term sum = inlet.plus(outlet);
        return sum.minus(inlet.times(outlet).over(sum)).times(2.0 / 3);
    }
}
