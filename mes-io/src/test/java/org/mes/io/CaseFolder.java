package org.mes.io;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/** Gives tests a folder of case files, written with ' for the double quote. */
abstract class CaseFolder {
    @TempDir
    Path folder;

    Path save(String name, String json) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, json.replace('\'', '"'));
    }

    Case read(String json) throws IOException {
        return CaseFiles.read(save("case.json", json));
    }

    static List<Problem> refusal(Path file, Map<String, String> options) {
        return catchThrowableOfType(InvalidCaseException.class, () -> CaseFiles.read(file, options))
                .problems();
    }

    Problem refusal(String json) throws IOException {
        return refusal(save("case.json", json), Map.of()).get(0);
    }

    static Element element(Case given, String id) {
        return given.elements()
                .filter(element -> element.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
