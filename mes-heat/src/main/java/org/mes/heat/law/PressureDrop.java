package org.mes.heat.law;

import java.util.List;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Liquid;

/** The pressure that a link loses to friction and height: (λ L/D + ζ) m |m| / (2 ρ A²) + ρ g (z₂ - z₁). */
final class PressureDrop {
    private final Circuit.Settings settings;
    private final Term flow;
    private final Term fixedLoss;
    private final Term perDarcy;
    private final Term diameter;
    private final Term roughness;
    private final Term climb;

    /** The rows are links of the circuit, of which all or none have a roughness. */
    PressureDrop(Circuit circuit, Rows rows, Term flow) {
        List<Link> links = circuit.links();
        double[] height = circuit.nodes().height;
        settings = circuit.settings();
        this.flow = flow;
        fixedLoss = Friction.quadratic(
                        flow, rows.constant(i -> links.get(i).resistance().fixed() / typicalDensity()))
                .times(typicalDensity());
        perDarcy = rows.constant(i -> links.get(i).resistance().perDarcy());
        diameter = rows.constant(i -> links.get(i).resistance().diameter());
        roughness = rows.constant(i -> links.get(i).resistance().relativeRoughness());
        climb = rows.constant(
                i -> height[links.get(i).to()] - height[links.get(i).from()]);
    }

    /** The drop of the whole link, were all its water between these two temperatures. */
    Term between(Term inlet, Term outlet) {
        Liquid liquid = settings.liquid();
        Term density = liquid.density().mean(inlet, outlet);
        Term viscosity = liquid.viscosity().at(inlet.plus(outlet).times(0.5));
        Term wall = perDarcy.is(0)
                ? Term.ZERO
                : Friction.wall(settings.friction(), flow, perDarcy.over(density), diameter, roughness, viscosity);
        return wall.plus(fixedLoss.over(density)).plus(density.times(climb.times(Atmosphere.GRAVITY)));
    }

    private double typicalDensity() {
        return settings.liquid().density().typical();
    }
}
