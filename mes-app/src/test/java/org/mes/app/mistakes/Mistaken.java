package org.mes.app.mistakes;

import java.nio.file.Path;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.io.CaseFiles;

/** Small cases with one everyday mistake each. */
final class Mistaken {
    private Mistaken() {}

    static Path file(String name) {
        return Path.of("src", "test", "resources", "mistakes", name + ".json");
    }

    static Case read(String name, Change... changes) {
        return CaseFiles.read(file(name)).with(List.of(changes));
    }
}
