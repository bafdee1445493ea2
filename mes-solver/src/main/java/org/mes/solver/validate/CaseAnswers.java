package org.mes.solver.validate;

import java.util.List;
import java.util.Optional;
import org.mes.api.carrier.BlendFields;
import org.mes.api.model.Fields;
import org.mes.api.schema.Field;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.GivenAnswers;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.unit.Answers;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitModel;

/** Answers a unit's questions from its own fields, and from the sections to which its ports are connected. */
record CaseAnswers(GivenAnswers given, Directory directory) implements Answers {
    @Override
    public boolean has(String name) {
        return given.has(name);
    }

    @Override
    public List<String> names(String name) {
        return given.names(name);
    }

    @Override
    public Optional<Object> value(Field field) {
        return given.value(field);
    }

    @Override
    public Optional<BlendFields> blend(RecordedPort input, RecordedPort output) {
        Fields terminal = terminal(output);
        return section(terminal)
                .filter(section ->
                        section(terminal(input)).filter(section::equals).isPresent())
                .flatMap(section -> section.carrier.blend(section.settings, terminal));
    }

    private Fields terminal(RecordedPort port) {
        Object value = DottedNames.find(given.fields(), UnitModel.PORTS + "." + port.name());
        return value == null ? Fields.EMPTY : port.withDefaults(UnitPorts.terminal(value), any -> true);
    }

    /** Empty for a port that names no node, which is reported when it is connected. */
    private Optional<SectionDraft> section(Fields terminal) {
        return Optional.ofNullable(UnitPorts.firstNode(terminal))
                .filter(node -> node instanceof String || node instanceof Double)
                .map(node -> directory.find(GivenValue.text(node)))
                .map(Directory.Entry::section);
    }
}
