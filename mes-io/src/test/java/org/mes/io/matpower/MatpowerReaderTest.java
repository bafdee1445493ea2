package org.mes.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.CaseFiles;

class MatpowerReaderTest {
    private static final String GRID = """
            function mpc = grid
            mpc.version = '2';
            mpc.baseMVA = 30/3;
            mpc.bus = [ % a comment
              1 3 0 0 0 0 1 1 30 20 1 1.1 0.9;
              7 2 2000 -500 0 0 1 1 0 20 1 1.1 0.9
            ];
            mpc.gen = [1 0 0 Inf -Inf 1.05 100 1; 7 1 0 1 -1 1 100 0];
            mpc.branch = [1, 7, 0.1, 0.5 - 0.3, 0, 0, 0, 0, 0, 0, 1];
            mpc.bus_name = {'it''s; [odd'; 'b'};
            """;

    @TempDir
    Path folder;

    private Case read(String text) throws IOException {
        return CaseFiles.read(Files.writeString(folder.resolve("grid.m"), text), Map.of());
    }

    private static Object field(Case read, String id, String name) {
        return read.elements()
                .filter(element -> element.id().equals(id))
                .findFirst()
                .orElseThrow()
                .fields()
                .get(name);
    }

    @Test
    void convertsPerUnitToSiAndAPvBusWithoutGeneratorToPq() throws IOException {
        Case read = read(GRID);
        assertThat((double) field(read, "branch-1", "reactance")).isCloseTo(0.2 * 20e3 * 20e3 / 10e6, within(1e-12));
        assertThat((double) field(read, "bus-1", "angle")).isCloseTo(Math.PI / 6, within(1e-15));
        assertThat(field(read, "bus-1", "voltage")).isEqualTo(21e3);
        assertThat(field(read, "bus-7", "voltage")).isNull();
        assertThat(field(read, "load-7", "reactivePower")).isEqualTo(-500e6);
    }

    @Test
    void evaluatesTheStatementsAfterTheMatrices() throws IOException {
        Case read = read(GRID + """
                [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, ...
                    PD, QD] = idx_bus;
                mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / 10^3;
                pf = 0.8;
                mpc.bus(:, QD) = mpc.bus(:, PD) * sin(acos(pf));
                fixed = 0;
                if fixed
                    k = find(isinf(mpc.gen(:, 4)));
                    mpc.bus(:, PD) = 0;
                end
                """);
        assertThat(field(read, "load-7", "activePower")).isEqualTo(2e6);
        assertThat((double) field(read, "load-7", "reactivePower")).isCloseTo(1.2e6, within(1e-6));
    }

    @Test
    void namesTheLineOfAStatementThatItCannotEvaluate() {
        assertThatThrownBy(() -> read(GRID + "mpc = scale_load(2, mpc);"))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("grid.m:11")
                .hasMessageContaining("scale_load");
    }

    @Test
    void refusesACutOffFile() {
        assertThatThrownBy(() -> read(GRID.substring(0, GRID.indexOf("];")))).hasMessageContaining("cut off");
    }

    @Test
    void warnsOfDcLines() throws IOException {
        assertThat(read(GRID + "mpc.dcline = [1 7 1];").problems())
                .extracting(Problem::code)
                .containsExactly("left-out");
    }
}
