package org.mes.io.defaults;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.io.fields.Names;

/** The user's own types, which an element takes its fields from with {@code like}. */
public final class TypeCatalog {
    static final String LIKE = "like";

    private final Map<String, Element> entries = new LinkedHashMap<>();

    /** Adds an entry, whose id is its name. Returns the entry that already has this name, if there is one. */
    public Optional<Element> add(Element entry) {
        return Optional.ofNullable(entries.putIfAbsent(key(entry.id()), entry));
    }

    @Nullable
    Element find(String name) {
        return entries.get(key(name));
    }

    /** Whether every {@code like} of a case, and of the entries, names an entry. */
    public boolean covers(Case given) {
        return Stream.concat(given.elements(), entries.values().stream())
                .map(element -> Names.find(element.fields(), LIKE))
                .allMatch(name -> name == null || find(Names.text(name)) != null);
    }

    List<String> names() {
        return entries.values().stream().map(Element::id).toList();
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
