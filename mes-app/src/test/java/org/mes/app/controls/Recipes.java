package org.mes.app.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.ControlBuilder;
import org.mes.api.result.ControlState;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;

/** The cases of the page of recipes, and variations of them. */
final class Recipes {
    private Recipes() {}

    static Path file(String name) {
        return Path.of("..", "examples", "recipes", name + ".json");
    }

    static Case recipe(String name, Change... changes) {
        return CaseFiles.read(file(name), Map.of()).with(List.of(changes));
    }

    /** The same networks and units with other controls. */
    static Case controlled(Case given, ControlBuilder... controls) {
        Case.Builder builder = Case.builder();
        given.sections().forEach(builder::section);
        given.couplings().forEach(builder::coupling);
        for (ControlBuilder control : controls) {
            builder.control(control.build());
        }
        return builder.build();
    }

    static ControlState state(Result result, String control) {
        return result.controls().stream()
                .filter(each -> each.id().equals(control))
                .findFirst()
                .orElseThrow();
    }

    static String stop(Result result, String control) {
        return state(result, control)
                .stoppedBy()
                .map(stop -> stop.quantity().name())
                .orElse("");
    }
}
