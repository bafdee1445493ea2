package org.mes.solver.wiring;

import com.google.inject.ConfigurationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mes.solver.interior.InteriorPointMethod;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.MethodPlugin;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.ScalingRule;
import org.mes.solver.method.StartStrategy;
import org.mes.solver.newton.Settings;
import org.mes.solver.preset.DecomposedMethod;
import org.mes.solver.preset.NewtonMethod;
import org.mes.solver.program.Optimizer;
import org.mes.solver.sparse.SparseLuSolver;

/** The injector of one solver. It is made on first use, so that the standard solver starts without Guice. */
public final class Wiring {
    private static final int ITERATION_LIMIT = 40;

    /** What {@link DefaultWiring} gives. */
    public static final Settings STANDARD = new Settings(
            new SparseLuSolver(),
            ScalingRule.AUTOMATIC,
            new NewtonMethod.Standard(ITERATION_LIMIT),
            StartStrategy.STAGED,
            IterationListener.NONE,
            1e-9,
            ITERATION_LIMIT);

    private final Supplier<Module> overrides;
    private @Nullable Injector injector;

    public Wiring(Supplier<Module> overrides) {
        this.overrides = overrides;
    }

    public synchronized <T> T instance(Class<T> type) {
        if (injector == null) {
            avoidUnsafe();
            injector =
                    Guice.createInjector(Modules.override(new DefaultWiring()).with(overrides.get()));
        }
        return injector.getInstance(type);
    }

    /** Guice defines its classes through Unsafe unless told otherwise, which these JDKs warn of. */
    private static void avoidUnsafe() {
        if (Runtime.version().feature() >= 24) {
            System.getProperties().putIfAbsent("guice_custom_class_loading", "CHILD");
        }
    }

    /** An injector that has not been made yet is that of the standard solver. */
    public synchronized Optimizer optimizer() {
        return injector == null ? new InteriorPointMethod() : injector.getInstance(Optimizer.class);
    }

    public NonlinearMethod method(Method preset) {
        return instance(classOf(preset));
    }

    static Class<? extends NonlinearMethod> classOf(Method preset) {
        return switch (preset) {
            case PLAIN_NEWTON -> NewtonMethod.Plain.class;
            case DAMPED_NEWTON -> NewtonMethod.Damped.class;
            case LADDER -> NewtonMethod.Standard.class;
            case DECOMPOSED -> DecomposedMethod.class;
        };
    }

    /** The built-in methods and the plugins', by their names in lower case. */
    public Map<String, NonlinearMethod> methods() {
        Map<String, NonlinearMethod> methods = new LinkedHashMap<>();
        methods.put("standard", method(Method.LADDER));
        for (Method preset : Method.values()) {
            if (preset != Method.LADDER) {
                add(method(preset), methods);
            }
        }
        for (MethodPlugin plugin : ServiceLoader.load(MethodPlugin.class)) {
            add(provided(plugin), methods);
        }
        return methods;
    }

    private NonlinearMethod provided(MethodPlugin plugin) {
        try {
            return instance(plugin.method());
        } catch (ConfigurationException e) {
            throw new ServiceConfigurationError("The method " + plugin.method().getName()
                    + " cannot be created. It needs a constructor without parameters, or one that is marked @Inject and"
                    + " asks only for what the solver binds, such as @Tolerance double and @IterationLimit int.");
        }
    }

    private static void add(NonlinearMethod method, Map<String, NonlinearMethod> methods) {
        NonlinearMethod other = methods.put(method.name().toLowerCase(Locale.ROOT), method);
        if (other != null) {
            throw new ServiceConfigurationError("Both " + other.getClass().getName() + " and "
                    + method.getClass().getName() + " are named \"" + method.name() + "\". Remove or rename one.");
        }
    }
}
