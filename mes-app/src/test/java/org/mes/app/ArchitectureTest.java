package org.mes.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.carrier.Carrier;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.Catalog;

class ArchitectureTest {
    private static final JavaClasses MES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("org.mes");

    /** Per file, the words that it declares itself and that a built-in model happens to use too. */
    private static final Map<String, Set<String>> OWN_WORDS = Map.of(
            "MinimalCarrier.java", Set.of("energy", "source", "load"),
            "UnitBench.java", Set.of("load"),
            "ControlReader.java", Set.of("curve"),
            "ControlBuilder.java", Set.of("curve"));

    @ParameterizedTest
    @ValueSource(strings = {"api", "fluid", "power", "coupling"})
    void theApiAndTheModelsSeeOnlyTheApiAndTheJdk(String module) {
        String own = "org.mes." + module + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(own, "org.mes.api..", "java..", "org.jspecify..")
                .allowEmptyShould(true)
                .check(MES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gas", "heat"})
    void thePipeCarriersAlsoSeeTheFluidCore(String module) {
        String own = "org.mes." + module + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(own, "org.mes.api..", "org.mes.fluid..", "java..", "org.jspecify..")
                .check(MES);
    }

    @Test
    void nothingButThePipeCarriersSeesTheFluidCore() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.mes.fluid..", "org.mes.gas..", "org.mes.heat..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.mes.fluid..")
                .check(MES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver", "io"})
    void nothingButTheCommandLineSeesTheSolverOrTheFiles(String module) {
        String own = "org.mes." + module + "..";
        noClasses()
                .that()
                .resideOutsideOfPackages(own, "org.mes.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(MES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gas", "power", "heat", "coupling"})
    void modelsAreReachedOnlyAsServices(String module) {
        String own = "org.mes." + module + "..";
        noClasses()
                .that()
                .resideOutsideOfPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(MES);
    }

    /** A name in a string ties the solver to a model as an import does, and ArchUnit does not see strings. */
    @Test
    void theSolverAndTheCaseNameNoCarrierUnitTypeOrField() throws IOException {
        Set<String> names = namesThatModelsDeclare();
        assertThat(names).contains("pipe", "source", "massFlow", "drives", "fraction.", "chp", "gas");
        Pattern literal = Pattern.compile("\"([\\w.-]+)\"");
        List<String> found = new ArrayList<>();
        for (String folder : List.of("../mes-solver/src/main/java", "../mes-api/src/main/java/org/mes/api/model")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String name = file.getFileName().toString();
                    Files.readAllLines(file).stream()
                            .filter(line -> !line.matches("\\s*(/?\\*|//).*"))
                            .flatMap(line -> literal.matcher(line).results())
                            .map(match -> match.group(1))
                            .filter(names::contains)
                            .filter(text ->
                                    !OWN_WORDS.getOrDefault(name, Set.of()).contains(text))
                            .forEach(text -> found.add(name + ": " + text));
                }
            }
        }
        assertThat(found).isEmpty();
    }

    private static Set<String> namesThatModelsDeclare() {
        Catalog catalog = Catalog.load();
        List<ElementType> types = new ArrayList<>(catalog.unitTypes());
        Set<String> names = new HashSet<>();
        for (Carrier carrier : catalog.carriers()) {
            names.add(carrier.name());
            carrier.settings().forEach(setting -> names.add(setting.name()));
            types.addAll(carrier.types());
        }
        for (ElementType type : types) {
            names.add(type.name());
            for (Field field : type.fields()) {
                names.add(field.name());
                names.add(field.name().substring(0, field.name().indexOf('.') + 1));
            }
        }
        // The format itself has these.
        names.removeAll(Set.of("node", "from", "to", "ports"));
        return names;
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "fluid", "gas", "power", "heat", "coupling", "solver", "io", "app", "spark"})
    void eachPackageSaysWhatItHoldsAndNoClassNameComesTwice(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", "mes-" + module, "src", "main", "java", "org"))) {
            List<Path> classes = files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("package-info.java"))
                    .toList();
            assertThat(classes.stream().map(file -> file.getFileName().toString()))
                    .doesNotHaveDuplicates();
            assertThat(classes)
                    .allSatisfy(file ->
                            assertThat(file.resolveSibling("package-info.java")).exists());
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.mes.(**)").should().beFreeOfCycles().check(MES);
    }

    @Test
    void ejmlAndGuiceStayInTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mes.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ejml..", "com.google..", "jakarta.inject..")
                .check(MES);
    }

    @Test
    void jacksonStaysWithFilesAndTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.mes.io..", "org.mes.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml..")
                .check(MES);
    }

    /** Every module but mes-spark is imported here, and a use shows by name whether or not its target is present. */
    @Test
    void noOtherModuleDependsOnMesSparkOrOnSpark() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.mes.spark..", "org.apache.spark..", "org.apache.hadoop..", "scala..")
                .check(MES);
    }

    /** A dependency that no class uses would still make everyone download Spark. */
    @Test
    void noOtherModuleDeclaresSpark() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(".."))) {
            assertThat(Stream.concat(Stream.of(Path.of("..")), folders))
                    .filteredOn(folder -> !folder.endsWith("mes-spark"))
                    .map(folder -> folder.resolve("pom.xml"))
                    .filteredOn(Files::exists)
                    .isNotEmpty()
                    .allSatisfy(pom -> assertThat(pom).content().doesNotContainPattern("<artifactId>[^<]*spark"));
        }
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mes.app..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(MES);
    }
}
