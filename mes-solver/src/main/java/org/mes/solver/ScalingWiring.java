package org.mes.solver;

import com.google.inject.AbstractModule;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import jakarta.inject.Provider;
import org.mes.solver.method.ScalingRule;

/** Binds the scaling rule to what the bound {@link Scaling} names. That enum is out of the wiring package's sight. */
final class ScalingWiring extends AbstractModule {
    static Module overriddenBy(Module... overrides) {
        return Modules.override(new ScalingWiring()).with(overrides);
    }

    @Override
    protected void configure() {
        bind(Scaling.class).toInstance(Scaling.AUTOMATIC);
        Provider<Scaling> preset = getProvider(Scaling.class);
        bind(ScalingRule.class).toProvider(() -> preset.get().rule());
    }
}
