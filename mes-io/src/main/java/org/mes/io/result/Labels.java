package org.mes.io.result;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;

/** What the user calls the elements of a case. A port without a label of its own has that of its unit. */
public record Labels(Map<String, String> byId) {
    public static final String HEADING = "label";

    public static Labels of(Case given) {
        Map<String, String> byId = new LinkedHashMap<>();
        given.elements().forEach(element -> byId.put(element.id(), label(element.fields(), "")));
        for (Element unit : given.couplings()) {
            Fields ports = unit.fields().get("ports") instanceof Fields connected ? connected : Fields.EMPTY;
            for (int i = 0; i < ports.size(); i++) {
                Fields port = ports.value(i) instanceof Fields own ? own : Fields.EMPTY;
                byId.put(unit.id() + "." + ports.name(i), label(port, label(unit.fields(), "")));
            }
        }
        byId.values().removeIf(String::isEmpty);
        return new Labels(byId);
    }

    private static String label(Fields fields, String otherwise) {
        Object label = fields.get(HEADING);
        return label == null ? otherwise : label.toString();
    }

    public boolean isEmpty() {
        return byId.isEmpty();
    }

    /** Empty if the element has none. */
    public String get(String id) {
        return byId.getOrDefault(id, "");
    }
}
