package org.mes.power.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;
import org.mes.api.model.SectionBuilder;

/** Builds the power section of a case. Numbers are in SI, and a quantity that is not given is solved for. */
public final class PowerSection extends SectionBuilder {
    /** An empty section with the default settings. */
    public PowerSection() {
        super("power");
    }

    /** Whether sources give up their node's voltage at their reactive limits. */
    public PowerSection reactiveLimits(boolean value) {
        setting("reactiveLimits", value);
        return this;
    }

    /** Whether a source leaves a reactive limit that no longer binds; MATPOWER and pandapower never do. */
    public PowerSection releaseReactiveLimits(boolean value) {
        setting("releaseReactiveLimits", value);
        return this;
    }

    /** The frequency at which capacitances and inductances act. */
    public PowerSection frequency(double value) {
        setting("frequency", value);
        return this;
    }

    /** Adds a node. */
    public Node node(String id) {
        return addNode(new Node(Element.node(id)));
    }

    /** Adds a line. */
    public Line line(String id, String from, String to) {
        return addLink(new Line(Element.link(id, "line", from, to)));
    }

    /** Adds a transformer. */
    public Transformer transformer(String id, String from, String to) {
        return addLink(new Transformer(Element.link(id, "transformer", from, to)));
    }

    /** Adds a switch. */
    public Switch switchLink(String id, String from, String to) {
        return addLink(new Switch(Element.link(id, "switch", from, to)));
    }

    /** Adds a load. */
    public Load load(String id, String node) {
        return addTerminal(new Load(Element.terminal(id, "load", node)));
    }

    /** Adds a source. */
    public Source source(String id, String node) {
        return addTerminal(new Source(Element.terminal(id, "source", node)));
    }

    /** Adds a shunt. */
    public Shunt shunt(String id, String node) {
        return addTerminal(new Shunt(Element.terminal(id, "shunt", node)));
    }

    /** A busbar. */
    public static final class Node extends ElementBuilder<Node> {
        private Node(Element element) {
            super(element);
        }

        /** The voltage level, line to line. */
        public Node nominalVoltage(double value) {
            return with("nominalVoltage", value);
        }

        /** The voltage magnitude, line to line. */
        public Node voltage(double value) {
            return with("voltage", value);
        }

        /** The voltage angle. */
        public Node angle(double value) {
            return with("angle", value);
        }
    }

    /** An overhead line or cable, as a pi section. */
    public static final class Line extends CableBuilder<Line> {
        private Line(Element element) {
            super(element);
        }

        /** The series resistance per phase. */
        public Line resistance(double value) {
            return with("resistance", value);
        }

        /** The series reactance per phase. */
        public Line reactance(double value) {
            return with("reactance", value);
        }

        /** The total susceptance to earth per phase; positive if capacitive. */
        public Line susceptance(double value) {
            return with("susceptance", value);
        }

        /** The total conductance to earth per phase. */
        public Line conductance(double value) {
            return with("conductance", value);
        }

        /** The apparent power at full loading. */
        public Line rating(double value) {
            return with("rating", value);
        }

        /** The active power into the from end. */
        public Line activePowerFrom(double value) {
            return with("activePowerFrom", value);
        }

        /** The reactive power into the from end. */
        public Line reactivePowerFrom(double value) {
            return with("reactivePowerFrom", value);
        }

        /** The active power into the to end. */
        public Line activePowerTo(double value) {
            return with("activePowerTo", value);
        }

        /** The reactive power into the to end. */
        public Line reactivePowerTo(double value) {
            return with("reactivePowerTo", value);
        }

        /** The resistance as seen from the to end, where it differs. */
        public Line reverseResistance(double value) {
            return with("reverseResistance", value);
        }

        /** The reactance as seen from the to end, where it differs. */
        public Line reverseReactance(double value) {
            return with("reverseReactance", value);
        }

