package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.app.report.Commands.FEEDER;
import static org.mes.app.report.Commands.TOWN;
import static org.mes.app.report.Commands.mes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in a browser, and holds what they show against the JSON result. */
class ReportBrowserIT {
    /** The SI value of one of each unit that the pages show, but for degrees Celsius and gauge pressure. */
    private static final Map<String, Double> SIZES = Map.ofEntries(
            Map.entry("", 1.0),
            Map.entry("pu", 1.0),
            Map.entry("%", 0.01),
            Map.entry("bar", 1e5),
            Map.entry("barg", 1e5),
            Map.entry("mbar", 100.0),
            Map.entry("kV", 1e3),
            Map.entry("deg", Math.PI / 180),
            Map.entry("MW", 1e6),
            Map.entry("kW", 1e3),
            Map.entry("Mvar", 1e6),
            Map.entry("kvar", 1e3),
            Map.entry("MVA", 1e6),
            Map.entry("kVA", 1e3),
            Map.entry("A", 1.0),
            Map.entry("kA", 1e3),
            Map.entry("MJ/m³", 1e6),
            Map.entry("m³/h", 1 / 3600.0));

    private static final List<String> IN_SI = List.of("m", "m/s", "kg/s", "A", "K", "°C");

    private static Browser browser;

    @TempDir
    Path folder;

    private Path page;

    @BeforeEach
    void startOnce() throws IOException {
        // Not before all tests, so that each of them counts as skipped where there is no browser.
        if (browser == null) {
            browser = Browser.start();
        }
        page = folder.resolve("report.html");
    }

