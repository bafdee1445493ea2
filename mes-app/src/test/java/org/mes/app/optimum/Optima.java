package org.mes.app.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;
import org.mes.solver.optimum.Optimum;

/** Cases written in line, and their optima. */
final class Optima {
    static final Solver SOLVER = Solver.create();

    private Optima() {}

    /** Reads the members of a case, written with single quotes. */
    static Case parse(String members) {
        try {
            Path file = Files.createTempFile("case", ".json");
            try {
                return CaseFiles.read(
                        Files.writeString(file, ("{'format': 'mes/1', " + members + "}").replace('\'', '"')));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One busbar with a grid connection at 50 per MWh and a load of 10 MW, and more terminals. */
    static Case busbar(String terminals, String rest) {
        return parse("""
                'power': {'nodes': [{'id': 'bus', 'nominalVoltage': '20 kV', 'voltage': '1 pu', 'angle': 0}],
                  'terminals': [{'id': 'grid', 'type': 'source', 'node': 'bus', 'cost': {'activePower': '50 /MWh'}},
                    {'id': 'town', 'type': 'load', 'node': 'bus', 'activePower': '10 MW', 'reactivePower': 0}""" + (terminals.isEmpty() ? "" : ", " + terminals) + "]}" + (rest.isEmpty() ? "" : ", " + rest));
    }

    static String plant(String id, String cost) {
        return "{'id': '" + id
                + "', 'type': 'source', 'node': 'bus', 'activePower': '1 MW', 'reactivePower': 0, 'cost': {'activePower': "
                + cost + "}}";
    }

    static Case example(String name) {
        return CaseFiles.read(Path.of("..", "examples", name + ".json"));
    }

    static Optimum optimum(Case given) {
        Optimum optimum = SOLVER.optimalFlow().optimize(given);
        assertThat(optimum.result().status())
                .as("%s", optimum.result().problems())
                .isEqualTo(Status.CONVERGED);
        return optimum;
    }

    static List<Problem> refused(Case given, Status status) {
        Result result = SOLVER.optimalFlow().optimize(given).result();
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(status);
        return result.problems();
    }
}