        /** The susceptance as seen from the to end, where it differs. */
        public Line reverseSusceptance(double value) {
            return with("reverseSusceptance", value);
        }

        /** The conductance as seen from the to end, where it differs. */
        public Line reverseConductance(double value) {
            return with("reverseConductance", value);
        }
    }

    /** An ideal transformer, then a pi section in ohm and S of the to side. */
    public static final class Transformer extends NameplateBuilder<Transformer> {
        private Transformer(Element element) {
            super(element);
        }

        /** The series resistance per phase. */
        public Transformer resistance(double value) {
            return with("resistance", value);
        }

        /** The series reactance per phase. */
        public Transformer reactance(double value) {
            return with("reactance", value);
        }

        /** The total susceptance to earth per phase; positive if capacitive. */
        public Transformer susceptance(double value) {
            return with("susceptance", value);
        }

        /** The total conductance to earth per phase. */
        public Transformer conductance(double value) {
            return with("conductance", value);
        }

        /** The tap ratio at the from end; 1 is the ratio of the nominal voltages. */
        public Transformer ratio(double value) {
            return with("ratio", value);
        }

        /** The angle by which the to end lags at no load. */
        public Transformer phaseShift(double value) {
            return with("phaseShift", value);
        }

        /** The apparent power at full loading. */
        public Transformer rating(double value) {
            return with("rating", value);
        }

        /** The active power into the from end. */
        public Transformer activePowerFrom(double value) {
            return with("activePowerFrom", value);
        }

        /** The reactive power into the from end. */
        public Transformer reactivePowerFrom(double value) {
            return with("reactivePowerFrom", value);
        }

        /** The active power into the to end. */
        public Transformer activePowerTo(double value) {
            return with("activePowerTo", value);
        }

        /** The reactive power into the to end. */
        public Transformer reactivePowerTo(double value) {
            return with("reactivePowerTo", value);
        }

        /** The resistance as seen from the to end, where it differs. */
        public Transformer reverseResistance(double value) {
            return with("reverseResistance", value);
        }

        /** The reactance as seen from the to end, where it differs. */
        public Transformer reverseReactance(double value) {
            return with("reverseReactance", value);
        }

        /** The susceptance as seen from the to end, where it differs. */
        public Transformer reverseSusceptance(double value) {
            return with("reverseSusceptance", value);
        }

        /** The conductance as seen from the to end, where it differs. */
        public Transformer reverseConductance(double value) {
            return with("reverseConductance", value);
        }
    }

    /** A breaker or coupler without impedance. */
    public static final class Switch extends ElementBuilder<Switch> {
        private Switch(Element element) {
            super(element);
        }

        /** The current at full loading. */
        public Switch maxCurrent(double value) {
            return with("maxCurrent", value);
        }

        /** Whether it joins its nodes. */
        public Switch closed(boolean value) {
            return with("closed", value);
        }

        /** The apparent power at full loading. */
        public Switch rating(double value) {
            return with("rating", value);
        }

        /** The active power into the from end. */
        public Switch activePowerFrom(double value) {
            return with("activePowerFrom", value);
        }

        /** The reactive power into the from end. */
        public Switch reactivePowerFrom(double value) {
            return with("reactivePowerFrom", value);
        }

        /** The active power into the to end. */
        public Switch activePowerTo(double value) {
            return with("activePowerTo", value);
        }

        /** The reactive power into the to end. */
        public Switch reactivePowerTo(double value) {
            return with("reactivePowerTo", value);
        }
    }

    /** A consumer; positive when it draws. */
    public static final class Load extends ElementBuilder<Load> {
        private Load(Element element) {
            super(element);
        }

        /** The power factor, in place of the reactive power; negative if the two powers have opposite signs. */
        public Load powerFactor(double value) {
            return with("powerFactor", value);
        }

        /** The active power of all three phases. */
        public Load activePower(double value) {
            return with("activePower", value);
        }

