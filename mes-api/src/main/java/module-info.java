import org.jspecify.annotations.NullMarked;

/** Cases, results, and the services that plugins implement: coupling units, carriers and file formats. */
@NullMarked
module org.mes.api {
    requires static transitive org.jspecify;

    exports org.mes.api.carrier;
    exports org.mes.api.format;
    exports org.mes.api.model;
    exports org.mes.api.pipe;
    exports org.mes.api.result;
    exports org.mes.api.schema;
    exports org.mes.api.unit;
}
