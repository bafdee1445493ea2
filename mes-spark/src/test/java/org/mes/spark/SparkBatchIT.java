package org.mes.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Scenario;
import org.mes.api.model.Section;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.study.Outages;
import org.mes.spark.SparkBatch.Format;

/** The Java API, from the job's jar, on Spark in this process. */
class SparkBatchIT {
    private static final SparkSession SPARK = Rig.localSpark();
    private static final String ODD = " a \"b\",`c`;=d.e/é";

    @TempDir
    Path work;

    /** A busbar with a supply and loads of 1 kW, 2 kW and so on. */
    private static Case busbar(String... loads) {
        Section.Builder power = Section.builder("power")
                .node(Element.node("bus")
                        .with("nominalVoltage", 400)
                        .with("voltage", 400)
                        .with("angle", 0))
                .terminal(Element.terminal("grid", "source", "bus"));
        for (int i = 0; i < loads.length; i++) {
            power.terminal(Element.terminal(loads[i], "load", "bus")
                    .with("activePower", 1000 * (i + 1))
                    .with("reactivePower", 0));
        }
        return Case.builder().section(power.build()).build();
    }

    private Path profile(String heading, int steps) throws IOException {
        return Files.writeString(
                work.resolve("profile.csv"),
                IntStream.range(0, steps)
                        .mapToObj(step -> step + "," + step)
                        .collect(Collectors.joining("\n", "hour," + heading + "\n", "\n")));
    }

    @Test
    void aProfileOfSeveralBlocksArrivesWholeAndInOrder() throws IOException {
        int steps = 30_000;
        List<Row> rows = Rig.inOrder(SparkBatch.series(busbar("a", "b"), profile("a.activePower [W]", steps), Map.of())
                .withWatched(List.of("grid.activePower"))
                .withPartitions(7)
                .rows(SPARK));

        assertThat(rows).hasSize(steps);
        for (int step = 0; step < steps; step++) {
            assertThat(rows.get(step).<String>getAs("time")).isEqualTo("" + step);
            assertThat(rows.get(step).<Double>getAs("grid.activePower")).isCloseTo(step + 2000, within(0.01));
        }
    }

    /** A battery that starts with 1 kWh, and whose charging the profiles set. */
    private static Case withBattery() {
        Fields idle = Fields.EMPTY.with("node", "bus").with("activePower", 0).with("reactivePower", 0);
        return busbar("a", "b").toBuilder()
                .coupling(Element.unit("battery", "store")
                        .with("capacity", "1 MWh")
                        .with("initialEnergy", "1 kWh")
                        .withPort("charge", idle)
                        .withPort("discharge", idle))
                .build();
    }

    @Test
    void eachSeriesWithAStoreStaysWholeInATaskOfItsOwn() throws IOException {
        Path first = Files.move(profile("battery.charge.activePower [kW]", 30), work.resolve("first.csv"));
        Path second = profile("battery.charge.activePower [kW]", 7);
        SparkBatch batch = SparkBatch.series(withBattery(), List.of(first, second), Map.of())
                .withVariants(List.of(
                        new Scenario("large", List.of()),
                        new Scenario("small", List.of(new Change("battery", "capacity", "10 kWh")))))
                .withWatched(List.of("battery.energy"));

        assertThat(batch.rows(SPARK).rdd().getNumPartitions()).isEqualTo(4);
        List<Row> rows = Rig.inOrder(batch.withPartitions(3).rows(SPARK));
        assertThat(rows).hasSize(74);
        for (Row row : rows) {
            int step = Integer.parseInt(row.getAs("time"));
            double capacity = row.getAs("variant").equals("small") ? 10 : 1000;
            assertThat(row.<Double>getAs("battery.energy") / 3.6e6)
                    .isCloseTo(Math.min(capacity, 1 + step * (step + 1) / 2), within(1e-6));
        }
        assertThat(rows.get(30).<String>getAs("profile")).isEqualTo(second.toString());
    }

    @Test
    void outagesMeetTheStoreAsTheIntactSeriesLeavesIt() throws IOException {
        Path charging = profile("battery.charge.activePower [kW]", 10);
        List<Row> rows = Rig.inOrder(SparkBatch.outagesAtEachStep(withBattery(), List.of("a", "b"), charging, Map.of())
                .withWatched(List.of("battery.energy"))
                .withPartitions(3)
                .rows(SPARK));

        assertThat(rows).hasSize(20).allSatisfy(row -> {
            int step = Integer.parseInt(row.getAs("time"));
            assertThat(row.<Double>getAs("battery.energy") / 3.6e6).isCloseTo(1 + step * (step + 1) / 2, within(1e-6));
        });
    }

