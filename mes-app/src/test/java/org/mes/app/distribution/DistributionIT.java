package org.mes.app.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unzips the distribution, builds its example projects against its jars, and runs them as a user would. */
class DistributionIT {
    @TempDir
    static Path folder;

    private static Path home;

    private record Run(int code, String output) {}

    @BeforeAll
    static void unzip() throws IOException {
        home = folder.resolve("my tools");
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("distribution")))) {
            Path root = files(zip.getPath("/"), 1).get(1);
            for (Path entry : files(root, 20)) {
                Files.copy(entry, home.resolve(root.relativize(entry).toString()));
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherFindsThePlugin() throws Exception {
        assertThat(home.resolve("completion/mes.bash")).content().contains("--plugins");
        assertFuelCellSolves(run(
                "sh",
                home.resolve("bin/mes"),
                "solve",
                fuelCellCase(),
                "--json",
                "--plugins",
                plugin(true).getParent()));
    }

    @Test
    void modularAndPlainPluginsLoadOnBothPaths() throws Exception {
        assertFuelCellSolves(onClassPath(
                libraries(".*"),
                "org.mes.app.Main",
                "solve",
                fuelCellCase(),
                "--json",
                "--plugins",
                plugin(true).getParent()));
        assertFuelCellSolves(run(
                java(),
                "-p",
                libraries(".*"),
                "-m",
                "org.mes.app/org.mes.app.Main",
                "solve",
                fuelCellCase(),
                "--json",
                "--plugins",
                plugin(false).getParent()));
    }

    @Test
    void aBrokenJarAndADuplicateTypeAreNamed() throws Exception {
        Path plugins = plugin(false).getParent();
        Path broken = Files.writeString(plugins.resolve("broken.jar"), "not a jar");
        Run run = onClassPath(libraries(".*"), "org.mes.app.Main", "describe", "--plugins", plugins);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.output()).contains("broken.jar").doesNotContain("\tat ");

        Files.delete(broken);
        Path project = home.resolve("examples/fuel-cell-plugin");
        Path source =
                Files.createDirectories(folder.resolve("twin/src/main/java")).resolve("FuelCell.java");
        Files.writeString(
                source,
                Files.readString(project.resolve("src/main/java/example/fuelcell/FuelCell.java"))
                        .replace("example.fuelcell", "twin"));
        Files.writeString(
                Files.createDirectories(folder.resolve("twin/src/main/resources/META-INF/services"))
                        .resolve("org.mes.api.unit.CouplingUnit"),
                "twin.FuelCell");
        Files.copy(build(folder.resolve("twin"), libraries("mes-api.*"), false), plugins.resolve("twin.jar"));
        run = onClassPath(libraries(".*"), "org.mes.app.Main", "describe", "--plugins", plugins);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.output()).contains("twin.jar", "fuel-cell");
    }

    @Test
    void aPluginMayBringItsLibrariesAndAnUnusedJarIsNamed() throws Exception {
        Path plugins = Files.createDirectories(folder.resolve("with libraries"));
        Path library = build(
                project(
                        "library",
                        "heating/Value.java",
                        "package heating; public class Value { public static String type() { return \"from-library\"; } }"),
                libraries("mes-api.*"),
                false);
        Path unit = project(
                "unit",
                "user/Unit.java",
                Files.readString(home.resolve("examples/fuel-cell-plugin/src/main/java/example/fuelcell/FuelCell.java"))
                        .replace("example.fuelcell", "user")
                        .replace("FuelCell", "Unit")
                        .replace("\"fuel-cell\"", "heating.Value.type()"));
        Files.writeString(
                Files.createDirectories(unit.resolve("src/main/resources/META-INF/services"))
                        .resolve("org.mes.api.unit.CouplingUnit"),
                "user.Unit");
        Files.copy(
                build(unit, libraries("mes-api.*") + File.pathSeparator + library, false), plugins.resolve("unit.jar"));
        Files.copy(library, plugins.resolve("library.jar"));
        Files.copy(Path.of(libraries("mes-api.*")), plugins.resolve("mes-api.jar"));
        Files.copy(Path.of(libraries("jspecify.*")), plugins.resolve("jspecify.jar"));
        Files.copy(
                build(project("idle", "idle/Idle.java", "package idle; class Idle {}"), libraries("mes-api.*"), false),
                plugins.resolve("idle.jar"));

        Run run = onClassPath(
                libraries(".*"), "org.mes.app.Main", "describe", "--plugins", plugins, "--plugins", plugin(true));
        assertThat(run.code()).as(run.output()).isZero();
        assertThat(run.output())
                .contains("from-library", "fuel-cell", "idle.jar provides nothing")
                .containsOnlyOnce("provides nothing");
    }

    private static Path project(String name, String file, String code) throws IOException {
        Path source = folder.resolve(name + "/src/main/java/" + file);
        Files.createDirectories(source.getParent());
        Files.writeString(source, code);
        return folder.resolve(name);
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));
        assertThat(files(home.resolve("lib"), 1).stream()
                        .skip(1)
                        .map(jar -> jar.getFileName().toString()))
                .filteredOn(name -> !name.startsWith("mes-"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(notices).contains(":" + name.replaceFirst("-\\d.*", ")")));
        assertThat(home.resolve("licences/apache-2.0/META-INF/LICENSE"))
                .content()
                .contains("END OF TERMS AND CONDITIONS");
    }

    @Test
    void aCaseIsReadFromStandardInput() throws Exception {
        Process process = new ProcessBuilder(
                        java().toString(), "-cp", libraries(".*"), "org.mes.app.Main", "solve", "-", "--json")
                .redirectInput(home.resolve("examples/hub-set-1.json").toFile())
                .start();
        assertThat(new ObjectMapper()
                        .readTree(process.getInputStream())
                        .path("status")
                        .asText())
                .isEqualTo("converged");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theCustomSolverRuns() throws Exception {
        assertRuns(
                "custom-solver",
                "example.customsolver",
                libraries("(?!mes-app).*"),
                "(?s)step 0: .*converged\\R",
                home.resolve("examples/generator-boiler-chp.json"));
    }

    @Test
    void theEmbeddedSolverRunsWithThreeModules() throws Exception {
        assertRuns(
                "embedded-gas",
                "example.embeddedgas",
                libraries("(?!mes-(app|io|power|heat|coupling)|jackson|picocli).*"),
                "town: 14\\d{5} Pa\\R",
                "");
    }

    @Test
    void theDocsShowTheExamplesOwnCode() throws IOException {
        for (String page : List.of("plugins", "custom-solver", "embedding")) {
            String code = Files.readString(home.resolve("docs/" + page + ".md"))
                    .split("```java\\R", -1)[1]
                    .split("```", -1)[0];
            assertThat(files(home.resolve("examples"), 20))
                    .filteredOn(file -> file.toString().endsWith(".java"))
                    .anySatisfy(file -> assertThat(file).content().contains(code));
        }
    }

    private static void assertRuns(String project, String module, String libraries, String output, Object argument)
            throws Exception {
        String path = libraries + File.pathSeparator + build(home.resolve("examples/" + project), libraries, true);
        assertThat(run(java(), "-p", path, "-m", module + "/" + module + ".Main", argument)
                        .output())
                .matches(output);
        assertThat(onClassPath(path, module + ".Main", argument).output()).matches(output);
    }

    private static void assertFuelCellSolves(Run run) throws IOException {
        assertThat(run.code()).as(run.output()).isZero();
        assertThat(new ObjectMapper()
                        .readTree(run.output())
                        .at("/elements/cell.gas/energyFlow")
                        .asDouble())
                .isCloseTo(60e3 / 0.6, within(1e-3));
    }

    private static Path fuelCellCase() {
        return home.resolve("examples/fuel-cell-plugin/case.json");
    }

    private static Path plugin(boolean modular) throws IOException {
        return build(home.resolve("examples/fuel-cell-plugin"), libraries("(mes-api|jspecify).*"), modular);
    }

    private static Path build(Path project, String libraries, boolean modular) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path jar = Files.createTempDirectory(folder, "my jars").resolve(project.getFileName() + ".jar");
        Stream<Path> sources = files(project, 20).stream()
                .filter(file -> file.toString().endsWith(".java") && (modular || !file.endsWith("module-info.java")));
        tool("javac", Stream.concat(Stream.of(modular ? "-p" : "-cp", libraries, "-d", classes), sources));
        Path resources = project.resolve("src/main/resources");
        tool(
                "jar",
                Stream.concat(
                        Stream.of("-cf", jar, "-C", classes, "."),
                        Files.exists(resources) ? Stream.of("-C", resources, ".") : Stream.of()));
        return jar;
    }

    private static void tool(String name, Stream<Object> arguments) {
        assertThat(ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                arguments.map(Object::toString).toArray(String[]::new)))
                .isZero();
    }

    private static String libraries(String pattern) throws IOException {
        return files(home.resolve("lib"), 1).stream()
                .skip(1)
                .filter(jar -> jar.getFileName().toString().matches(pattern))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> files(Path root, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(root, depth)) {
            return files.toList();
        }
    }

    private static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    private static Run onClassPath(String path, Object... arguments) throws Exception {
        return run(Stream.concat(Stream.of(java(), "-cp", path), Stream.of(arguments))
                .toArray());
    }

    private static Run run(Object... command) throws Exception {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output);
    }
}
