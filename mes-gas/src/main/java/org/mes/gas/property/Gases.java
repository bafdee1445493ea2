package org.mes.gas.property;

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
    private final List<String> names;
    private final List<Gas> gases;

    public Gases(Values settings, Table sources) {
        List<String> known = Gas.names(settings);
        Set<String> own = new HashSet<>();
        for (int row = 0; row < sources.size(); row++) {
            own.add(Gas.nameOf(sources.values(row), settings));
        }
        List<String> supplied = known.stream()
                .filter(name -> own.contains(name) || sources.any(GasTypes.admixture(name)))
                .toList();
        names = supplied.isEmpty() ? known.subList(0, 1) : supplied;
        gases = names.stream().map(name -> Gas.named(name, settings)).toList();
        airDensity = Gas.airDensity(settings);
        compressibility = new Compressibility(settings, names);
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