    @Test
    void stepsAreOptimisedSideBySideAndASeriesWithAStoreAsOnePlan() throws IOException {
        Path prices = Files.writeString(
                work.resolve("prices.csv"), "hour,grid.cost.activePower [/kWh]\n0,1\n1,5\n2,1\n3,5\n");
        Fields range = Fields.EMPTY.with("min", "1 kW").with("max", "2 kW");
        Case flexible = choosing(busbar("a", "b"), Fields.EMPTY.with("a.activePower", range));
        SparkBatch apart =
                SparkBatch.series(flexible, prices, Map.of()).optimized().withPartitions(4);
        assertThat(apart.rows(SPARK).rdd().getNumPartitions()).isEqualTo(4);
        assertThat(costs(apart)).containsExactly(new double[] {3, 15, 3, 15}, within(1e-3));

        Fields power = range.with("min", 0);
        Case storing = choosing(
                withBattery().with(List.of(new Change("battery", "initialEnergy", 0))),
                Fields.EMPTY.with("battery.charge.activePower", power).with("battery.discharge.activePower", power));
        SparkBatch plan =
                SparkBatch.series(storing, prices, Map.of()).optimized().withPartitions(4);
        assertThat(costs(plan)).containsExactly(new double[] {5, 5, 5, 5}, within(1e-3));
    }

    private static Case choosing(Case given, Fields choices) {
        return given.with(List.of(new Change("grid", "cost.activePower", "1 /kWh"))).toBuilder()
                .optimize(Element.of("", Element.OPTIMIZE, Fields.EMPTY.with("choose", choices), Origin.NONE))
                .build();
    }

    private static double[] costs(SparkBatch batch) {
        return Rig.inOrder(batch.rows(SPARK)).stream()
                .mapToDouble(row -> row.<Double>getAs("costPerHour"))
                .toArray();
    }

    @Test
    void aBillionScenariosAreNeverListed() throws IOException {
        String[] loads = IntStream.range(0, 10_000).mapToObj(i -> "load-" + i).toArray(String[]::new);
        SparkBatch batch = SparkBatch.outagesAtEachStep(
                busbar(loads), List.of(loads), profile("load-0.activePower [W]", 100_000), Map.of());

        assertThat(batch.size()).isEqualTo(1_000_000_000L);
        assertThat(batch.withPartitions(1000).rows(SPARK).takeAsList(2))
                .extracting(row -> row.getAs("outage") + " at " + row.getAs("time"))
                .containsExactly("load-0 at 0", "load-0 at 1");
    }

    @Test
    void everyOutageMeetsEveryStepOnce() throws IOException {
        List<Row> rows = Rig.inOrder(SparkBatch.outagesAtEachStep(
                        busbar("a", "b", "c"), List.of("a", "b", "c"), profile("a.activePower [W]", 110), Map.of())
                .withWatched(List.of("grid.activePower"))
                .withPartitions(7)
                .rows(SPARK));

        assertThat(rows).hasSize(330);
        for (int number = 0; number < rows.size(); number++) {
            Row row = rows.get(number);
            int step = number / 3;
            int lost = List.of(step, 2000, 3000).get(number % 3);
            assertThat(row.getLong(0)).isEqualTo(number);
            assertThat(row.<String>getAs("time")).isEqualTo("" + step);
            assertThat(row.<Double>getAs("cutOff.power")).isCloseTo(lost, within(0.01));
            assertThat(row.<Double>getAs("grid.activePower")).isCloseTo(step + 5000 - lost, within(0.01));
        }
    }

    @Test
    void oddIdsStayAsTheyAreInParquet() {
        Path out = work.resolve("rows [1] *");
        List<String> ids = List.of("x", "X", ODD.strip());
        List<String> names = ids.stream().map(id -> id + ".activePower").toList();
        SparkBatch.outages(busbar(ids.toArray(String[]::new)), ids)
                .withWatched(names)
                .write(SPARK, out.toString(), Format.PARQUET, false);

        SparkSession exact = SPARK.newSession();
        exact.conf().set("spark.sql.caseSensitive", "true");
        List<Row> rows = Rig.inOrder(exact.read().parquet(work + "/rows*"));
        assertThat(rows).extracting(row -> row.<String>getAs("outage")).isEqualTo(ids);
        assertThat(rows).extracting(row -> row.<Double>getAs("cutOff.power")).containsExactly(1e3, 2e3, 3e3);
        assertThat(names).extracting(rows.get(0)::<Double>getAs).containsExactly(0.0, 2e3, 3e3);
    }

