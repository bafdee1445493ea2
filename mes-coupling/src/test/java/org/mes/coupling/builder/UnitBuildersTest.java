package org.mes.coupling.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.Catalog;
import org.mes.solver.testing.Solutions;

class UnitBuildersTest {
    /** The fields that a method of another name gives. */
    private static final Set<String> GROUPED = Set.of("inputs", "outputs", "<inputs>", "<outputs>");

    @Test
    void everyFieldAndPortOfEveryUnitHasAMethod() throws ReflectiveOperationException {
        Map<String, Class<?>> builders = new HashMap<>();
        for (Class<?> family :
                List.of(HeatUnits.class, PowerUnits.class, GasUnits.class, Drives.class, AnyCarrierUnits.class)) {
            for (Method factory : family.getMethods()) {
                if (factory.getDeclaringClass().equals(family)) {
                    UnitBuilder<?> builder = (UnitBuilder<?>) factory.invoke(null, "u");
                    builders.put(builder.build().type(), builder.getClass());
                }
            }
        }
        for (ElementType type : Catalog.load().unitTypes()) {
            List<String> fields = type.fields().stream()
                    .flatMap(field -> field.name().equals("ports") ? field.members().stream() : Stream.of(field))
                    .filter(field -> field.kind() != Field.Kind.RESULT && !GROUPED.contains(field.name()))
                    .map(field -> field.name().split("\\.", 2)[0])
                    .toList();
            assertThat(builders.get(type.name()).getMethods())
                    .extracting(Method::getName)
                    .containsAll(fields);
        }
    }

    @Test
    void builtUnitsAreSolved() {
        Section power = Section.builder("power")
                .node(Element.node("e")
                        .with("nominalVoltage", 400)
                        .with("voltage", 400)
                        .with("angle", 0))
                .terminal(Element.terminal("grid", "source", "e"))
                .build();
        Case given = Case.builder()
                .section(power)
                .coupling(AnyCarrierUnits.store("battery")
                        .capacity(3.6e6)
                        .charge(Ports.power("e").activePower(5e3).reactivePower(0))
                        .discharge(Ports.power("e").activePower(0).reactivePower(0))
                        .build())
                .coupling(AnyCarrierUnits.energyHub("hub")
                        .input("a", Ports.power("e").activePower(100).reactivePower(0))
                        .input("b", Ports.at("e").with("activePower", 200).with("reactivePower", 0))
                        .output("c", Ports.power("e").reactivePower(0))
                        .matrix(new double[][] {{0.5, 0.25}})
                        .build())
                .build();
        assertThat(Solutions.solved(given).value("grid", "activePower")).isCloseTo(1200, within(1e-3));
    }

    @Test
    void theBuiltInUnitsJoinOnlyLikeDimensions() {
        assertThat(Catalog.load().check()).isEmpty();
    }
}
