package org.mes.solver.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.ControlState.Position;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;

/** Sets one quantity by another: the value at the first point, plus the covered share of each line that slopes. */
final class CurveControl implements Control {
    private record Line(int share, double begin, double end) {}

    private final String id;
    private final Curve curve;
    private final @Nullable Reading by;
    private final List<DecidedQuantity> decided = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** The quantity that it goes by, in multiples of its base. */
    private int input = -1;

    private double base = 1;

    CurveControl(EquationSystem system, ValidControl control, ValidControl.Following rule) {
        id = control.id();
        curve = rule.points();
        AddedElement element = new AddedElement(system, SECTION, TYPE, id);
        Reading set = Reading.of(system, control, rule.set());
        if (set == null) {
            by = null;
        } else if (Double.isNaN(rule.setting())) {
            by = Reading.watched(system, control, rule.by(), warnings::add);
        } else {
            by = Reading.ofVariable(rule.by(), element.mode(rule.setting()));
        }
        if (set != null && by != null) {
            assemble(system, element, set, by);
        }
    }

    private void assemble(EquationSystem system, AddedElement element, Reading set, Reading read) {
        base = read.base(system, Math.max(Math.abs(curve.x(0)), Math.abs(curve.x(curve.size() - 1))));
        input = element.unknown("input");
        element.equation("input", Dimension.NUMBER, 1, input, (row, x, gradient) -> {
            gradient.add(input, 1);
            return x[input] + read.evaluate(-1 / base, x, gradient);
        });
        List<DecidedQuantity.Range> ranges = new ArrayList<>();
        double size = Math.abs(curve.y(0));
        for (int point = 1; point < curve.size(); point++) {
            if (curve.y(point) != curve.y(point - 1)) {
                double begin = curve.x(point - 1) / base;
                double end = curve.x(point) / base;
                int share = Shares.add(system, element, input, begin, end, true, true);
                lines.add(new Line(share, begin, end));
                ranges.add(new DecidedQuantity.Range(
                        element.mode(curve.y(point - 1)), element.mode(curve.y(point)), share));
                size = Math.max(size, Math.abs(curve.y(point)));
            }
        }
        if (ranges.isEmpty()) {
            int level = element.mode(curve.y(0));
            ranges.add(new DecidedQuantity.Range(level, level, element.mode(0)));
        }
        decided.add(new DecidedQuantity(system, element, set, ranges, size));
    }

    @Override
    public void start(Start start) {
        if (by != null) {
            start.set(input, by.value(start.values()) / base);
            for (Line line : lines) {
                start.set(line.share, Shares.clamp((start.values()[input] - line.begin) / (line.end - line.begin)));
            }
        }
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        warnings.forEach(problems);
    }

    @Override
    public List<Quantity> overridden() {
        return decided.stream().map(each -> each.reading.quantity()).toList();
    }

    @Override
    public void removeRoundOff(double[] x) {
        decided.forEach(quantity -> quantity.removeRoundOff(x));
    }

    private Position position(double[] x) {
        if (by == null) {
            return Position.IDLE;
        }
        double at = by.value(x);
        return at < curve.x(0)
                ? Position.AT_START
                : at > curve.x(curve.size() - 1) ? Position.AT_END : Position.ON_CURVE;
    }

    @Override
    public ControlState state(double[] x) {
        return new SolvedControl(
                id, position(x), OptionalDouble.empty(), 0, SolvedControl.settings(decided, x), Optional.empty());
    }

    @Override
    public List<ActiveLimit> activeLimits(double[] x) {
        return switch (position(x)) {
            case AT_START -> List.of(new ActiveLimit(id, "start"));
            case AT_END -> List.of(new ActiveLimit(id, "end"));
            default -> List.of();
        };
    }
}
