package org.mes.app.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.io.CaseFiles;

/** The example cases. */
final class Cases {
    /** The example town without its CHP plant, its heat pump and its controls. */
    static final Path PLAIN_TOWN = Path.of("src", "test", "resources", "release-0.1.0", "hydrogen-town.json");

    private Cases() {}

    static Case plainTown() {
        return CaseFiles.read(PLAIN_TOWN, Map.of());
    }

    static Case example(String name) {
        return CaseFiles.read(Path.of("..", "examples", name + ".json"), Map.of());
    }

    static Stream<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }
}
