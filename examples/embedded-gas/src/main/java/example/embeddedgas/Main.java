package example.embeddedgas;

import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.gas.builder.GasSection;
import org.mes.solver.Solver;

/** Builds a gas network in code and solves it. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        GasSection gas = new GasSection();
        gas.node("station").pressure(16e5);
        gas.node("town");
        gas.pipe("main", "station", "town").length(10e3).diameter(0.15).roughness(5e-5);
        gas.source("supply", "station");
        gas.load("homes", "town").massFlow(1);

        Result result =
                Solver.create().solve(Case.builder().section(gas.build()).build());
        result.problems().forEach(System.out::println);
        System.out.println("town: " + Math.round(result.value("town", "pressure")) + " Pa");
    }
}
