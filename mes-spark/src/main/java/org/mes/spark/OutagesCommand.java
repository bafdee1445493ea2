package org.mes.spark;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.app.option.OutageChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "outages", description = "Take each link, source and unit out in turn, once or at every step.")
final class OutagesCommand extends BatchCommand {
    @Option(names = "--profile", paramLabel = "FILE.csv", description = "Take them out at each step of this profile.")
    @Nullable
    Path profile;

    @Mixin
    OutageChoice choice = new OutageChoice();

    @Override
    SparkBatch batch(Case base) {
        if (profile != null) {
            return SparkBatch.outagesAtEachStep(base, choice.elements(base), profile, profileFormat.options());
        } else if (!profileFormat.options().isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "--step-hours, --decimal, --dates and --encoding need a --profile.");
        }
        return SparkBatch.outages(base, choice.elements(base));
    }
}
