package org.mes.benchmarks.work;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.io.CaseFiles;

/** The files that are measured: where each lies in the folder of reference cases, and how it is read. */
public enum ReferenceCase {
    CASE_118("matpower/case118/case118.m"),
    PEGASE_9241("matpower/case9241pegase/case9241pegase.m"),
    PEGASE_1354("matpower/case1354pegase/case1354pegase.m"),
    SCHUTTERWALD_GAS("pandapipes/schutterwald-gas/input.json"),
    SCHUTTERWALD_HEAT("pandapipes/schutterwald-heat/input.json"),
    NETWORK_1("papers/generator-boiler-chp/case.json"),
    BLENDED_GAS("coupled/blended-gas/case.json");

    private final String path;

    ReferenceCase(String path) {
        this.path = path;
    }

    public Path file(Path folder) {
        return folder.resolve(path);
    }

    public String title() {
        return path.split("/", -1)[1];
    }

    public Case read(Path folder) {
        return CaseFiles.read(file(folder), options());
    }

    /** The file and then its options, for a probe. */
    public List<String> arguments(Path folder) {
        return Stream.concat(Stream.of(file(folder)), options().entrySet().stream())
                .map(Object::toString)
                .toList();
    }

    private Map<String, String> options() {
        return switch (this) {
            case CASE_118, PEGASE_9241, PEGASE_1354 -> Map.of("start", "false");
            case SCHUTTERWALD_GAS -> Map.of("friction", "colebrook");
            case SCHUTTERWALD_HEAT -> Map.of("friction", "colebrook", "thermal", "true");
            case NETWORK_1, BLENDED_GAS -> Map.of();
        };
    }
}
