package org.mes.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the folders of the author's machine out of a page that is sent on. Files keep their names. */
final class LocalPaths {
    private static final List<String> PROSE = List.of("message", "place", "title", "description");

    /** The longest come first, since a folder may lie in another. */
    private final Map<String, String> replacements =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    LocalPaths(List<Path> files) {
        for (Path file : files) {
            for (Path spelling :
                    List.of(file, file.normalize(), file.toAbsolutePath().normalize())) {
                Path folder = spelling.getParent();
                replacements.put(spelling.toString(), String.valueOf(spelling.getFileName()));
                // A relative folder alone could be the prefix of an id.
                if (folder != null && folder.isAbsolute() && folder.getNameCount() > 0) {
                    replacements.put(folder + File.separator, "");
                }
            }
        }
    }

    void removeFrom(JsonNode data) {
        if (data instanceof ObjectNode object) {
            for (String name : PROSE) {
                if (object.path(name).isTextual()) {
                    object.put(name, without(object.path(name).asText()));
                }
            }
        }
        data.forEach(this::removeFrom);
    }

    private String without(String text) {
        String rest = text;
        for (Map.Entry<String, String> path : replacements.entrySet()) {
            rest = rest.replace(path.getKey(), path.getValue());
        }
        return rest;
    }
}
