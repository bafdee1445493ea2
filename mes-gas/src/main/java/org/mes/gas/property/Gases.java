package org.mes.gas.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.gas.schema.GasTypes;

/** The gases that a section's sources supply, in the order in which the section lists them. */
public final class Gases {
    /** The density of air at the section's standard conditions. */
    final double airDensity;

    final Compressibility compressibility;
    private final List<String> names = new ArrayList<>();
    private final List<Gas> gases = new ArrayList<>();

    public Gases(Values settings, Table sources) {
        List<String> known = Gas.names(settings);
        Set<String> own = new HashSet<>();
        for (int row = 0; row < sources.size(); row++) {
            own.add(Gas.nameOf(sources.values(row), settings));
        }
        for (String name : known) {
            if (own.contains(name) || sources.any(GasTypes.admixture(name))) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            names.add(known.get(0));
        }
        names.forEach(name -> gases.add(Gas.named(name, settings)));
        airDensity = Gas.airDensity(settings);
        compressibility = new Compressibility(settings, names);
    }

    /** Whether Z is anything but the section's constant. */
    public boolean compressWithPressure() {
        return compressibility.varies();
    }

    public int size() {
        return gases.size();
    }

    public List<String> names() {
        return names;
    }

    public Gas get(int gas) {
        return gases.get(gas);
    }

    public double standardDensity(int gas) {
        return airDensity * gases.get(gas).specificGravity();
    }
}
