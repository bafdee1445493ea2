package org.mes.io.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Element;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;

/** What the carriers and units that are installed declare about themselves, plugins like the built-in ones. */
public final class Declarations {
    private final Map<String, Carrier> carriers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, CouplingUnit> units = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<String>> references = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> portReferences = usualReferences();
    private final List<Field> portFields = new ArrayList<>();

    public Declarations() {
        ServiceLoader.load(CouplingUnit.class).forEach(unit -> units.put(unit.type(), unit));
        for (Carrier carrier : ServiceLoader.load(Carrier.class)) {
            carriers.put(carrier.name(), carrier);
            for (ElementType type : carrier.types()) {
                Set<String> names = usualReferences();
                type.fields().stream()
                        .filter(field -> field.kind() == Field.Kind.NODE || field.kind() == Field.Kind.ELEMENT)
                        .forEach(field -> names.add(field.name()));
                references.put(carrier.name() + " " + type.name(), names);
                if (type.exchange() == ElementType.Exchange.SUPPLIES || type.exchange() == ElementType.Exchange.DRAWS) {
                    portReferences.addAll(names);
                    portFields.addAll(type.fields());
                }
            }
        }
    }

    private static Set<String> usualReferences() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(Names.REFERENCES);
        return names;
    }

    /** Empty if the carrier is not installed. */
    public Optional<List<Field>> settings(String carrier) {
        return Optional.ofNullable(carriers.get(carrier)).map(Carrier::settings);
    }

    public Set<String> carriers() {
        return carriers.keySet();
    }

    /** Empty if the carrier is not installed. */
    public List<ElementType> types(String carrier) {
        return carriers.containsKey(carrier) ? carriers.get(carrier).types() : List.of();
    }

    public List<String> unitTypes() {
        return List.copyOf(units.keySet());
    }

    /** The fields that a port of any carrier may have. */
    public List<Field> portFields() {
        return portFields;
    }

    /** The fields of a type that hold an id. */
    public Set<String> references(String carrier, String type) {
        Set<String> declared = references.get(carrier + " " + type);
        return declared == null ? usualReferences() : declared;
    }

    public Set<String> portReferences() {
        return portReferences;
    }

    public UnitOutline outline(Element unit) {
        UnitOutline outline = new UnitOutline(unit.fields());
        CouplingUnit type = units.get(unit.type());
        try {
            if (type != null) {
                type.define(outline);
                return outline;
            }
        } catch (RuntimeException e) {
            // The validator reports a unit that cannot be defined, as it does one that is not installed.
        }
        outline.references.addAll(Names.REFERENCES);
        return outline;
    }
}
