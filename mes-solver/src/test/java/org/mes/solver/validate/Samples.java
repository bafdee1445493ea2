package org.mes.solver.validate;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.ElementType.Exchange;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** Two small carriers, "oil" and "steam", and units between them. */
final class Samples {
    static final Field RATED = Field.constant("rated", Dimension.PRESSURE, "").positive();
    static final Field PRESSURE = Field.quantity("pressure", Dimension.PRESSURE, "")
            .positive()
            .perUnitOf(RATED)
            .usually(0.5, 2);
    static final Field LENGTH = Field.constant("length", Dimension.LENGTH, "")
            .positive()
            .required()
            .usually(1, 1e5, "", "Oil is not piped so far.");
    static final Field OPEN = Field.of(Field.Kind.FLAG, "open", "").byDefault(true);
    static final Field LAW = Field.constant("law", Dimension.NUMBER, "").oneOf("smooth", "rough");
    static final Field SPEED = Field.result("speed", Dimension.VELOCITY, "");
    static final Field RATING = Field.constant("rating", Dimension.VELOCITY, "");
    static final Field LOADING = Field.result("loading", Dimension.NUMBER, "").loadingOf(RATING);
    static final Field POWER = Field.quantity("power", Dimension.POWER, "").flow();
    static final Field WARMTH =
            Field.quantity("warmth", Dimension.TEMPERATURE, "").atLeast(273.15).byDefault("20 degC");
    static final Field VALUE =
            Field.constant("value", Dimension.ENERGY_PER_MASS, "").or(Dimension.ENERGY_PER_VOLUME);
    static final Field FUELS = Field.of(Field.Kind.NAMED_GROUPS, "fuels", "").holding(VALUE);
    static final Field FLUID = Field.of(Field.Kind.GROUP, "fluid", "").holding(WARMTH);
    static final ElementType NODE = ElementType.of(Category.NODE, "node", "").with(PRESSURE, RATED);
    static final ElementType PIPE =
            ElementType.of(Category.LINK, "pipe", "").with(LENGTH, OPEN, LAW, SPEED, RATING, LOADING);
    static final ElementType PUMP =
            ElementType.of(Category.LINK, "pump", "").with(OPEN).circulator();
    static final ElementType LOAD =
            ElementType.of(Category.TERMINAL, "load", "").with(POWER, WARMTH).that(Exchange.DRAWS);
    static final ElementType SOURCE =
            ElementType.of(Category.TERMINAL, "source", "").with(POWER, WARMTH).that(Exchange.SUPPLIES);

    static final Validator VALIDATOR = new Validator(
            List.of(new Fluid("oil"), new Fluid("steam")),
            List.of(
                    new Written("boiler", Samples::boiler),
                    new Written("drive", Samples::drive),
                    new Written("hub", Samples::hub)));

    private Samples() {}

    private record Fluid(String name) implements Carrier {
        @Override
        public List<Field> settings() {
            return List.of(FUELS, FLUID);
        }

        @Override
        public List<ElementType> types() {
            return List.of(PIPE, PUMP, NODE, LOAD, SOURCE);
        }

        @Override
        public String energyQuantity() {
            return POWER.name();
        }

        @Override
        public void validate(Network network, Mistakes mistakes) {
            Table sources = network.table(SOURCE);
            for (int row = 0; row < sources.size(); row++) {
                if (sources.numbers(WARMTH)[row] > 1000) {
                    mistakes.inElement(sources, row, WARMTH, "too hot");
                }
            }
        }

        @Override
        public boolean conducts(Table links, int row) {
            return links.values(row).flag(OPEN);
        }

        @Override
        public CarrierModel assemble(Network network, Assembly assembly) {
            throw new UnsupportedOperationException("only validated");
        }
    }

    private record Written(String type, Consumer<UnitDefinition> body) implements CouplingUnit {
        @Override
        public void define(UnitDefinition unit) {
            body.accept(unit);
        }
    }

    private static void boiler(UnitDefinition unit) {
        Port fuel = unit.input("oil", "oil");
        Port steam = unit.output("steam", "steam");
        Parameter share = unit.has("curve")
                ? unit.parameter("curve.slope")
                : unit.parameter("efficiency").between(0, 1).byDefault(0.9);
        unit.equation("conversion", steam, share.times(fuel));
    }

    private static void drive(UnitDefinition unit) {
        unit.equation(
                "work",
                unit.input("steam", "steam"),
                unit.quantityOf("drives", "speed", Dimension.VELOCITY, "")
                        .times(unit.constant(1, Dimension.of("force", "N", 1, 1, -2, 0, 0))));
    }

    private static void hub(UnitDefinition unit) {
        List<String> inputs = unit.names("inputs", "");
        List<Expression> row = unit.matrix("matrix", 1, inputs.size(), "").get(0);
        Expression sum = unit.constant(0, Dimension.POWER);
        for (int i = 0; i < inputs.size(); i++) {
            sum = sum.plus(row.get(i)
                    .times(unit.input(inputs.get(i), UnitDefinition.ANY_CARRIER).reversible()));
        }
        unit.equation("sum", unit.output("out", "steam"), sum);
    }

    static Element pipe(String from, String to) {
        return Element.link(from + "-" + to, "pipe", from, to).with("length", "2 km");
    }

    /** A well feeds a, b and c in a row. At c a boiler supplies the steam nodes s and t. */
    static Case plant() {
        return Case.builder()
                .section(Section.builder("oil")
                        .node(Element.node("a"))
                        .node(Element.node("b"))
                        .node(Element.node("c"))
                        .link(pipe("a", "b"))
                        .link(pipe("b", "c"))
                        .terminal(Element.terminal("well", "source", "a"))
                        .terminal(Element.terminal("farm", "load", "b"))
                        .build())
                .section(Section.builder("steam")
                        .node(Element.node("s"))
                        .node(Element.node("t"))
                        .link(pipe("s", "t"))
                        .terminal(Element.terminal("mill", "load", "t"))
                        .build())
                .coupling(Element.unit("boiler", "boiler").withPort("oil", "c").withPort("steam", "s"))
                .build();
    }

    static Case edit(Case given, String id, UnaryOperator<Element> change) {
        return given.map(element -> element.id().equals(id) ? change.apply(element) : element);
    }

    static Case plant(String id, String field, Object value) {
        return edit(plant(), id, element -> element.with(field, value));
    }

    static Case plantWith(Element unit) {
        return plant().toBuilder().coupling(unit).build();
    }

    static Case oil(UnaryOperator<Section.Builder> change) {
        return plant().toBuilder()
                .section(change.apply(plant().sections().get(0).toBuilder()).build())
                .build();
    }

    static List<String> ids(Table table) {
        return IntStream.range(0, table.size()).mapToObj(table::id).toList();
    }
}
