package org.mes.solver.validate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mes.api.carrier.Carrier;
import org.mes.api.schema.Field;
import org.mes.solver.fields.FieldLayout;

/**
 * A carrier with the layouts of its fields. Most of its types are the same for every case, and laying them out anew would
 * be a large part of validating a small one. Safe to share between threads.
 */
final class CarrierLayouts {
    private static final int SETTINGS = -1;

    final Carrier carrier;

    /** The one used last at each place in the carrier's list of types. */
    private final Map<Integer, FieldLayout> known = new ConcurrentHashMap<>();

    CarrierLayouts(Carrier carrier) {
        this.carrier = carrier;
    }

    FieldLayout ofSettings() {
        return of(SETTINGS, carrier.settings());
    }

    /** For the fields of the type at a place in the list. */
    FieldLayout of(int place, List<Field> fields) {
        FieldLayout layout = known.get(place);
        if (layout == null || !layout.fields().equals(fields)) {
            layout = new FieldLayout(fields);
            known.put(place, layout);
        }
        return layout;
    }
}
