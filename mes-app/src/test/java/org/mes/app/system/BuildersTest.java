package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Case;
import org.mes.api.model.ElementBuilder;
import org.mes.api.model.Fields;
import org.mes.api.model.SectionBuilder;
import org.mes.api.result.Result;
import org.mes.api.schema.Field;
import org.mes.gas.builder.GasSection;
import org.mes.heat.builder.HeatSection;
import org.mes.heat.builder.WaterSection;
import org.mes.power.builder.PowerSection;
import org.mes.solver.Catalog;
import org.mes.solver.testing.Solutions;

/** Keeps the typed builders in step with the fields that the carriers declare. */
class BuildersTest {
    private static final Map<Class<?>, Object> SAMPLES = Map.of(
            double.class,
            1.5,
            boolean.class,
            true,
            String.class,
            "x",
            double[].class,
            new double[] {1, 2},
            double[][].class,
            new double[][] {{1, 2}});

    static Stream<SectionBuilder> builders() {
        return Stream.of(new GasSection(), new PowerSection(), new HeatSection(), new WaterSection());
    }

    private static Carrier carrierOf(SectionBuilder section) {
        String name = section.build().carrier();
        return Catalog.load().carriers().stream()
                .filter(carrier -> carrier.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Method> methods(Object builder) {
        return Stream.of(builder.getClass().getMethods())
                .filter(method -> method.getDeclaringClass()
                        .getPackage()
                        .equals(builder.getClass().getPackage()))
                .toList();
    }

    private static Object call(Object builder, Method method) throws ReflectiveOperationException {
        return method.invoke(
                builder, Stream.of(method.getParameterTypes()).map(SAMPLES::get).toArray());
    }

    /** The names of the fields that can be given, with a group's members in place of the group. */
    private static List<String> settable(List<Field> fields) {
        return fields.stream()
                .flatMap(field -> field.members().isEmpty() ? Stream.of(field) : field.members().stream())
                .filter(field -> field.kind() != Field.Kind.RESULT)
                .map(field -> field.name().replaceFirst("\\..*", ""))
                .distinct()
                .toList();
    }

    private static List<String> given(Fields fields) {
        return IntStream.range(0, fields.size())
                .boxed()
                .flatMap(i -> fields.value(i) instanceof Fields group
                        ? given(group).stream()
                        : Stream.of(fields.name(i).replaceFirst("\\..*", "")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("builders")
    void everyFieldOfEveryTypeHasItsMethod(SectionBuilder section) throws ReflectiveOperationException {
        Map<String, Set<String>> built = new TreeMap<>();
        for (Method adder : methods(section)) {
            if (call(section, adder) instanceof ElementBuilder<?> element) {
                for (Method setter : methods(element)) {
                    call(element, setter);
                    assertThat(given(element.build().fields())).contains(setter.getName());
                }
                built.put(
                        element.build().type(),
                        new TreeSet<>(given(element.build().fields())));
            }
        }
        Map<String, Set<String>> declared = new TreeMap<>();
        carrierOf(section).types().forEach(type -> declared.put(type.name(), new TreeSet<>(settable(type.fields()))));
        assertThat(built).containsExactlyInAnyOrderEntriesOf(declared);
    }

    @ParameterizedTest
    @MethodSource("builders")
    void everySettingHasItsMethod(SectionBuilder section) throws ReflectiveOperationException {
        for (Method method : methods(section)) {
            if (call(section, method) instanceof GasSection.Gas gas) {
                for (Method setter : methods(gas)) {
                    call(gas, setter);
                }
            }
        }
        assertThat(given(section.build().settings()))
                .containsExactlyInAnyOrderElementsOf(settable(carrierOf(section).settings()));
    }

    @Test
    void aBuiltCircuitCarriesItsHeat() {
        WaterSection water = new WaterSection().heatCapacityTable(new double[][] {{280, 4000}, {380, 4000}});
        water.node("supply").pressure(6e5);
        water.node("return");
        water.plant("boiler", "return", "supply").outflowTemperature(360).pressureRise(2e5);
        water.consumer("school", "supply", "return").heat(320e3).outflowTemperature(320);
        Result result = Solutions.solved(Case.builder().section(water.build()).build());
        assertThat(result.value("boiler", "massFlow")).isCloseTo(2, within(1e-6));
    }
}