        /** The reactive power of all three phases. */
        public Load reactivePower(double value) {
            return with("reactivePower", value);
        }

        /** The active power at the nominal voltage. */
        public Load nominalActivePower(double value) {
            return with("nominalActivePower", value);
        }

        /** The reactive power at the nominal voltage. */
        public Load nominalReactivePower(double value) {
            return with("nominalReactivePower", value);
        }

        /** The part of the nominal active power that follows the voltage. */
        public Load activeConstantCurrent(double value) {
            return with("activeConstantCurrent", value);
        }

        /** The part of the nominal active power that follows the voltage squared. */
        public Load activeConstantImpedance(double value) {
            return with("activeConstantImpedance", value);
        }

        /** The part of the nominal reactive power that follows the voltage. */
        public Load reactiveConstantCurrent(double value) {
            return with("reactiveConstantCurrent", value);
        }

        /** The part of the nominal reactive power that follows the voltage squared. */
        public Load reactiveConstantImpedance(double value) {
            return with("reactiveConstantImpedance", value);
        }
    }

    /** A generator or grid connection; positive when it supplies. */
    public static final class Source extends ElementBuilder<Source> {
        private Source(Element element) {
            super(element);
        }

        /** The power factor, in place of the reactive power; negative if the two powers have opposite signs. */
        public Source powerFactor(double value) {
            return with("powerFactor", value);
        }

        /** The active power of all three phases. */
        public Source activePower(double value) {
            return with("activePower", value);
        }

        /** The reactive power of all three phases. */
        public Source reactivePower(double value) {
            return with("reactivePower", value);
        }

        /** Its weight among the node's sources with a free active power. */
        public Source activeShare(double value) {
            return with("activeShare", value);
        }

        /** Its weight among the sources that hold one voltage; by default its range. */
        public Source reactiveShare(double value) {
            return with("reactiveShare", value);
        }

        /** Its weight in covering what its island lacks, on top of any active power that it gives. */
        public Source slackWeight(double value) {
            return with("slackWeight", value);
        }

        /** What it supplies before its share of the rest. */
        public Source baseReactivePower(double value) {
            return with("baseReactivePower", value);
        }

        /** The node whose voltage it holds, if that is not its own. */
        public Source regulates(String value) {
            return with("regulates", value);
        }

        /** The least it supplies under reactiveLimits. */
        public Source minReactivePower(double value) {
            return with("minReactivePower", value);
        }

        /** The most it supplies under reactiveLimits. */
        public Source maxReactivePower(double value) {
            return with("maxReactivePower", value);
        }

        /** The active power at the nominal voltage. */
        public Source nominalActivePower(double value) {
            return with("nominalActivePower", value);
        }

        /** The reactive power at the nominal voltage. */
        public Source nominalReactivePower(double value) {
            return with("nominalReactivePower", value);
        }

        /** The part of the nominal active power that follows the voltage. */
        public Source activeConstantCurrent(double value) {
            return with("activeConstantCurrent", value);
        }

        /** The part of the nominal active power that follows the voltage squared. */
        public Source activeConstantImpedance(double value) {
            return with("activeConstantImpedance", value);
        }

        /** The part of the nominal reactive power that follows the voltage. */
        public Source reactiveConstantCurrent(double value) {
            return with("reactiveConstantCurrent", value);
        }

        /** The part of the nominal reactive power that follows the voltage squared. */
        public Source reactiveConstantImpedance(double value) {
            return with("reactiveConstantImpedance", value);
        }
    }

    /** A capacitor bank, reactor or other fixed admittance to earth. */
    public static final class Shunt extends ElementBuilder<Shunt> {
        private Shunt(Element element) {
            super(element);
        }

        /** The total conductance to earth per phase. */
        public Shunt conductance(double value) {
            return with("conductance", value);
        }

        /** The total susceptance to earth per phase; positive if capacitive. */
        public Shunt susceptance(double value) {
            return with("susceptance", value);
        }
    }
}
