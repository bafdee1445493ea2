package org.mes.io.pandapower;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.ControlBuilder;
import org.mes.api.model.Element;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Turns the discrete and continuous tap controllers into controls of their transformers' ratios. */
final class TapControllers {
    private static final String DISCRETE = "DiscreteTapControl";
    private static final String CONTINUOUS = "ContinuousTapControl";
    /** It only acts in a time series. */
    private static final String PROFILE = "ConstControl";

    private static final int MOST_STEPS = 400;
    /** The share of the winding that a controller which ignores the end stops may add or take away. */
    private static final double WITHOUT_STOPS = 0.5;

    private static final double ROUND_OFF = 1e-12;

    /** A controller's task for one transformer. A continuous one has a band of no width. */
    record Task(
            String id,
            Row controller,
            Grid.Bus bus,
            String side,
            double least,
            double most,
            boolean stepped,
            boolean stops) {}

    private final PowerNet net;
    private final Grid grid;
    private final String prefix;
    private final Consumer<Element> controls;
    private final Map<String, Task> tasks = new HashMap<>();
    private final Set<String> gridBuses = new HashSet<>();

    TapControllers(PowerNet net, Grid grid, String prefix, Consumer<Element> controls) {
        this.net = net;
        this.grid = grid;
        this.prefix = prefix;
        this.controls = controls;
        if (net.options.controllers()) {
            net.each("ext_grid", row -> {
                if (row.flag("in_service", true)) {
                    gridBuses.add(grid.bus(row, "bus").id());
                }
            });
            net.each("controller", this::read);
        }
    }

    private void read(Row row) {
        PandasValue controller = row.get("object", "controller");
        String kind = controller.className();
        if (!row.flag("in_service", true)) {
            return;
        } else if (kind.equals(PROFILE)) {
            net.warn("left-out", row.id() + " acts only in a time series. Use mes series.", List.of(row.id()));
            return;
        } else if (!kind.equals(DISCRETE) && !kind.equals(CONTINUOUS)) {
            throw PowerNet.notModelled(
                    row,
                    kind.isEmpty() ? "is a controller of no known class" : "is a " + kind,
                    "Take it out of service, or run it in pandapower and remove it before saving.");
        }
        boolean threeWindings =
                member(controller, "element", "trafotype").text().matches("trafo3w|3W");
        PandasTable table = net.table(threeWindings ? "trafo3w" : "trafo");
        List<PandasValue> indices = member(controller, "element_index", "tid").items();
        if (member(controller, "element_index", "tid").isMissing()) {
            throw controller.get("element_index").refusal("has no value. Create the controller again.");
        }
        for (int i = 0; i < indices.size(); i++) {
            Row transformer = table.row(indices.get(i).text());
            if (transformer == null) {
                throw indices.get(i).refusal("is not in the table " + table.name() + ". Remove the controller.");
            }
            Task task = task(indices.size() == 1 ? row.id() : row.id() + "-" + i, row, controller, transformer, i);
            if (transformer.flag("in_service", true)
                    && !gridBuses.contains(task.bus.id())
                    && tasks.putIfAbsent(transformer.id(), task) != null) {
                throw PowerNet.notModelled(
                        row, "is a second controller of " + transformer.id(), "Keep one in service.");
            }
        }
    }

    private Task task(String id, Row row, PandasValue controller, Row transformer, int position) {
        boolean stepped = controller.className().equals(DISCRETE);
        String side = Columns.word(item(controller.get("side"), position), "hv", "mv", "lv");
        PandasValue set = member(controller, "vm_set_pu", "u_set");
        PandasValue lower = item(stepped ? member(controller, "vm_lower_pu", "u_lower") : set, position);
        double least = Columns.positive(lower);
        double most = Columns.positive(item(stepped ? member(controller, "vm_upper_pu", "u_upper") : set, position));
        if (least > most) {
            throw lower.refusal("is above vm_upper_pu. Swap them.");
        }
        boolean stops = controller.get("check_tap_bounds").flag(true);
        return new Task(id, row, grid.bus(transformer, side + "_bus"), side, least, most, stepped, stops);
    }

