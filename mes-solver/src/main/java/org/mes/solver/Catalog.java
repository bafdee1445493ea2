package org.mes.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mes.api.carrier.BlendFields;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.unit.UnitTypes;

/** What can be modelled: carriers and coupling units. Immutable. */
public final class Catalog {
    private final List<Carrier> carriers;
    private final List<CouplingUnit> units;

    private Catalog(List<? extends Carrier> carriers, List<? extends CouplingUnit> units) {
        this.carriers = byName(carriers, Carrier::name);
        this.units = byName(units, CouplingUnit::type);
    }

    /**
     * Finds the carriers and units on the module path or class path, as the thread's context class loader sees them.
     *
     * @throws ServiceConfigurationError if a plugin cannot be loaded, has no name, or has the name of another
     */
    public static Catalog load() {
        try {
            return new Catalog(provided(Carrier.class), provided(CouplingUnit.class));
        } catch (IllegalArgumentException e) {
            throw new ServiceConfigurationError(e.getMessage(), e);
        }
    }

    /**
     * These carriers and units alone.
     *
     * @throws IllegalArgumentException if one has no name, or has the name of another
     */
    public static Catalog of(List<? extends Carrier> carriers, List<? extends CouplingUnit> units) {
        return new Catalog(carriers, units);
    }

    /**
     * A copy with one more unit, which then needs no service file.
     *
     * @throws IllegalArgumentException if it has no type, or has that of another
     */
    public Catalog with(CouplingUnit unit) {
        return of(carriers, Stream.concat(units.stream(), Stream.of(unit)).toList());
    }

    /**
     * A copy with one more carrier, which then needs no service file.
     *
     * @throws IllegalArgumentException if it has no name, or has that of another
     */
    public Catalog with(Carrier carrier) {
        return of(Stream.concat(carriers.stream(), Stream.of(carrier)).toList(), units);
    }

    private static <T> List<T> provided(Class<T> service) {
        List<T> found = new ArrayList<>();
        ServiceLoader.load(service).forEach(found::add);
        return found;
    }

    private static <T> List<T> byName(List<? extends T> plugins, Function<T, String> naming) {
        Map<String, T> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (T plugin : plugins) {
            String name = naming.apply(plugin);
            String provider = plugin.getClass().getName();
            if (name == null || name.isBlank()) {
                throw new IllegalArgumentException(provider + " has no name. Give it the name that cases use for it.");
            }
            T other = found.put(name, plugin);
            if (other != null) {
                throw new IllegalArgumentException("Both " + other.getClass().getName() + " and " + provider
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
        return units.stream().map(unit -> UnitTypes.describe(unit, blends())).toList();
    }

    /**
     * Has each unit define itself in all its forms, and warns of those that join unlike dimensions. A case that uses
     * such a unit is told so in its result too. Like {@link #unitTypes}, it throws what a faulty unit throws.
     */
    public List<Problem> check() {
        return units.stream().flatMap(unit -> UnitTypes.check(unit).stream()).toList();
    }

    /** By family of carriers, as they are with the default settings. */
    private Map<String, BlendFields> blends() {
        Map<String, BlendFields> blends = new TreeMap<>();
        for (Carrier carrier : carriers) {
            carrier.blend(FieldReader.defaults(new FieldLayout(carrier.settings())), Fields.EMPTY)
                    .ifPresent(blend -> blends.put(carrier.family(), blend));
        }
        return blends;
    }
}
