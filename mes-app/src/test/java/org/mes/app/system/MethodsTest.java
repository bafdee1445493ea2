package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Module;
import jakarta.inject.Inject;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.app.Main;
import org.mes.solver.Catalog;
import org.mes.solver.Scaling;
import org.mes.solver.Solver;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.MethodPlugin;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;
import org.mes.solver.method.ScalingRule;
import org.mes.solver.method.Symbol;
import org.mes.solver.method.Tolerance;
import org.mes.solver.testing.Solutions;

/** Custom builds: other methods, scalings, tolerances and iteration limits. */
class MethodsTest {
    private static final Case NETWORK = Cases.example("generator-boiler-chp");

    /** Newton's last step lands far inside the tolerance, and other methods' just inside it. */
    private static final Solver STRICT =
            build(binder -> binder.bindConstant().annotatedWith(Tolerance.class).to(1e-12));

    private static final Solver DECOMPOSED = STRICT.withMethod(Method.DECOMPOSED);
    private static Solver broyden;

    /** Compiles the example, and finds its method as the command line finds a plugin's. */
    @BeforeAll
    static void loadTheExample(@TempDir Path classes) throws Exception {
        Path example = Path.of("../examples/custom-solver/src/main");
        List<String> path = new ArrayList<>();
        for (Class<?> type : List.of(NonlinearMethod.class, Dimension.class, Inject.class)) {
            path.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        String source =
                example.resolve("java/example/customsolver/Broyden.java").toString();
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-cp",
                                String.join(File.pathSeparator, path),
                                "-d",
                                classes.toString(),
                                source))
                .isZero();
        URL[] urls = {
            classes.toUri().toURL(), example.resolve("resources").toUri().toURL()
        };
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            broyden = STRICT.withMethodNamed("Broyden");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static Solver build(Module bindings) {
        return Solver.custom(Catalog.load(), bindings);
    }

