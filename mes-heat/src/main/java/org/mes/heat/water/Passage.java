package org.mes.heat.water;

/**
 * Follows the water through one link, section by section. Each value is kept with its derivatives by the flow and by
 * the two temperature variables {@link #first} and {@link #last}.
 */
final class Passage {
    private static final double GRAVITY = 9.81;
    /** Below this flow, in kg/s, a quadratic loss turns linear, so that it keeps a slope at rest. */
    private static final double CREEP = 1e-4;

    private static final double SLOWEST_REYNOLDS = 1e-6;
    private static final int HEAT_CAPACITY_STEPS = 4;

    /** The temperature variables at the link's two ends; the last is -1 where it follows from the first. */
    int first;

    int last;

    double temperature;
    double temperatureByFlow;
    double temperatureByFirst;
    private double temperatureByLast;

    /** The pressure lost from {@code from} to {@code to}, to friction and to height. */
    double drop;

    double dropByFlow;
    double dropByFirst;
    double dropByLast;

    private final Circuit circuit;

    Passage(Circuit circuit) {
        this.circuit = circuit;
    }

    /** Finds the outlet temperature of a link that exchanges heat with its surroundings only. */
    void cool(Branch branch, double[] x) {
        begin(circuit.inlet(branch, x), -1, x);
        for (int section = 0; section < branch.sections; section++) {
            coolSection(branch, x[branch.flow]);
        }
    }

    /** Finds the drop. With {@code linear}, friction is the straight line through its value at 1 m/s. */
    void press(Branch branch, double[] x, boolean linear) {
        if (circuit.thermal) {
            begin(circuit.inlet(branch, x), branch.heat >= 0 ? branch.outflow : -1, x);
        } else {
            begin(circuit.temperature[branch.from], circuit.temperature[branch.to], x);
        }
        drop = 0;
        dropByFlow = 0;
        dropByFirst = 0;
        dropByLast = 0;
        for (int section = 1; section <= branch.sections; section++) {
            pressSection(branch, x, section, linear);
        }
    }

    private void begin(int firstVariable, int lastVariable, double[] x) {
        first = firstVariable;
        last = lastVariable;
        temperature = x[first];
        temperatureByFlow = 0;
        temperatureByFirst = 1;
        temperatureByLast = 0;
    }

    private void coolSection(Branch branch, double flow) {
        if (branch.cooling == 0) {
            return;
        }
        Property capacity = circuit.heatCapacity;
        double size = Math.max(Math.abs(flow), circuit.standstill);
        double perCapacity = branch.cooling / (branch.sections * size);
        double excess = temperature - branch.surroundings;
        double outlet = temperature;
        double mean = 0;
        double kept = 0;
        for (int step = capacity.varies() ? HEAT_CAPACITY_STEPS : 1; step > 0; step--) {
            mean = capacity.mean(temperature, outlet);
            kept = Math.exp(-perCapacity / mean);
            outlet = branch.surroundings + excess * kept;
        }
        double byLogarithm = excess * kept * perCapacity / mean;
        double feedback = 1 - byLogarithm * capacity.slope(outlet) / (2 * mean);
        double byInlet = (kept + byLogarithm * capacity.slope(temperature) / (2 * mean)) / feedback;
        temperatureByFlow =
                byInlet * temperatureByFlow + (size > circuit.standstill ? byLogarithm / (flow * feedback) : 0);
        temperatureByFirst *= byInlet;
        temperature = outlet;
    }

    private void pressSection(Branch branch, double[] x, int section, boolean linear) {
        double flow = x[branch.flow];
        double inlet = temperature;
        double inletByFlow = temperatureByFlow;
        double inletByFirst = temperatureByFirst;
        double inletByLast = temperatureByLast;
        if (last < 0) {
            coolSection(branch, flow);
        } else {
            temperatureByLast = (double) section / branch.sections;
            temperatureByFirst = 1 - temperatureByLast;
            temperature = temperatureByFirst * x[first] + temperatureByLast * x[last];
        }
        Friction friction = branch.friction;
        double density = circuit.density.mean(inlet, temperature);
        double middle = (inlet + temperature) / 2;
        double share = 1 / (density * branch.sections);
        double speed = Math.abs(flow);
        if (linear) {
            speed = Double.isNaN(friction.diameter()) ? circuit.typicalFlow : density * friction.area();
        }
        double size = Math.sqrt(speed * speed + CREEP * CREEP);
        double perFlow = share * friction.fixed() * size;
        double steepening = perFlow * speed * speed / (size * size);
        double byMiddle = 0;
        if (friction.perDarcy() > 0) {
            double viscosity = circuit.viscosity.at(middle);
            double reynoldsPerFlow = friction.diameter() / (friction.area() * viscosity);
            double reynolds = Math.max(speed * reynoldsPerFlow, SLOWEST_REYNOLDS);
            double darcy = friction.darcy(reynolds);
            double elasticity = friction.elasticity(reynolds, darcy);
            double wall = share * friction.perDarcy() * darcy * reynolds / reynoldsPerFlow;
            perFlow += wall;
            steepening += wall * (1 + elasticity);
            byMiddle = -wall * flow * elasticity * circuit.viscosity.slope(middle) / viscosity;
        }
        double climb = GRAVITY * (circuit.height[branch.to] - circuit.height[branch.from]) / branch.sections;
        double byDensity = climb - perFlow * flow / density;
        double byInlet = (byDensity * circuit.density.slope(inlet) + byMiddle) / 2;
        double byOutlet = (byDensity * circuit.density.slope(temperature) + byMiddle) / 2;
        drop += perFlow * flow + density * climb;
        dropByFlow += perFlow + (linear ? 0 : steepening + byInlet * inletByFlow + byOutlet * temperatureByFlow);
        dropByFirst += byInlet * inletByFirst + byOutlet * temperatureByFirst;
        dropByLast += byInlet * inletByLast + byOutlet * temperatureByLast;
    }
}
