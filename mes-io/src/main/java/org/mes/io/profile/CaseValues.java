package org.mes.io.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.io.fields.Names;

/** What a case gives, for columns that scale it or that set it in many elements. */
public final class CaseValues {
    /** By the id of an element or port, or the name of a section. */
    private final Map<String, Fields> fields = new LinkedHashMap<>();

    public CaseValues(Case given) {
        given.elements().forEach(element -> fields.put(element.id(), element.fields()));
        for (Element unit : given.couplings()) {
            Fields ports = Names.group(unit.fields(), Names.PORTS);
            for (int i = 0; i < ports.size(); i++) {
                fields.put(unit.id() + "." + ports.name(i), Names.group(ports, ports.name(i)));
            }
        }
        given.sections().forEach(section -> fields.putIfAbsent(section.carrier(), section.settings()));
    }

    /** The ids that fit a pattern with stars, and in which the case gives a quantity. Any element is in service or not. */
    List<String> giving(String pattern, String quantity) {
        String[] pieces = pattern.toLowerCase(Locale.ROOT).split("\\*", -1);
        return fields.entrySet().stream()
                .filter(entry -> fits(pieces, entry.getKey().toLowerCase(Locale.ROOT)))
                .filter(entry -> quantity.equalsIgnoreCase("inService") || find(entry.getValue(), quantity) != null)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean fits(String[] pieces, String id) {
        int at = id.startsWith(pieces[0]) ? pieces[0].length() : -1;
        for (int i = 1; i < pieces.length - 1 && at >= 0; i++) {
            int found = id.indexOf(pieces[i], at);
            at = found < 0 ? -1 : found + pieces[i].length();
        }
        return at >= 0 && id.substring(at).endsWith(pieces[pieces.length - 1]);
    }

    /** Null also for a quantity that is solved for. */
    private static @Nullable Object find(Fields in, String path) {
        Object value = Names.find(in, path);
        int dot = path.indexOf('.');
        if (value == null && dot > 0) {
            return find(Names.group(in, path.substring(0, dot)), path.substring(dot + 1));
        }
        return value instanceof String text && text.strip().equalsIgnoreCase(Fields.FREE) ? null : value;
    }

    /** The value in SI. Throws an IllegalArgumentException with a message for the user if there is none. */
    double value(Quantity quantity) {
        Object value = find(
                fields.getOrDefault(quantity.element(), Fields.EMPTY),
                quantity.field().name());
        if (value == null) {
            throw new IllegalArgumentException("a factor scales the case's value, but the case gives no "
                    + quantity.name() + ". Give it there, or head the column with a unit.");
        }
        return value instanceof Double number
                ? number
                : quantity.field().dimension().parse(value.toString());
    }
}
