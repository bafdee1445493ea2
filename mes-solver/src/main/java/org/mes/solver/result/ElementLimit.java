package org.mes.solver.result;

import java.util.List;
import java.util.stream.Stream;
import org.mes.api.result.Result;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.fields.Limit;

/** The range, in SI, in which a case wants a quantity, whichever setting or rating gives it. An open end is infinite. */
public record ElementLimit(String element, String quantity, double min, double max) {
    /** Those of all that is in operation, from a solve or a check. */
    public static List<ElementLimit> of(Result result) {
        if (!((SolveResult) result).hasSystem()) {
            return List.of();
        }
        ValidCase valid = ((SolveResult) result).inOperation();
        return Stream.concat(
                        valid.sections().stream()
                                .flatMap(section -> section.tables().stream())
                                .flatMap(table ->
                                        table.limits().stream().map(limit -> of(table.id(limit.row()), limit))),
                        valid.units().stream()
                                .flatMap(unit -> unit.limits().stream().map(limit -> of(unit.id(), limit))))
                .toList();
    }

    private static ElementLimit of(String element, Limit limit) {
        return new ElementLimit(element, limit.quantity(), limit.min(), limit.max());
    }
}