    @Test
    void csvTextCannotBecomeAFormula() throws IOException {
        Path out = work.resolve("rows");
        SparkBatch.outages(busbar("=1+1", ODD, "@x"), List.of("=1+1", ODD))
                .withWatched(List.of("@x.activePower"))
                .withPartitions(1)
                .write(SPARK, out.toString(), Format.CSV, false);

        assertThat(lines(out))
                .containsExactly(
                        "scenario,outage,status,finalStatus,cutOff.power,consumersCutOff,violations,worstViolation,"
                                + "worstValue,worstLimit,'@x.activePower,reason",
                        "0,'=1+1,converged,converged,1000.0,1,0,,,,3000.0,",
                        "1,\" a \"\"b\"\",`c`;'=d.e/é\",converged,converged,2000.0,1,0,,,,3000.0,");
    }

    @Test
    void aStepWithoutAnIntactSolutionStillHasItsOutages() throws IOException {
        Case town = CaseFiles.read(Rig.EXAMPLES.resolve("hydrogen-town.json"));
        Path profile = Files.writeString(work.resolve("profile.csv"), "hour,glassworks.energyFlow [MW]\n0,5000\n1,9\n");
        List<Row> rows =
                Rig.inOrder(SparkBatch.outagesAtEachStep(town, List.of("glassworks", "wind-farm"), profile, Map.of())
                        .withWatched(List.of("wind-farm.activePower"))
                        .rows(SPARK));

        assertThat(rows)
                .extracting(row -> row.<String>getAs("status"))
                .containsExactly("converged", "infeasible", "converged", "converged");
        assertThat(rows).extracting(row -> row.<Double>getAs("cutOff.gas")).containsExactly(null, null, 9e6, 0.0);
        assertThat(rows)
                .extracting(row -> row.<Double>getAs("wind-farm.activePower"))
                .containsExactly(4e6, null, 4e6, 0.0);
    }

    @Test
    void resultsAreReplacedOnlyWhenAskedAndOnlyByCompleteOnes() throws Exception {
        Path out = work.resolve("results/rows");
        Case base = busbar("a", "b");
        SparkBatch.outages(base, List.of("a", "b")).write(SPARK, out.toString(), Format.CSV, false);
        List<String> earlier = lines(out);
        SparkBatch later = SparkBatch.outages(base, List.of("b"));

        assertThatThrownBy(() -> later.write(SPARK, out.toString(), Format.CSV, false))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("holds results already");
        SparkBatch failing = withPluginOnTheDriverOnly();
        assertThatThrownBy(() -> failing.write(SPARK, out.toString(), Format.CSV, true))
                .isInstanceOf(SparkException.class)
                .rootCause()
                .hasMessageContainingAll("lacks a plugin", "fuel-cell");
        assertThat(lines(out)).hasSize(4).isEqualTo(earlier);

        assertThat(later.write(SPARK, out.toString(), Format.CSV, true)).isEqualTo(Map.of(Status.CONVERGED, 1L));
        assertThat(lines(out)).hasSize(2).last().asString().startsWith("0,b,converged");
        assertThat(Rig.files(out.getParent())).containsExactly(out);
    }

    private SparkBatch withPluginOnTheDriverOnly() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        URL[] jar = {Rig.plugin(work, false).toUri().toURL()};
        try (URLClassLoader plugin = new URLClassLoader(jar, before)) {
            thread.setContextClassLoader(plugin);
            Case base = CaseFiles.read(Rig.EXAMPLES.resolve("fuel-cell-plugin/case.json"));
            return SparkBatch.outages(base, Outages.candidates(base)).withPartitions(1);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void everyExampleReachesTheExecutorsUnchanged() throws IOException {
        for (Path file : Rig.files(Rig.EXAMPLES)) {
            if (file.toString().endsWith(".json")) {
                Case given = CaseFiles.read(file);
                Case sent = PackedCase.of(given).unpack();
                assertThat(sent.elements()).isEqualTo(given.elements().toList());
                assertThat(sent.sections().stream().map(Section::settings))
                        .isEqualTo(
                                given.sections().stream().map(Section::settings).toList());
            }
        }
    }

    @Test
    void theJarHoldsNoClassUnderANameThatSparkCouldHave() throws IOException {
        try (JarFile jar = new JarFile(Rig.JOB_JAR.toFile())) {
            assertThat(Collections.list(jar.entries()))
                    .extracting(JarEntry::getName)
                    .filteredOn(name -> name.endsWith(".class"))
                    .anyMatch(name -> name.contains("/jackson/"))
                    .allMatch(name -> name.matches("(org/mes|org/ejml|pabeles|org/jspecify)/.*"));
        }
    }

    private static List<String> lines(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path file : Rig.files(folder)) {
            if (file.toString().endsWith(".csv")) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        return lines;
    }
}
