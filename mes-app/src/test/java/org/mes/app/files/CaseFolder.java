package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.io.result.WorkbookWriter;
import org.mes.solver.Solver;

/** Gives tests a folder of files, written with ' for the double quote. */
abstract class CaseFolder {
    static final Solver SOLVER = Solver.create();

    @TempDir
    Path folder;

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    Case read(String members) throws IOException {
        return CaseFiles.read(save("case.json", "{'format': 'mes/1', " + members + "}"));
    }

    List<Problem> refusal(String members) {
        return catchThrowableOfType(InvalidCaseException.class, () -> read(members))
                .problems();
    }

    Path workbook(String name, String sheet, List<List<?>> rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            WorkbookWriter writer = new WorkbookWriter(out);
            writer.sheet("About", List.of("Exported from the asset register"));
            writer.sheet(sheet, List.of("A title"));
            for (List<?> row : rows) {
                writer.row(row);
            }
            writer.finish();
        }
        return folder.resolve(name);
    }

    static Fields fields(Case given, String id) {
        return given.elements()
                .filter(element -> element.id().equals(id))
                .findFirst()
                .orElseThrow()
                .fields();
    }

    static Result solved(Case given) {
        Result result = SOLVER.solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }
}
