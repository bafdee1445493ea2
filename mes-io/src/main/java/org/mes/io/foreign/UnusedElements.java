package org.mes.io.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Other tools never look at what is out of service, so its faults must not make a case invalid. */
public final class UnusedElements {
    private UnusedElements() {}

    /** A section without the links and terminals that are out of service and could not be put into service. */
    public static Section withoutFaulty(Section section, Consumer<Problem> warnings) {
        if (Stream.concat(section.links().stream(), section.terminals().stream())
                .noneMatch(UnusedElements::isOff)) {
            return section;
        }
        Map<String, ElementType> types = new HashMap<>();
        for (Carrier carrier : ServiceLoader.load(Carrier.class)) {
            if (carrier.name().equals(section.carrier())) {
                carrier.types().forEach(type -> types.put(type.name(), type));
            }
        }
        Set<String> nodes = section.nodes().stream().map(Element::id).collect(Collectors.toSet());
        List<String> faulty = new ArrayList<>();
        Section.Builder kept =
                Section.builder(section.carrier()).settings(section.settings()).origin(section.origin());
        section.nodes().forEach(kept::node);
        for (List<Element> elements : List.of(section.links(), section.terminals())) {
            for (Element element : elements) {
                if (isOff(element) && isFaulty(element.fields(), types.get(element.type()), nodes)) {
                    faulty.add(element.id());
                } else if (element.fields().get("node") == null) {
                    kept.link(element);
                } else {
                    kept.terminal(element);
                }
            }
        }
        if (!faulty.isEmpty()) {
            String message = "Left out, as they are out of service and have impossible values or ends: "
                    + Problem.listed(faulty) + ".";
            warnings.accept(Problem.warning("left-out", message, faulty).at(section.origin()));
        }
        return kept.build();
    }

    private static boolean isOff(Element element) {
        return Stream.of("inService", "open", "closed")
                .anyMatch(name -> Objects.equals(element.fields().get(name), false));
    }

    private static boolean isFaulty(Fields fields, @Nullable ElementType type, Set<String> nodes) {
        for (int i = 0; i < fields.size(); i++) {
            Optional<Field> field = type == null ? Optional.empty() : type.field(fields.name(i));
            if (fields.value(i) instanceof Double value
                    && (!Double.isFinite(value)
                            || field.filter(known -> !known.allows(value)).isPresent())) {
                return true;
            }
        }
        return (fields.get("from") instanceof String from && from.equals(fields.get("to")))
                || Stream.of("from", "to", "node")
                        .anyMatch(end -> fields.get(end) instanceof String node && !nodes.contains(node));
    }
}