    private static PandasValue member(PandasValue controller, String name, String olderName) {
        return controller.get(name).isMissing() && !controller.get(olderName).isMissing()
                ? controller.get(olderName)
                : controller.get(name);
    }

    /** One value holds for all of a controller's transformers. */
    private static PandasValue item(PandasValue values, int position) {
        List<PandasValue> items = values.items();
        return items.isEmpty() ? values : items.get(Math.min(position, items.size() - 1));
    }

    @Nullable
    Task of(Row transformer) {
        return tasks.get(transformer.id());
    }

    /** The positions that the tap may take, rising. One that stands beyond an end can step back from there. */
    static double[] positions(Task task, Row transformer) {
        double least = Columns.cell(transformer, "tap_min").number();
        double most = Columns.cell(transformer, "tap_max").number();
        if (!task.stops) {
            double reach = Math.floor(100 * WITHOUT_STOPS / Math.abs(transformer.number("tap_step_percent")));
            least = transformer.number("tap_neutral") - Math.min(reach, MOST_STEPS / 4.0);
            most = transformer.number("tap_neutral") + Math.min(reach, MOST_STEPS / 4.0);
        }
        double now = Taps.position(transformer, "tap", least);
        double first = Math.min(least, now);
        double last = Math.max(most, now);
        if (!(last - first <= MOST_STEPS)) {
            throw Columns.cell(transformer, "tap_max")
                    .refusal("is over " + MOST_STEPS + " steps above tap_min. Correct them.");
        }
        return IntStream.rangeClosed(0, (int) Math.ceil(last - first))
                .mapToDouble(step -> Math.min(last, first + step))
                .toArray();
    }

    /**
     * Adds the control of a link.
     *
     * @param ratios the link's ratio at each position
     * @param shifts its phase shift at each position
     * @param raises whether a larger ratio raises the voltage on the transformer's medium and low sides
     */
    void add(Task task, String link, double[] ratios, double[] shifts, boolean raises) {
        int last = ratios.length - 1;
        if (Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - ratios[0]) < ROUND_OFF)) {
            String message = task.id + " is left out, since the taps of its transformer do not change the ratio.";
            net.warn("left-out", message, List.of(task.id));
            return;
        }
        // The moves begin at the lowest voltage, so that a continuous control ends at its set point.
        boolean forward = (ratios[last] > ratios[0]) == (raises != task.side.equals("hv"));
        boolean even = IntStream.range(0, last)
                .allMatch(i -> Math.abs(ratios[i + 1] - ratios[i] - (ratios[1] - ratios[0])) < ROUND_OFF
                        && Math.abs(shifts[i + 1] - shifts[0]) < ROUND_OFF);
        int stride = even ? last : 1;
        ControlBuilder control = ControlBuilder.of(task.id);
        for (int done = 0; done < last; done += stride) {
            int from = forward ? done : last - done;
            int to = forward ? from + stride : from - stride;
            boolean moved = move(control, task, link + ".ratio", ratios[from], ratios[to], stride);
            if (move(control, task, link + ".phaseShift", shifts[from], shifts[to], stride) && moved) {
                control.withPrevious();
            }
        }
        String voltage = prefix + task.bus.id() + ".voltagePu";
        Element built = (task.stepped
                        ? control.band(voltage, task.least, task.most)
                        : control.keepAtMost(voltage, task.most))
                .build();
        controls.accept(Element.of(built.id(), built.type(), built.fields(), task.controller.origin()));
    }

    private boolean move(ControlBuilder control, Task task, String quantity, double from, double to, int steps) {
        if (Math.abs(to - from) < ROUND_OFF) {
            return false;
        }
        control.move(prefix + quantity, from, to);
        if (task.stepped) {
            control.inStepsOf(Math.abs(to - from) / steps);
        }
        return true;
    }
}
