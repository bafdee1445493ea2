package org.mes.gas.schema;

import java.util.Collection;
import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.hydraulics.UsualRanges;
import org.mes.fluid.mixing.SourceSharing;

/** The elements of a gas section and their fields. */
public final class GasTypes {
    public static final Field PRESSURE = UsualRanges.absolutePressure(
            Field.quantity("pressure", Dimension.PRESSURE, "Absolute pressure.").positive());
    public static final Field GAUGE_PRESSURE = UsualRanges.pressureDifference(Field.quantity(
                    "gaugePressure", Dimension.GAUGE_PRESSURE, "Above the atmosphere at the node's height."))
            .insteadOf("pressure");
    public static final Field HEIGHT = Field.constant("height", Dimension.LENGTH, "Above sea level.")
            .between(-11_000, 11_000)
            .byDefault(0);
    public static final Field HEATING_VALUE =
            Field.result("heatingValue", Dimension.ENERGY_PER_VOLUME, "Gross, of the blend.");
    public static final Field SPECIFIC_GRAVITY = Field.result("specificGravity", Dimension.NUMBER, "Of the blend.");
    public static final Field WOBBE_INDEX =
            Field.result("wobbeIndex", Dimension.ENERGY_PER_VOLUME, "Heating value over the root of specific gravity.");

    public static final Field MASS_FLOW =
            Field.quantity("massFlow", Dimension.MASS_FLOW, "The flow by mass.").flow();
    public static final Field STANDARD_FLOW = Field.quantity(
                    "standardFlow", Dimension.VOLUME_FLOW, "The flow by standard volume.")
            .flow()
            .insteadOf("massFlow");
    public static final Field ENERGY_FLOW = Field.quantity(
                    "energyFlow", Dimension.POWER, "The flow by gross heating value.")
            .flow()
            .insteadOf("massFlow", "standardFlow");
    public static final Field GAS =
            Field.of(Field.Kind.TEXT, "gas", "The gas supplied; by default the section's first.");

    public static final Field MODEL = Field.of(
                    Field.Kind.TEXT, "model", "Whether friction lowers the squared pressure or the pressure.")
            .oneOf("high-pressure", "low-pressure")
            .byDefault("high-pressure");
    public static final Field LENGTH = UsualRanges.length(
            Field.constant("length", Dimension.LENGTH, "Along the pipe.").positive());
    public static final Field DIAMETER = UsualRanges.bore(
            Field.constant("diameter", Dimension.LENGTH, "Of the bore.").positive());
    public static final Field ROUGHNESS =
            UsualRanges.roughness(Field.constant("roughness", Dimension.LENGTH, "Of the wall, for Colebrook-White.")
                    .atLeast(0));
    public static final Field FANNING_FACTOR = Field.constant(
                    "fanningFactor", Dimension.NUMBER, "A quarter of the Darcy factor.")
            .positive()
            .insteadOf("roughness");
    public static final Field DARCY_FACTOR = Field.constant(
                    "darcyFactor", Dimension.NUMBER, "A constant friction factor.")
            .positive()
            .insteadOf("roughness", "fanningFactor");
    public static final Field FRICTION = Field.of(Field.Kind.TEXT, "friction", "A named friction law.")
            .oneOf("weymouth", "pole")
            .insteadOf("roughness", "fanningFactor", "darcyFactor");
    public static final Field PIPE_CONSTANT = Field.constant(
                    "pipeConstant", Dimension.NUMBER, "C in: drop = (standardFlow / C)^flowExponent, all in SI.")
            .positive()
            .insteadOf("roughness", "fanningFactor", "darcyFactor", "friction", "lossCoefficient");
    public static final Field FLOW_EXPONENT = Field.constant(
                    "flowExponent", Dimension.NUMBER, "Goes with pipeConstant; 2 if left out.")
            .between(1, 3);
    public static final Field LOSS_COEFFICIENT = Field.constant(
                    "lossCoefficient", Dimension.NUMBER, "Of bends and fittings; adds to λ L/D.")
            .atLeast(0);
    public static final Field TEMPERATURE = Field.constant(
                    "temperature", Dimension.TEMPERATURE, "Of the gas here, if not the section's.")
            .between(100, 1000);
    public static final Field VISCOSITY = Field.constant(
                    "dynamicViscosity", Dimension.VISCOSITY, "Of the gas here, if not that of the blend.")
            .positive();
    public static final Field VELOCITY =
            Field.result("velocity", Dimension.VELOCITY, "The speed at the end of lower pressure.");
    public static final Field DRAG_FACTOR = Field.constant("dragFactor", Dimension.NUMBER, "Stands for a pipe's λ L/D.")
            .positive()
            .insteadOf("pressureLoss");
    public static final Field PRESSURE_LOSS = Field.constant(
                    "pressureLoss", Dimension.PRESSURE_DIFFERENCE, "A fixed loss along the flow.")
            .positive();
    public static final Field OPEN = Field.of(Field.Kind.FLAG, "open", "A shut valve lets nothing through.")
            .byDefault(true);

