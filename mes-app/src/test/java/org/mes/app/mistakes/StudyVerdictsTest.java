package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.solved;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.app.Main;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;

class StudyVerdictsTest {
    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {}

    private static Run mes(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    private static Outage outage(Case given, String element) {
        return new Outages(given, solved(given)).solve(SOLVER.prepare(given), element);
    }

    @Test
    void aDriveIsKnownHoweverItsFieldIsSpelt() {
        Outage outage = outage(Mistaken.read("drives-in-capitals"), "motor");
        assertThat(outage.totalCutOff()).isCloseTo(3e6, within(1.0));
        assertThat(outage.problems()).extracting(Problem::code).contains("drive-lost");
    }

    @Test
    void whatIsOutOfServiceIsNoCandidateHoweverThatIsSpelt() {
        assertThat(Outages.candidates(Mistaken.read("two-cables", new Change("c2", "InService", "no"))))
                .containsExactly("c1", "grid");
    }

    @Test
    void theCableThatIsLeftIsOverloaded() {
        assertThat(outage(Mistaken.read("two-cables"), "c1").violations())
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.element()).isEqualTo("c2");
                    assertThat(violation.value()).isCloseTo(1.66, within(0.01));
                });
        assertThat(mes("outages", Mistaken.file("two-cables")).out())
                .contains("2 violate limits")
                .doesNotContain("No limits");
    }

    @Test
    void aValueAtItsLimitIsNoViolation() {
        Case given =
                Mistaken.read("two-cables", new Change("c1", "resistance", 0.0), new Change("c2", "resistance", 0.0));
        for (double watts : List.of(0.0, 8e6)) {
            Case bounded = given.with(List.of(
                    new Change("town", "activePower", watts),
                    new Change("grid", "limits.activePower.min", watts),
                    new Change("grid", "limits.activePower.max", watts)));
            assertThat(solved(bounded).violations()).isEmpty();
            assertThat(solved(bounded.with(List.of(new Change("town", "activePower", watts + 100))))
                            .violations())
                    .hasSize(1);
        }
    }

    @Test
    void aStudyWithoutLimitsSaysSo() throws IOException {
        Path file = Mistaken.file("absolute-meant-as-gauge");
        Path profile = Files.writeString(folder.resolve("p.csv"), "step,homes.energyFlow [kW]\n1,100\n");
        Path page = folder.resolve("page.html");
        assertThat(mes("outages", file, "--report", page).out()).contains("No limits are set in the gas section");
        assertThat(page).content().contains("limits not all set");
        assertThat(mes("outages", file, "--json").out()).contains("no-limits");
        assertThat(mes("series", file, profile).err()).contains("No limits are set in the gas section");
    }

    @Test
    void aSeriesTellsEachReasonAndWarningOnce() throws IOException {
        String rows = IntStream.range(0, 60)
                .mapToObj(step -> step + "," + (step % 2 == 0 ? 1 : 1000 + step) + "\n")
                .collect(Collectors.joining());
        Path profile = Files.writeString(folder.resolve("p.csv"), "step,homes.energyFlow [MW]\n" + rows);
        Path file = Files.writeString(
                folder.resolve("case.json"),
                Files.readString(Mistaken.file("absolute-meant-as-gauge")).replace("50 mbar", "1 bar"));
        Run run = mes("series", file, profile, "--warnings");
        assertThat(run.err())
                .contains("30 steps, from 1 to 59", "60 steps, from 0 to 59")
                .containsOnlyOnce("1 barg");
        assertThat(run.err().lines()).hasSizeLessThan(20);
        assertThat(run.out().lines().skip(1)).hasSize(60).allMatch(row -> row.contains("1 barg"));
    }

    @Test
    void noOutputReplacesAnIncludedFile() throws IOException {
        Path part = Files.copy(Mistaken.file("two-cables"), folder.resolve("power-node.csv"));
        String before = Files.readString(part);
        Path whole = Files.writeString(
                folder.resolve("whole.json"), "{\"format\": \"mes/1\", \"include\": [{\"file\": \"power-node.csv\"}]}");
        Path profile = Files.writeString(folder.resolve("p.csv"), "step,town.activePower [MW]\n1,1\n");
        for (Run run : List.of(
                mes("solve", whole, "--force", "--out", folder),
                mes("solve", whole, "--force", "--report", part),
                mes("check", whole, "--force", "--report", part),
                mes("outages", whole, "--force", "--report", part),
                mes("convert", whole, "--force", "-o", part),
                mes("series", whole, profile, "--force", "--out", part))) {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("is an input");
        }
        assertThat(part).hasContent(before);
    }
}
