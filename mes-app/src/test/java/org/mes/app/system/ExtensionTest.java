package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.Catalog;
import org.mes.solver.LinearSolvers;
import org.mes.solver.Solver;
import org.mes.solver.UnitKit;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.testing.Solutions;

/** What plugin authors and embedders do. */
public class ExtensionTest {
    /** A fourth carrier, whose rooms lose a tenth of the cooling that they are given. */
    public static final class Cooling implements Carrier {
        private static final Field COOLING = Field.quantity("cooling", Dimension.POWER, "Heat taken away.");
        private static final Field DEMAND = Field.quantity("demand", Dimension.POWER, "What the room needs.");
        private static final ElementType ROOM =
                ElementType.of(ElementType.Category.NODE, "node", "A room.").with(DEMAND);
        private static final ElementType SOURCE = ElementType.of(ElementType.Category.TERMINAL, "source", "A cooler.")
                .that(ElementType.Exchange.SUPPLIES)
                .with(COOLING);

        @Override
        public String name() {
            return "cooling";
        }

        @Override
        public List<Field> settings() {
            return List.of();
        }

        @Override
        public List<ElementType> types() {
            return List.of(ROOM, SOURCE);
        }

        @Override
        public String energyQuantity() {
            return COOLING.name();
        }

        @Override
        public CarrierModel assemble(Network network, Assembly assembly) {
            int[] flows = assembly.variables(network.table(SOURCE), COOLING);
            int[] rooms = network.table(SOURCE).nodes(ElementType.NODE);
            assembly.derive(
                    network.nodes(),
                    DEMAND,
                    (room, x, gradient) -> IntStream.range(0, flows.length)
                            .filter(row -> rooms[row] == room)
                            .mapToDouble(row -> {
                                gradient.add(flows[row], 0.9);
                                return 0.9 * x[flows[row]];
                            })
                            .sum());
            return start -> {};
        }
    }

    public static final class Chiller implements CouplingUnit {
        @Override
        public String type() {
            return "chiller";
        }

        @Override
        public void define(UnitDefinition unit) {
            Expression made = unit.input("power", "power").times(unit.parameter("cop"));
            unit.equation(
                    "conversion",
                    unit.output("cold", "cooling"),
                    unit.has("slip") ? made.plus(unit.parameter("slip")) : made);
        }
    }

    @Test
    void aFourthCarrierCouplesToTheOthers(@TempDir Path folder) throws IOException {
        withCooledTown(
                folder,
                town -> Solutions.assertClose(
                        "chiller", Solver.create().solve(town).value("chiller.power", "activePower"), 100e3));
    }

    /** Runs a test on the town with a hall that needs 270 kW of cooling, while the two plugins are installed. */
    public static void withCooledTown(Path folder, Consumer<Case> test) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Carrier.class.getName()), Cooling.class.getName());
        Files.writeString(services.resolve(CouplingUnit.class.getName()), Chiller.class.getName());
        Case town = Cases.example("hydrogen-town").toBuilder()
                .section(Section.builder("cooling")
                        .node(Element.node("hall").with("demand", "270 kW"))
                        .build())
                .coupling(Element.unit("chiller", "chiller")
                        .with("cop", 3)
                        .withPort("cold", "hall")
                        .withPort("power", Map.of("node", "bus-centre", "reactivePower", 0)))
                .build();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            test.accept(town);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void theKitSolvesAUnitAndFindsUnlikeDimensions() {
        UnitKit kit = UnitKit.of(new Chiller()).with("cop", 3).fix("cold", 90e3);
        Solutions.assertClose(
                "power", kit.checkDimensions().checkDerivatives().solve().value("unit.power", "energy"), 30e3);
        assertThatThrownBy(kit.with("slip", 1)::checkDimensions).hasMessageContaining("power and number");
    }

    @Test
    void theKitStandsInForADrivenMachine() {
        CouplingUnit drive = Catalog.load().units().stream()
                .filter(unit -> unit.type().equals("electric-drive"))
                .findFirst()
                .orElseThrow();
        Result result = UnitKit.of(drive)
                .with("efficiency", 0.8)
                .fix("drives", "shaftPower", 80e3)
                .checkDimensions()
                .checkDerivatives()
                .solve();
        Solutions.assertClose("power", result.value("unit.power", "energy"), 100e3);
    }

    @Test
    void everyLinearSolverGivesTheSameValues() {
        Case town = RandomTown.of(3);
        Map<List<String>, Double> expected = Solutions.values(Solutions.solved(town));
        for (LinearSolver linear :
                List.of(LinearSolvers.ejml(), LinearSolvers.blockByBlock(LinearSolvers.sparseLu()))) {
            Solver solver = Solver.custom(
                    Catalog.load(), binder -> binder.bind(LinearSolver.class).toInstance(linear));
            Result result = solver.solve(town);
            expected.forEach((key, value) -> Solutions.assertClose(key, result.value(key.get(0), key.get(1)), value));
            Solutions.assertClose(
                    "slope",
                    solver.prepare(town).sensitivities("g2", "pressure").get(0).derivative(),
                    Solutions.SOLVER
                            .prepare(town)
                            .sensitivities("g2", "pressure")
                            .get(0)
                            .derivative());
        }
    }

    @Test
    void oneSolverServesManyThreads() {
        List<Case> towns = IntStream.range(0, 40).mapToObj(RandomTown::of).toList();
        Function<Case, Double> flow = town -> Solutions.solved(town).value("well", "massFlow");
        assertThat(towns.parallelStream().map(flow).toList())
                .isEqualTo(towns.stream().map(flow).toList());
    }

    @Test
    void anInterruptCancelsASolve() {
        Case town = RandomTown.of(1);
        Solver solver = Solutions.SOLVER;
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solver.solve(town)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