    public static final Field RATIO = Field.quantity(
                    "ratio", Dimension.NUMBER, "Outlet over inlet pressure, both absolute.")
            .atLeast(1);
    public static final Field PRESSURE_RISE = UsualRanges.pressureDifference(
            Field.quantity("pressureRise", Dimension.PRESSURE_DIFFERENCE, "Outlet less inlet pressure.")
                    .atLeast(0));
    public static final Field SQUARED_PRESSURE_RISE = Field.quantity(
                    "squaredPressureRise", Dimension.SQUARED_PRESSURE, "The rise of the squared pressure.")
            .atLeast(0);
    public static final Field INLET_PRESSURE =
            UsualRanges.absolutePressure(Field.quantity("inletPressure", Dimension.PRESSURE, "The pressure at from.")
                    .positive());
    public static final Field OUTLET_PRESSURE = UsualRanges.absolutePressure(
            Field.quantity("outletPressure", Dimension.PRESSURE, "The pressure to be held at to.")
                    .positive());
    public static final Field EFFICIENCY = Field.constant(
                    "efficiency", Dimension.NUMBER, "Isentropic; needed for shaftPower.")
            .between(0, 1)
            .positive();
    public static final Field SHAFT_POWER = Field.quantity("shaftPower", Dimension.POWER, "What the drive delivers.")
            .atLeast(0)
            .flow();
    public static final Field CURVE = Field.of(
            Field.Kind.NUMBERS,
            "curve",
            "[a, b, c, ...] in pressureRise = a + b V + c V² + ..., in Pa and m³/s at the inlet.");
    public static final Field REVERSE_BYPASS = Field.of(
                    Field.Kind.FLAG, "reverseBypass", "Whether gas may pass backwards, with no lift.")
            .byDefault(false);
    public static final Field IDLE_BYPASS = Field.of(
                    Field.Kind.FLAG, "idleBypass", "Whether it stops and passes gas when its set point needs no lift.")
            .byDefault(false);
    public static final Field COMPRESSOR_SHARE = Field.constant(
                    "flowShare",
                    Dimension.NUMBER,
                    "Its weight among compressors that hold one set point; 1 if left out.")
            .positive();
    public static final Field IDEAL = Field.of(
                    Field.Kind.FLAG, "ideal", "Whether it holds its setting even if that takes a rise or reverse flow.")
            .byDefault(false);

