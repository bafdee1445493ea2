package org.mes.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Section;

/** A case in a form that Java can serialise, value for value, so that executors read no file. */
record PackedCase(
        String name,
        List<PackedSection> sections,
        List<PackedElement> couplings,
        List<PackedElement> controls,
        List<PackedElement> optimize)
        implements Serializable {
    static PackedCase of(Case given) {
        return new PackedCase(
                given.name(),
                given.sections().stream().map(PackedSection::of).toList(),
                pack(given.couplings()),
                pack(given.controls()),
                pack(given.optimize().stream().toList()));
    }

    Case unpack() {
        Case.Builder builder = Case.builder().name(name);
        sections.forEach(section -> builder.section(section.unpack()));
        couplings.forEach(unit -> builder.coupling(unit.unpack()));
        controls.forEach(control -> builder.control(control.unpack()));
        optimize.forEach(block -> builder.optimize(block.unpack()));
        return builder.build();
    }

    private static List<PackedElement> pack(List<Element> elements) {
        return elements.stream()
                .map(element -> new PackedElement(element.id(), element.type(), PackedFields.of(element.fields())))
                .toList();
    }

    private record PackedSection(
            String carrier,
            PackedFields settings,
            List<PackedElement> nodes,
            List<PackedElement> links,
            List<PackedElement> terminals)
            implements Serializable {
        static PackedSection of(Section section) {
            return new PackedSection(
                    section.carrier(),
                    PackedFields.of(section.settings()),
                    pack(section.nodes()),
                    pack(section.links()),
                    pack(section.terminals()));
        }

        Section unpack() {
            Section.Builder builder = Section.builder(carrier).settings(settings.unpack());
            nodes.forEach(node -> builder.node(node.unpack()));
            links.forEach(link -> builder.link(link.unpack()));
            terminals.forEach(terminal -> builder.terminal(terminal.unpack()));
            return builder.build();
        }
    }

    private record PackedElement(String id, String type, PackedFields fields) implements Serializable {
        Element unpack() {
            return Element.of(id, type, fields.unpack(), Origin.NONE);
        }
    }

    private record PackedFields(List<String> names, List<Object> values) implements Serializable {
        static PackedFields of(Fields fields) {
            return new PackedFields(
                    IntStream.range(0, fields.size()).mapToObj(fields::name).toList(),
                    IntStream.range(0, fields.size())
                            .mapToObj(i -> packValue(fields.value(i)))
                            .toList());
        }

        Fields unpack() {
            Fields.Builder builder = Fields.builder();
            for (int i = 0; i < names.size(); i++) {
                builder.put(names.get(i), unpackValue(values.get(i)));
            }
            return builder.build();
        }

        private static Object packValue(Object value) {
            if (value instanceof List<?> items) {
                return items.stream().map(PackedFields::packValue).toList();
            }
            return value instanceof Fields group ? of(group) : value;
        }

        private static Object unpackValue(Object value) {
            if (value instanceof List<?> items) {
                return items.stream().map(PackedFields::unpackValue).toList();
            }
            return value instanceof PackedFields group ? group.unpack() : value;
        }
    }
}
