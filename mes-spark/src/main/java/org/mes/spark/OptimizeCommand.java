package org.mes.spark;

import org.mes.api.model.Case;
import org.mes.app.option.RollingHorizon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "optimize", description = "Optimise a case for each row of one or more profiles.")
final class OptimizeCommand extends SeriesCommand {
    @Mixin
    RollingHorizon horizon = new RollingHorizon();

    @Override
    SparkBatch batch(Case base) {
        return super.batch(base).optimized(horizon.steps(), horizon.advance());
    }
}