    @AfterEach
    void noConsoleErrorAndNoRequest() throws IOException {
        if (browser != null) {
            browser.assertQuiet();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theTownShowsTheValuesOfWhatIsClicked() throws IOException {
        JsonNode result = solveAndOpen(TOWN);
        for (String id : List.of("gas-centre", "harbour-cable", "heat-homes", "electrolyser")) {
            browser.click(id);
            assertDetails(id, result);
        }
        assertDetails("electrolyser.gas", result);

        browser.find("#colouring").sendKeys("gas: hydrogen share");
        double share = result.at("/elements/gas-harbour/fraction.hydrogen").asDouble();
        assertThat(browser.texts("#scale .tick"))
                .last()
                .satisfies(highest -> assertThat(Double.parseDouble(highest)).isCloseTo(100 * share, within(0.05)));
        assertThat(browser.texts("#energy tspan")).contains("electrolyser", "boiler", "gas-homes", "25 MW");
        assertThat(browser.texts("#operation td")).contains("blend-cap", "at bound", "2 of 2", "highest heat");
        assertThat(browser.texts("#convergence circle")).hasSizeGreaterThan(1);
        assertThat(browser.texts("#blocks text")).anyMatch(text -> text.startsWith("electrolyser"));
        assertThat(browser.print()).startsWith("JVBER");
    }

    @Test
    void tablesSortAndTheNetworkPansAndZooms() throws IOException {
        JsonNode result = solveAndOpen(TOWN);
        String table = "[data-table='gas node'] ";
        browser.find(table + "th:nth-child(2)").click();
        assertThat(browser.texts(table + "td:first-child"))
                .hasSize(4)
                .isSortedAccordingTo(Comparator.comparingDouble(
                        id -> result.at("/elements/" + id + "/pressure").asDouble()));
        browser.find(table + "th:nth-child(2)").click();
        assertThat(browser.texts(table + "td:first-child")).first().isEqualTo("city-gate");

        double[] before = browser.placeOf("boiler");
        browser.mouseAt("boiler").clickAndHold().moveByOffset(30, 20).release().perform();
        assertThat(browser.placeOf("boiler"))
                .containsExactly(new double[] {before[0] + 30, before[1] + 20}, within(1.0));
        double apart = distance("boiler", "electrolyser");
        browser.find("#zoom-in").click();
        assertThat(distance("boiler", "electrolyser")).isCloseTo(2 * apart, within(1.0));
    }

    @Test
    void anIllPosedCaseMarksWhatIsAtFaultBesideTheCure() throws IOException {
        JsonNode result = solveAndOpen(write(
                "case.json",
                Files.readString(TOWN)
                        .replace("\"activePower\": \"2 MW\", ", "")
                        .replace("\"blend-cap\",", "\"blend-cap\", \"inService\": false,")));
        assertThat(browser.texts(".verdict")).containsExactly("ill-posed");
        JsonNode problem = result.at("/problems/0");
        assertThat(browser.texts("main > section:first-child .problem"))
                .first()
                .asString()
                .contains(problem.get("message").asText());
        List<String> marked = browser.evaluate("[...marks.keys()].map(element => element.id)");
        assertThat(problem.get("elements")).isNotEmpty().allMatch(id -> marked.contains(id.asText()));

        JsonNode cure = problem.at("/suggestions/0");
        String element = cure.get("element").asText();
        assertThat(browser.texts("#details li"))
                .first()
                .isEqualTo("fix " + cure.get("quantity").asText() + " of " + element);
        browser.click(element);
        assertThat(browser.texts("#details .problem"))
                .first()
                .asString()
                .contains(problem.get("message").asText());
    }

    @Test
    void aSeriesShowsItsCurvesAndItsFailedStep() throws IOException {
        Path profile = write("day.csv", "time,gas-homes.energyFlow [MW]\n06:00,20\n07:00,30\n08:00,900\n09:00,25\n");
        String rows = mes("series", TOWN, profile, "--watch", "gas-centre.pressure", "--report", page)
                .out();
        browser.open(page);
        assertThat(browser.texts(".verdict")).containsExactly("1 step failed");
        assertThat(browser.texts("#problems .note")).containsExactly("In 1 of 4 steps, first at 08:00");
        assertThat(browser.texts("figure h3"))
                .startsWith(
                        "gauge pressure [barg]",
                        "gauge pressure [barg]duration curve: hours at or above each value",
                        "gas balance [MW]");

        // Pointing at the second point of the curve reads it out.
        browser.find("figure circle:nth-child(2)").click();
        assertThat(browser.texts("figure h3 small")).first().isEqualTo("07:00");
        double pascals = Double.parseDouble(rows.lines().toList().get(2).split(",")[2]);
        assertThat(Double.parseDouble(browser.texts("figure .key b").get(0)))
                .isCloseTo((pascals - 101_325) / 1e5, within(5e-4));

        browser.click("heat-centre");
        assertDetails("heat-centre", mes("solve", TOWN, "--json").json());
    }

    @Test
    void thePageOpensWithTheWorstElementsAndEndsWithTheSolver() throws IOException {
        solveAndOpen(write("case.json", limitedFeeder()));
        assertThat(browser.texts("nav a"))
                .startsWith("Worst elements", "Network", "Problems")
                .endsWith("Results", "Convergence", "Jacobian blocks");
        assertThat(browser.texts("#limits td"))
                .startsWith("b", "Farm", "power", "voltage", "0.9 pu", "min 0.95 pu", "0.05 pu too low")
                .endsWith("a", "", "power", "voltage", "1 pu", "min 0.95 pu", "0.05 pu to spare");
        assertThat(browser.texts("td")).noneMatch(text -> text.matches("-?\\d{3,}\\.0+"));
    }

    @Test
    void aYearHasMonthsLimitLinesAndADurationCurve() throws IOException {
        Path profile = write(
                "year.csv",
                IntStream.range(0, 365)
                        .mapToObj(day -> LocalDate.of(2026, 1, 1).plusDays(day) + (day < 73 ? ",900\n" : ",100\n"))
                        .collect(Collectors.joining("", "day,town.activePower [kW]\n", "")));
        mes("series", write("case.json", limitedFeeder()), profile, "--watch", "b.voltagePu", "--report", page);
        browser.open(page);
        assertThat(browser.texts("figure:first-child .axis text")).containsSubsequence("Jan 2026", "Feb", "Jul", "Dec");
        assertThat(browser.texts("figure:first-child .limit")).containsExactly("min 0.95 pu");
        assertThat(browser.texts("figure:nth-child(2) .duration")).hasSize(1);
        assertThat(browser.texts("#limits td")).contains("0.05 pu too low", String.valueOf(73 * 24));
    }

    @Test
    void aMapHasATrueScaleBarAndUnitsAtTheirSites() throws IOException {
        solveAndOpen(write(
                "case.json",
                Files.readString(TOWN)
                        .replace("\"id\": \"city-gate\"", "\"position\": [412000, 5655000], \"id\": \"city-gate\"")
                        .replace("\"id\": \"gas-harbour\"", "\"position\": [415000, 5655000], \"id\": \"gas-harbour\"")
                        .replace("\"id\": \"gas-centre\"", "\"position\": [416000, 5653500], \"id\": \"gas-centre\"")
                        .replace("\"id\": \"gas-works\"", "\"position\": [414500, 5652500], \"id\": \"gas-works\"")));
        String[] length = browser.<String>evaluate("scaleBar(scene, view).text").split(" ");
        double metres = Double.parseDouble(length[0]) * (length[1].equals("km") ? 1000 : 1);
        double pixels = browser.<Number>evaluate("scaleBar(scene, view).pixels").doubleValue();
        assertThat(distance("city-gate", "gas-harbour") * metres / pixels).isCloseTo(3000, within(1.0));
        assertThat(distance("electrolyser", "gas-harbour")).isLessThan(35);
        assertThat(distance("boiler", "gas-centre")).isLessThan(35);
        assertThat(browser.texts("#carriers .card:first-child span")).startsWith("gauge pressure");
    }

    private static String limitedFeeder() {
        return FEEDER.replace("\"nodes\"", "\"limits\": {\"voltagePu\": {\"min\": 0.95}}, \"nodes\"")
                .replace("\"id\": \"b\",", "\"id\": \"b\", \"label\": \"Farm\",");
    }

    @Test
    void outagesAreRankedAndMarked() throws IOException {
        List<String> ranked = new ArrayList<>();
        mes("outages", TOWN, "--json", "--report", page)
                .json()
                .get("outages")
                .forEach(each -> ranked.add(each.get("element").asText()));
        browser.open(page);
        String counts = mes("outages", TOWN).out().lines().findFirst().orElseThrow();
        assertThat(browser.texts("#outcome").get(0) + ".").endsWith(counts.split("of which ")[1]);
        browser.find("#outages .more button").click();
        assertThat(browser.texts("#outages td:nth-child(2)")).isEqualTo(ranked);

        browser.click("centre-cable");
        assertThat(browser.texts("#details h3")).contains("If it fails: 6 MW cut off");
        assertThat(browser.<List<String>>evaluate("[...marks.keys()].map(element => element.id)"))
                .contains("power-homes");
        assertDetails("centre-cable", mes("solve", TOWN, "--json").json());
    }

    @Test
    void tenThousandNodesCanBeSearchedAndClicked() throws IOException {
        JsonNode result = solveAndOpen(
                write("large.json", mes("generate", "--nodes", 3334).out()));
        assertThat(browser.<Long>evaluate("scene.points.filter(point => point.kind === 'node').length"))
                .isEqualTo(10_002);
        browser.search("g2000");
        browser.click("g2000");
        assertDetails("g2000", result);
    }

    @Test
    void textStaysTextAndParallelLinksLieApart() throws IOException {
        String id = "</script><img src=x onerror=alert(1)><!--";
        String twin =
                "{\"id\": \"__proto__\", \"type\": \"line\", \"from\": \"ID\", \"to\": \"a\", \"resistance\": 5, \"reactance\": 0}, ";
        JsonNode result = solveAndOpen(write(
                "case.json",
                FEEDER.replace("\"links\": [", "\"links\": [" + twin)
                        .replace("\"b\"", "\"ID\"")
                        .replace("Feeder", "ID")
                        .replace("ID", id)));
        assertThat(browser.texts("h1")).containsExactly(id);
        for (String each : List.of(id, "ab", "__proto__")) {
            browser.click(each);
            assertDetails(each, result);
        }
        assertThat(browser.texts("img")).isEmpty();
        // The second line is drawn from the load to the grid, so both flows run the same way.
        assertThat(browser.<List<Long>>evaluate("['ab', '__proto__'].map(id => byId.get(id).edge.direction)"))
                .containsExactly(1L, -1L);
    }

    @Test
    void filesInDifferentCoordinateSystemsKeepTheirShapesSideBySide() throws IOException {
        write("degrees.json", feederAt("[7.81, 60.01]", "[7.83, 60.02]"));
        write("metres.json", feederAt("[3417000, 5369000]", "[3417300, 5368600]"));
        write("none.json", FEEDER);
        solveAndOpen(write("case.json", """
                {"format": "mes/1", "include": [{"file": "degrees.json", "prefix": "d/"},
                  {"file": "metres.json", "prefix": "m/"}, {"file": "none.json", "prefix": "n/"}]}
                """));
        // At 60 degrees north a degree of longitude is half as long as one of latitude.
        assertThat(slope("d/a", "d/b")).isCloseTo(1, within(0.01));
        assertThat(slope("m/a", "m/b")).isCloseTo(-4.0 / 3, within(0.01));
        for (String file : List.of("d/", "m/", "n/")) {
            assertThat(distance(file + "a", file + "b")).isGreaterThan(50);
            browser.click(file + "ab");
        }
    }

    @Test
    void aNodeKeepsItsPlaceWhenItsLoadLiesOnIt() throws IOException {
        solveAndOpen(write(
                "case.json",
                feederAt("[3417000, 5369000]", "[3417300, 5369000]")
                        .replace("\"id\": \"town\",", "\"id\": \"town\", \"position\": [3417300, 5369000],")));
        assertThat(slope("a", "b")).isCloseTo(0, within(1e-6));
        assertThat(distance("b", "town")).isGreaterThan(10);
    }

    private static String feederAt(String a, String b) {
        return FEEDER.replace("\"id\": \"a\",", "\"id\": \"a\", \"position\": " + a + ",")
                .replace("\"id\": \"b\",", "\"id\": \"b\", \"position\": " + b + ",");
    }

    private static double slope(String from, String to) {
        double[] a = browser.placeOf(from);
        double[] b = browser.placeOf(to);
        return (a[1] - b[1]) / (b[0] - a[0]);
    }

    private static double distance(String from, String to) {
        double[] a = browser.placeOf(from);
        double[] b = browser.placeOf(to);
        return Math.hypot(a[0] - b[0], a[1] - b[1]);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private JsonNode solveAndOpen(Path file) throws IOException {
        JsonNode result = mes("solve", file, "--json", "--report", page).json();
        browser.open(page);
        return result;
    }

    /** The panel shows every value that the JSON result has for an element, to six digits. */
    private static void assertDetails(String id, JsonNode result) {
        Map<String, String> shown = browser.evaluate("""
                Object.fromEntries([...document.querySelectorAll("#details [data-quantity]")]
                  .filter(cell => cell.closest("table").dataset.element === arguments[0])
                  .map(cell => [cell.dataset.quantity, cell.textContent]))""", id);
        JsonNode expected = result.get("elements").get(id);
        assertThat(shown.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected::fieldNames);
        shown.forEach((quantity, text) -> {
            String[] parts = (text + " ").split(" ", 2);
            String unit = parts[1].strip();
            assertThat(IN_SI.contains(unit) || SIZES.containsKey(unit))
                    .as("the test knows %s", unit)
                    .isTrue();
            double value =
                    Double.parseDouble(parts[0]) * SIZES.getOrDefault(unit, 1.0) + (unit.equals("°C") ? 273.15 : 0);
            double wanted = expected.get(quantity).asDouble();
            assertThat(value).as("%s %s", id, quantity).isCloseTo(wanted, within(6e-6 * Math.abs(wanted) + 1e-6));
        });
    }
}
