package org.mes.app.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Carrier;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.api.schema.UsualRange;
import org.mes.app.schema.CaseSchema;
import org.mes.app.schema.ControlFields;
import org.mes.app.schema.OptimizeFields;
import org.mes.app.terminal.TextTable;
import org.mes.solver.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mes describe}. */
@Command(name = "describe", description = "List the types of element, or show the fields and equations of one.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class DescribeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "TYPE",
            description = "Such as chp, pipe, gas.pipe, or gas for a whole section.")
    @Nullable
    String wanted;

    @Option(names = "--schema", description = "Print a JSON Schema of the case format, for editors.")
    boolean schema;

    private record Entry(String section, String name, String help, List<Field> fields, List<String> equations) {
        Entry(String section, ElementType type) {
            this(section, type.name(), type.help(), type.fields(), type.equations());
        }

        String fullName() {
            return section + "." + name;
        }
    }

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (schema) {
            out.println(CaseSchema.of(Catalog.load()).toPrettyString());
            return;
        }
        List<Entry> entries = entries(Catalog.load());
        String name = wanted;
        if (name == null) {
            TextTable table = new TextTable(2);
            entries.forEach(entry -> table.row(entry.fullName(), entry.help()));
            table.print(out);
            out.println();
            out.println("'mes describe TYPE' shows the fields and equations of a type.");
            return;
        }
        List<Entry> found = entries.stream()
                .filter(entry -> Stream.of(entry.section(), entry.name(), entry.fullName())
                        .anyMatch(name::equalsIgnoreCase))
                .toList();
        if (found.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "There is no type \"" + name + "\". The types are "
                            + entries.stream()
                                    .map(Entry::name)
                                    .distinct()
                                    .sorted()
                                    .collect(Collectors.joining(", ")) + ".");
        }
        found.forEach(entry -> print(entry, out));
    }

    private static List<Entry> entries(Catalog catalog) {
        List<Entry> entries = new ArrayList<>();
        for (Carrier carrier : catalog.carriers()) {
            if (!carrier.settings().isEmpty()) {
                entries.add(new Entry(
                        carrier.name(),
                        "settings",
                        "What holds for the whole section.",
                        carrier.settings(),
                        List.of()));
            }
            carrier.types().forEach(type -> entries.add(new Entry(carrier.name(), type)));
        }
        catalog.unitTypes().forEach(type -> entries.add(new Entry(ResultTable.COUPLINGS, type)));
        entries.add(new Entry("controls", "control", ControlFields.HELP, ControlFields.ALL, List.of()));
        entries.add(new Entry("optimize", "optimize", OptimizeFields.HELP, OptimizeFields.ALL, List.of()));
        entries.add(new Entry("optimize", "cost", OptimizeFields.COST_HELP, OptimizeFields.COST, List.of()));
        return entries;
    }

    private static void print(Entry entry, PrintWriter out) {
        out.println(entry.fullName() + ": " + entry.help());
        entry.equations().forEach(equation -> out.println("  equation: " + equation));
        print("", entry.fields(), out);
        out.println();
    }

    private static void print(String prefix, List<Field> fields, PrintWriter out) {
        for (Field field : fields) {
            out.println("  " + prefix + field.name() + " (" + String.join("; ", traits(field)) + ")");
            out.println("      " + field.help());
            print(
                    prefix + field.name() + (field.kind() == Field.Kind.NAMED_GROUPS ? ".<name>." : "."),
                    field.members(),
                    out);
        }
    }

    private static List<String> traits(Field field) {
        List<String> traits = new ArrayList<>();
        traits.add(
                switch (field.kind()) {
                    case QUANTITY ->
                        field.isRequired() || field.defaultValue().isPresent()
                                ? "fixed unless \"free\""
                                : "fixed if given, else solved for";
                    case RESULT -> "solved for";
                    case NODE, ELEMENT -> field.kind().name().toLowerCase(Locale.ROOT) + " id";
                    default -> field.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                });
        if (field.isRequired()) {
            traits.add("required");
        }
        field.defaultValue().ifPresent(value -> traits.add("default " + value));
        Dimension dimension = field.dimension();
        if (!dimension.equals(Dimension.NUMBER)) {
            traits.add(Stream.concat(Stream.of(dimension), field.otherDimension().stream())
                            .flatMap(each -> each.units().stream())
                            .map(Unit::symbol)
                            .collect(Collectors.joining(", "))
                    + (field.perUnitBase().isPresent() ? ", pu" : ""));
        }
        if (Double.isFinite(field.minimum())) {
            traits.add((field.isMinimumExcluded() ? "above " : "at least ") + dimension.format(field.minimum()));
        }
        if (Double.isFinite(field.maximum())) {
            traits.add("at most " + dimension.format(field.maximum()));
        }
        field.usualRange().ifPresent(usual -> traits.add(usually(field, usual)));
        if (!field.choices().isEmpty()) {
            traits.add(String.join(" | ", field.choices()));
        }
        return traits;
    }

    private static String usually(Field field, UsualRange usual) {
        DoubleFunction<String> shown = field.perUnitBase().isPresent()
                ? value -> Dimension.NUMBER.format(value) + " pu"
                : field.dimension()::format;
        return "usually"
                + (usual.minimum() > field.minimum() ? " from " + shown.apply(usual.minimum()) : "")
                + (usual.maximum() < field.maximum() ? " up to " + shown.apply(usual.maximum()) : "");
    }
}
