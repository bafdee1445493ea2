package org.mes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.mes.benchmarks.jmh.Jmh;
import org.mes.benchmarks.process.Processes;

/** What all measurements of one run share. A smoke run is as short and small as still exercises each of them. */
record Session(Path cases, Processes processes, Jmh jmh, boolean smoke) {
    /** A feeder or mesh from the script make-network, which lies beside the folder of cases. */
    Path network(String kind, int size) throws IOException, InterruptedException {
        Path script = cases.toAbsolutePath().normalize().resolveSibling("make-network");
        return Files.move(
                processes
                        .run(script.toString(), List.of(kind, String.valueOf(size)))
                        .output(),
                processes.inScratch(kind + "-" + size + ".json"),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
