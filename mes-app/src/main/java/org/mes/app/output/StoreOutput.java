package org.mes.app.output;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.Dimension;
import org.mes.app.terminal.TextTable;
import org.mes.io.result.Labels;

/** What the stores do, for a person. */
final class StoreOutput {
    private StoreOutput() {}

    static TextTable table(List<StoreBalance> stores, Labels labels, int mostRows) {
        TextTable table = new TextTable(1, labels::get);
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
}