    public static final ElementType NODE = ElementType.of(Category.NODE, "node", "A point where gas mixes perfectly.")
            .with(PRESSURE, GAUGE_PRESSURE, HEIGHT, HEATING_VALUE, SPECIFIC_GRAVITY, WOBBE_INDEX)
            .withEquation("Σ inflow = Σ outflow, for each gas");
    public static final ElementType PIPE = ElementType.of(Category.LINK, "pipe", "An isothermal pipe.")
            .with(
                    MASS_FLOW,
                    STANDARD_FLOW,
                    VELOCITY,
                    MODEL,
                    LENGTH,
                    DIAMETER,
                    ROUGHNESS,
                    FANNING_FACTOR,
                    DARCY_FACTOR,
                    FRICTION,
                    PIPE_CONSTANT,
                    FLOW_EXPONENT,
                    LOSS_COEFFICIENT,
                    TEMPERATURE,
                    VISCOSITY,
                    NonReturn.FIELD)
            .withEquation("high-pressure: p₁² − p₂² = λ (L/D) Z Rₛ T m|m| / A²")
            .withEquation("low-pressure: p₁ − p₂ = λ (L/D) m|m| / (2 ρₙ A²)");
    public static final ElementType RESISTOR = ElementType.of(
                    Category.LINK, "resistor", "A local loss, such as a filter or a meter.")
            .with(MASS_FLOW, STANDARD_FLOW, VELOCITY, DRAG_FACTOR, DIAMETER, PRESSURE_LOSS, TEMPERATURE)
            .withEquation("p₁² − p₂² = dragFactor Z Rₛ T m|m| / A², or p₁ − p₂ = ± pressureLoss");
    public static final ElementType VALVE = ElementType.of(
                    Category.LINK, "valve", "A link without loss that can be shut.")
            .with(MASS_FLOW, STANDARD_FLOW, OPEN, NonReturn.FIELD)
            .withEquation("p₁ = p₂");
    public static final ElementType COMPRESSOR = ElementType.of(
                    Category.LINK,
                    "compressor",
                    "Raises the pressure. Fix one of its quantities, or a condition elsewhere.")
            .with(
                    RATIO,
                    OUTLET_PRESSURE,
                    INLET_PRESSURE,
                    PRESSURE_RISE,
                    SQUARED_PRESSURE_RISE,
                    MASS_FLOW,
                    STANDARD_FLOW,
                    EFFICIENCY,
                    SHAFT_POWER,
                    CURVE,
                    REVERSE_BYPASS,
                    TEMPERATURE,
                    IDLE_BYPASS,
                    NonReturn.FIELD,
                    COMPRESSOR_SHARE)
            .withEquation("p₂ = ratio p₁")
            .withEquation("shaftPower = m Z Rₛ T (ratio^θ − 1) / (θ efficiency), θ = 1 − cv/cp");
    public static final ElementType REGULATOR = ElementType.of(
                    Category.LINK, "regulator", "Lowers the pressure to a set point, and shuts against reverse flow.")
            .with(OUTLET_PRESSURE, MASS_FLOW, STANDARD_FLOW, IDEAL)
            .withEquation("p₂ = min(outletPressure, p₁), or m = 0 where p₂ is higher than that");
    public static final ElementType LOAD = ElementType.of(
                    Category.TERMINAL, "load", "A consumer or sink, which draws the blend at its node.")
            .with(MASS_FLOW, STANDARD_FLOW, ENERGY_FLOW)
            .that(ElementType.Exchange.DRAWS);
    public static final ElementType SOURCE = ElementType.of(
                    Category.TERMINAL, "source", "Supplies a gas, alone or with others mixed in.")
            .with(MASS_FLOW, STANDARD_FLOW, ENERGY_FLOW, HEATING_VALUE, SourceSharing.FLOW_SHARE)
            .that(ElementType.Exchange.SUPPLIES);

    /** The gases that need no definition. */
    public static final List<String> BUILT_IN = List.of("natural-gas", "hydrogen", "sng");

    private static final List<Field> FRACTIONS =
            BUILT_IN.stream().map(GasTypes::newFraction).toList();
    private static final List<Field> ADMIXTURES =
            BUILT_IN.stream().map(GasTypes::newAdmixture).toList();

    private GasTypes() {}

    public static Field fraction(String gas) {
        return BUILT_IN.contains(gas) ? FRACTIONS.get(BUILT_IN.indexOf(gas)) : newFraction(gas);
    }

    private static Field newFraction(String gas) {
        return Field.quantity(Field.FRACTION + gas, Dimension.NUMBER, "The share of " + gas + " by mole.")
                .between(0, 1);
    }

    /** A source's field for a gas that is mixed into its own. */
    public static Field admixture(String gas) {
        return BUILT_IN.contains(gas) ? ADMIXTURES.get(BUILT_IN.indexOf(gas)) : newAdmixture(gas);
    }

    private static Field newAdmixture(String gas) {
        return Field.quantity(
                        Field.FRACTION + gas, Dimension.NUMBER, "The share of " + gas + " by mole that is mixed in.")
                .between(0, 1);
    }

    public static List<ElementType> all(Collection<String> gases) {
        ElementType node = NODE.with(gases.stream().map(GasTypes::fraction).toArray(Field[]::new));
        ElementType source = SOURCE.with(GAS.byDefault(gases.iterator().next()))
                .with(gases.stream().map(GasTypes::admixture).toArray(Field[]::new));
        return List.of(node, PIPE, COMPRESSOR, VALVE, REGULATOR, RESISTOR, LOAD, source);
    }
}
