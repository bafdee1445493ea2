package org.mes.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.Dimension;
import org.mes.app.terminal.TextTable;

/** What the stores do, as a table and as JSON. */
final class StoreOutput {
    private StoreOutput() {}

    static TextTable table(List<StoreBalance> stores, int mostRows) {
        TextTable table = new TextTable(1);
        table.row("store", "held before", "drawn", "supplied", "losses", "stored", "held after");
        stores.stream().limit(mostRows).forEach(store -> {
            double roundOff = 1e-7 * (store.before() + store.drawn());
            table.row(Stream.concat(
                            Stream.of(store.unit()),
                            DoubleStream.of(
                                            store.before(),
                                            store.drawn(),
                                            store.supplied(),
                                            store.losses(),
                                            store.stored(),
                                            store.after())
                                    .mapToObj(joules ->
                                            Dimension.ENERGY.format(Math.abs(joules) > roundOff ? joules : 0)))
                    .toList());
        });
        return table;
    }

    /** In watts like the carriers' balances, and only for a case that has stores. */
    static void json(List<StoreBalance> stores, JsonGenerator json) throws IOException {
        if (stores.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("stores");
        for (StoreBalance store : stores) {
            json.writeObjectFieldStart(store.unit());
            json.writeNumberField("drawn", store.drawn() / store.seconds());
            json.writeNumberField("supplied", store.supplied() / store.seconds());
            json.writeNumberField("stored", store.stored() / store.seconds());
            json.writeNumberField("losses", store.losses() / store.seconds());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
