package org.mes.io.pandas;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mes.api.format.CaseSource;

/** The user's options for a reader, to which more can be added to try another reading of the file. */
public final class ReaderOptions {
    private final CaseSource source;
    private final Map<String, String> added;

    public ReaderOptions(CaseSource source) {
        this(source, Map.of());
    }

    private ReaderOptions(CaseSource source, Map<String, String> added) {
        this.source = source;
        this.added = added;
    }

    public ReaderOptions with(String name, String value) {
        Map<String, String> more = new TreeMap<>(added);
        more.put(name, value);
        return new ReaderOptions(source, more);
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(added.get(name)).or(() -> source.option(name));
    }

    public boolean flag(String name, boolean fallback) {
        return added.containsKey(name) ? Boolean.parseBoolean(added.get(name)) : source.flag(name, fallback);
    }

    public double number(String name, double fallback) {
        return added.containsKey(name) ? Double.parseDouble(added.get(name)) : source.number(name, fallback);
    }

    /** The added options as they are typed. */
    String typed() {
        return added.entrySet().stream()
                .map(option -> "-O " + option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(" "));
    }
}
