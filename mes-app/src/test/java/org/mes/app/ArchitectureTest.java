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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.carrier.Carrier;
import org.mes.api.schema.ElementType;
import org.mes.solver.Catalog;

class ArchitectureTest {
    private static final JavaClasses MES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("org.mes");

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
    void theSolverNamesNoCarrierOrUnit() throws IOException {
        Catalog catalog = Catalog.load();
        List<String> names = Stream.concat(
                        catalog.carriers().stream().map(Carrier::name),
                        catalog.unitTypes().stream().map(ElementType::name))
                .map(name -> '"' + name + '"')
                .toList();
        try (Stream<Path> files = Files.walk(Path.of("../mes-solver/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .filteredOn(line -> !line.matches("\\s*(/?\\*|//).*"))
                        .noneMatch(line -> names.stream().anyMatch(line::contains));
            }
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
