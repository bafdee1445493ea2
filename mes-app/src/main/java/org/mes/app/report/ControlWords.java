package org.mes.app.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.mes.api.model.Quantity;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.Result;

/** Where controls and devices stand, in the words that the terminal and the page share. */
public final class ControlWords {
    public static final List<String> HEADINGS = List.of("control", "position", "travel", "stopped by", "sets");

    private ControlWords() {}

    public static List<String> row(ControlState control) {
        return List.of(
                control.id(),
                control.position().word().replace('-', ' '),
                control.travel().isEmpty()
                        ? ""
                        : BigDecimal.valueOf(control.travel().getAsDouble())
                                        .setScale(3, RoundingMode.HALF_UP)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + " of " + control.moves(),
                control.stoppedBy()
                        .map(stop -> stop.quantity().name()
                                + (stop.upper() ? " max " : " min ")
                                + value(stop.quantity(), stop.bound()))
                        .orElse(""),
                control.settings().stream()
                        .map(setting -> setting.quantity().name() + " " + value(setting.quantity(), setting.value()))
                        .collect(Collectors.joining(", ")));
    }

    private static String value(Quantity quantity, double si) {
        return quantity.field().dimension().format(si);
    }

    /** The limits that the table of controls does not show already. */
    public static List<ActiveLimit> ofDevices(Result result) {
        var controls = result.controls().stream().map(ControlState::id).collect(Collectors.toSet());
        return result.activeLimits().stream()
                .filter(limit -> !controls.contains(limit.element()))
                .toList();
    }
}
