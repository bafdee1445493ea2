package org.mes.solver;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.mes.api.carrier.Carrier;
import org.mes.api.schema.ElementType;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.unit.UnitTypes;

/** What can be modelled: the carriers and coupling units on the module path or class path. Immutable. */
public final class Catalog {
    private final List<Carrier> carriers;
    private final List<CouplingUnit> units;

    Catalog(List<Carrier> carriers, List<CouplingUnit> units) {
        this.carriers = carriers;
        this.units = units;
    }

    /**
     * Finds the carriers and units that the thread's context class loader sees.
     *
     * @throws ServiceConfigurationError if a plugin cannot be loaded, has no name, or has the name of another
     */
    public static Catalog load() {
        return new Catalog(find(Carrier.class, Carrier::name), find(CouplingUnit.class, CouplingUnit::type));
    }

    private static <T> List<T> find(Class<T> service, Function<T, String> naming) {
        Map<String, T> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (T plugin : ServiceLoader.load(service)) {
            String name = naming.apply(plugin);
            String provider = plugin.getClass().getName();
            if (name == null || name.isBlank()) {
                throw new ServiceConfigurationError(provider + " has no name. Give it the name that cases use for it.");
            }
            T other = found.put(name, plugin);
            if (other != null) {
                throw new ServiceConfigurationError("Both " + other.getClass().getName() + " and " + provider
                        + " are named \"" + name + "\". Remove or rename one.");
            }
        }
        return List.copyOf(found.values());
    }

    /** The carriers, sorted by name. */
    public List<Carrier> carriers() {
        return carriers;
    }

    /** The coupling units, sorted by type. */
    public List<CouplingUnit> units() {
        return units;
    }

    /** The ports, fields and equations of each coupling unit. A field {@code a.b} stands in the group {@code a}. */
    public List<ElementType> unitTypes() {
        return units.stream().map(UnitTypes::describe).toList();
    }
}
