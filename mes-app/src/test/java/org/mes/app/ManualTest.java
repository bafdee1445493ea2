package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Path DOCS = ROOT.resolve("docs");

    static List<Path> pages() throws IOException {
        List<Path> pages = files(DOCS, ".md");
        pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (String link : matches("\\]\\((?!http)([^)\\s]+)\\)", page)) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).as(link).exists();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)$", target))
                        .as(link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeHasARowForEveryPage() throws IOException {
        assertThat(matches("(?m)^\\| \\[.*?\\]\\(docs/(.*?)\\)", ROOT.resolve("README.md")))
                .containsExactlyInAnyOrderElementsOf(files(DOCS, ".md").stream()
                        .map(page -> page.getFileName().toString())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gas", "power", "heat", "water", "case-format", "boundary-conditions", "defaults"})
    void theOpeningExampleSolvesWithoutAWarning(String page) throws IOException {
        String example =
                matches("(?s)```json\\s(.*?)```", DOCS.resolve(page + ".md")).get(0);

        assertThat(Solver.create().solve(CaseFiles.parse(example)).problems()).isEmpty();
    }

    /** Finds the codes that are written where a problem is made, which most are. */
    @Test
    void problemCodesHaveACure() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (String module : List.of("api", "app", "coupling", "fluid", "gas", "heat", "io", "power", "solver")) {
            for (Path source : files(ROOT.resolve("mes-" + module + "/src/main/java"), ".java")) {
                codes.addAll(matches("\\b(?:error|warning|warn)\\(\\s*\"([a-z]+(?:-[a-z]+)*)\",", source));
            }
        }

        assertThat(codes).hasSizeGreaterThan(80).isSubsetOf(matches("`([a-z-]+)`", DOCS.resolve("problems.md")));
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return new ArrayList<>(
                    files.filter(file -> file.toString().endsWith(ending)).toList());
        }
    }

    private static List<String> matches(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
