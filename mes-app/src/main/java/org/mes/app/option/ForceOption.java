package org.mes.app.option;

import picocli.CommandLine.Option;

/** Whether a command may replace files. */
public final class ForceOption {
    @Option(names = "--force", description = "Replace files that exist.")
    boolean given;
}