    private static Module method(Consumer<NonlinearSystem> body) {
        return binder -> binder.bind(NonlinearMethod.class).toInstance(new NonlinearMethod() {
            @Override
            public String name() {
                return "mine";
            }

            @Override
            public void solve(NonlinearSystem system) {
                body.accept(system);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generator-boiler-chp",
                "two-energy-hubs",
                "boiler-chp-set-1",
                "boiler-chp-set-2",
                "hub-set-1",
                "hub-set-2",
                "electrolyser-known-share",
                "electrolyser-unknown-share"
            })
    void everyMethodFindsTheSolutionOfThePapersCases(String name) {
        Result standard = Solutions.solved(Cases.example(name));
        Solutions.assertSameSolution("broyden", broyden.solve(Cases.example(name)), standard);
        Solutions.assertSameSolution("decomposed", DECOMPOSED.solve(Cases.example(name)), standard);
    }

    @Test
    void bothMethodsMeetThePublishedTables() {
        List<Result> results = List.of(broyden.solve(NETWORK), DECOMPOSED.solve(NETWORK));
        assertThat(results).extracting(Result::method).containsExactly("broyden", "decomposed");
        for (Result result : results) {
            assertThat(result.value("g1", "pressure")).isCloseTo(29.102e5, within(200.0));
            assertThat(result.value("e0-e1", "activePowerFrom")).isCloseTo(26.862e6, within(3e3));
            assertThat(result.value("h1-h2", "massFlow")).isCloseTo(-56.537, within(0.005));
            assertThat(result.iterations()).isPositive();
        }
    }

    @Test
    void aMethodServesWarmStartsAndSensitivities() {
        var model = broyden.prepare(NETWORK);
        var standard = Solutions.SOLVER.prepare(NETWORK);
        List<Change> changes = List.of(
                new Change("heat-load-1", "heat", 0.99 * standard.result().value("heat-load-1", "heat")));
        Solutions.assertSameSolution("warm", model.solve(changes), standard.solve(changes));
        assertThat(model.result().method()).isEqualTo("warm-start");
        Solutions.assertClose(
                "derivative",
                model.sensitivities("g1", "pressure").get(0).derivative(),
                standard.sensitivities("g1", "pressure").get(0).derivative());
    }

    /** The town's controls tie its networks together, so that one of them has no solution in its turn. */
    @Test
    void theDecomposedMethodStaysNearItsStartAndGivesUpWhenItStalls() {
        List<Double> residuals = new ArrayList<>();
        Result result = build(binder ->
                        binder.bind(IterationListener.class).toInstance(step -> residuals.add(step.residual())))
                .withMethod(Method.DECOMPOSED)
                .solve(Cases.example("hydrogen-town"));
        assertThat(residuals).isNotEmpty().allMatch(residual -> residual < 1e3);
        assertThat(result.iterations()).isLessThan(40);
    }

    @Test
    void aMethodThatStopsShortIsNotBelieved() {
        Result result = build(method(system -> {})).solve(NETWORK);
        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.tables()).isEmpty();
    }

    @Test
    void theViewNamesTheOwnerAndNetworkOfEveryRowAndColumn() {
        List<Symbol> unknowns = new ArrayList<>();
        List<Symbol> equations = new ArrayList<>();
        build(method(system -> IntStream.range(0, system.size()).forEach(i -> {
                    unknowns.add(system.unknown(i));
                    equations.add(system.equation(i));
                })))
                .solve(NETWORK);
        assertThat(unknowns.stream().map(Symbol::owner).distinct())
                .containsExactlyInAnyOrder("gas", "power", "heat", "generator", "boiler", "chp");
        assertThat(unknowns)
                .filteredOn(symbol -> symbol.element().equals("chp.gas"))
                .isNotEmpty()
                .allSatisfy(port -> {
                    assertThat(port.owner()).isEqualTo("chp");
                    assertThat(port.network()).contains("gas");
                });
        assertThat(equations.stream()
                        .filter(symbol -> symbol.network().isEmpty())
                        .map(Symbol::owner)
                        .distinct())
                .containsExactlyInAnyOrder("generator", "boiler", "chp");
    }

    @Test
    void aBoundScalingSetsTheBases() {
        double[] bases = new double[2];
        Module look = method(system -> {
            bases[0] = system.unknown(0).base();
            bases[1] = system.equation(0).base();
        });
        build(binder -> {
                    binder.install(look);
                    binder.bind(Scaling.class).toInstance(Scaling.NONE);
                })
                .solve(NETWORK);
        assertThat(bases).containsExactly(1, 1);
        Module rule = binder -> binder.bind(ScalingRule.class).toInstance(symbol -> symbol.isEquation() ? 4 : 2);
        build(binder -> List.of(look, rule).forEach(binder::install)).solve(NETWORK);
        assertThat(bases).containsExactly(2, 4);
        Solutions.assertSameSolution("scaled", build(rule).solve(NETWORK), Solutions.solved(NETWORK));
    }

    @Test
    void theToleranceAndTheIterationLimitReachTheBuiltInMethods() {
        Result rough = build(binder ->
                        binder.bindConstant().annotatedWith(Tolerance.class).to(1e-2))
                .solve(NETWORK);
        assertThat(rough.residual()).isBetween(1e-9, 1e-2);
        Result cutShort = build(binder -> binder.bindConstant()
                        .annotatedWith(IterationLimit.class)
                        .to(1))
                .withMethod(Method.DAMPED_NEWTON)
                .solve(NETWORK);
        assertThat(cutShort.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(cutShort.iterations()).isOne();
    }

    @Test
    void theCommandLineChoosesAMethodByName() {
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out);
        String file = "../examples/hub-set-1.json";
        assertThat(Main.run(writer, writer, "solve", file, "--json", "--method", "decomposed"))
                .isZero();
        assertThat(out.toString()).containsPattern("\"method\" ?: ?\"decomposed\"");
        assertThat(Main.run(writer, writer, "solve", file, "--method", "secant"))
                .isEqualTo(2);
        assertThat(out.toString()).contains("There is no method \"secant\"");
    }

    /** Its author forgot the annotations of the constructor. */
    public record Unmarked(int limit) implements NonlinearMethod {
        @Override
        public String name() {
            return "unmarked";
        }

        @Override
        public void solve(NonlinearSystem system) {}
    }

    /** Offers that method. */
    public static final class UnmarkedPlugin implements MethodPlugin {
        @Override
        public Class<Unmarked> method() {
            return Unmarked.class;
        }
    }

    @Test
    void aMethodThatCannotBeCreatedIsNamedWithTheCure(@TempDir Path folder) throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(MethodPlugin.class.getName()), UnmarkedPlugin.class.getName());
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThatThrownBy(() -> Solutions.SOLVER.withMethodNamed("unmarked"))
                    .hasMessageContainingAll("Unmarked", "marked @Inject")
                    .hasMessageNotContaining("\n");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void wrongChoicesAreRefusedByName() {
        assertThatThrownBy(() -> Solutions.SOLVER.withMethodNamed("secant"))
                .hasMessageContaining("standard, newton, damped-newton, decomposed");
        assertThatThrownBy(() -> build(binder ->
                        binder.bindConstant().annotatedWith(Tolerance.class).to(0.0)))
                .hasMessageContaining("tolerance must lie between 0 and 1");
    }
}
