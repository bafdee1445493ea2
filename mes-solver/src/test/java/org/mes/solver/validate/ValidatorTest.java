package org.mes.solver.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.validate.Samples.FLUID;
import static org.mes.solver.validate.Samples.FUELS;
import static org.mes.solver.validate.Samples.LAW;
import static org.mes.solver.validate.Samples.LENGTH;
import static org.mes.solver.validate.Samples.LOAD;
import static org.mes.solver.validate.Samples.PIPE;
import static org.mes.solver.validate.Samples.POWER;
import static org.mes.solver.validate.Samples.PRESSURE;
import static org.mes.solver.validate.Samples.SOURCE;
import static org.mes.solver.validate.Samples.VALIDATOR;
import static org.mes.solver.validate.Samples.VALUE;
import static org.mes.solver.validate.Samples.WARMTH;
import static org.mes.solver.validate.Samples.edit;
import static org.mes.solver.validate.Samples.ids;
import static org.mes.solver.validate.Samples.oil;
import static org.mes.solver.validate.Samples.plant;
import static org.mes.solver.validate.Samples.plantWith;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.Limit;

class ValidatorTest {
    private static ValidSection first(Case given) {
        return VALIDATOR.validate(given).sections().get(0);
    }

    @Test
    void valuesBecomeColumnsInSiWithDefaults() {
        ValidSection oil = first(plant("farm", "Power", "3 MW"));
        assertThat(oil.table(PIPE).numbers(LENGTH)).containsExactly(2000, 2000);
        assertThat(oil.table(PIPE).nodes(ElementType.TO)).containsExactly(1, 2);
        assertThat(oil.table(LOAD).numbers(POWER)).containsExactly(3e6, Double.NaN);
        assertThat(oil.table(LOAD).numbers(WARMTH)).containsExactly(293.15, 293.15);
        assertThat(oil.table(SOURCE).any(POWER)).isFalse();
    }

    @Test
    void freeOverridesADefault() {
        assertThat(first(plant("farm", "warmth", "Free")).table(LOAD).numbers(WARMTH))
                .containsExactly(Double.NaN, 293.15);
        assertThat(VALIDATOR.validate(plant()).units().get(0).value(Field.quantity("efficiency", Dimension.NUMBER, "")))
                .isEqualTo(0.9);
        assertThat(VALIDATOR
                        .validate(plant("boiler", "efficiency", "free"))
                        .units()
                        .get(0)
                        .value(Field.quantity("efficiency", Dimension.NUMBER, "")))
                .isNaN();
    }

    @Test
    void perUnitWorksInValuesStartsAndLimitsWhereverTheBaseStands() {
        Table nodes = first(edit(
                        plant(), "a", node -> node.with("pressure", "1.5 pu").with("rated", "2 bar")))
                .nodes();
        assertThat(nodes.numbers(PRESSURE)[0]).isEqualTo(3e5);
        ColumnTable more = first(edit(
                        plant(),
                        "b",
                        node -> node.with("start", Map.of("pressure", "0.5 p.u."))
                                .with("limits", Map.of("pressure", Map.of("max", "2pu")))
                                .with("rated", "2 bar")))
                .nodes();
        assertThat(more.starts(PRESSURE)).containsExactly(Double.NaN, 1e5, Double.NaN);
        assertThat(more.limits()).containsExactly(new Limit(1, "pressure", Double.NEGATIVE_INFINITY, 4e5));
    }

    @Test
    void aWordStandsInPlaceOfAConstant() {
        Values pipe = first(plant("a-b", "law", "ROUGH")).table(PIPE).values(0);
        assertThat(pipe.text(LAW)).isEqualTo("rough");
        assertThat(pipe.number(LAW)).isNaN();
    }

    @Test
    void settingsHoldGroupsAndBases() {
        ValidSection oil = first(oil(section -> section.setting("fuels", Map.of("tar", Map.of("value", "40 MJ/m3")))
                .setting("bases", Map.of("massFlow", "3600 kg/h"))));
        Values tar = oil.settings().namedGroups(FUELS).get("tar");
        assertThat(tar.number(VALUE)).isEqualTo(4e7);
        assertThat(tar.dimension(VALUE)).isSameAs(Dimension.ENERGY_PER_VOLUME);
        assertThat(oil.settings().group(FLUID).number(WARMTH)).isEqualTo(293.15);
        assertThat(oil.bases()).isEqualTo(Map.of(Dimension.MASS_FLOW, 1.0));
    }

    @Test
    void aPortIsARowOfItsCarrier() {
        ValidCase valid = VALIDATOR.validate(
                edit(plant(), "boiler", unit -> unit.withPort("steam", Map.of("node", "s", "warmth", 400))));
        ColumnTable sources = valid.sections().get(1).table(SOURCE);
        assertThat(ids(sources)).containsExactly("boiler.steam");
        assertThat(sources.unit(0)).isZero();
        assertThat(sources.numbers(WARMTH)).containsExactly(400);
        assertThat(valid.units().get(0).inputs())
                .containsExactly(
                        new Input("boiler.oil", "power", Double.NaN),
                        new Input("boiler.steam", "power", Double.NaN),
                        new Input("boiler", "efficiency", Double.NaN));
    }

    @Test
    void groupsAndMatricesBecomeDottedParameters() {
        ValidUnit curved = VALIDATOR
                .validate(edit(
                        plant(),
                        "boiler",
                        unit -> unit.with("curve", Map.of("slope", 2))
                                .with("start", Map.of("curve", Map.of("slope", 3)))))
                .units()
                .get(0);
        assertThat(curved.value(curved.parameters().get(0))).isEqualTo(2);
        assertThat(curved.start(curved.parameters().get(0))).isEqualTo(3);

        ValidUnit hub = VALIDATOR
                .validate(plantWith(Element.unit("hub", "Hub")
                        .with("inputs", List.of("x", "y"))
                        .with("matrix", List.of(List.of("40 %", "free")))
                        .with("ports", Map.of("x", "a", "y", "t", "out", "s"))))
                .units()
                .get(1);
        assertThat(hub.parameters()).extracting(Field::name).containsExactly("matrix.1.1", "matrix.1.2");
        assertThat(hub.value(hub.parameters().get(0))).isEqualTo(0.4);
        assertThat(hub.value(hub.parameters().get(1))).isNaN();
        assertThat(hub.ports())
                .filteredOn(port -> !port.reversible())
                .extracting(ValidUnit.Connection::id)
                .containsExactly("hub.out");
    }
}
