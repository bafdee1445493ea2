package org.mes.app.plugin;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Defines modular plugins in a module layer of their own. */
final class PluginLayer implements ModuleFinder {
    private final Map<String, ModuleReference> modules = new HashMap<>();

    private PluginLayer() {}

    /** A loader that sees the modules and all that the parent does. */
    static ClassLoader load(List<ModuleReference> plugins, ClassLoader parent) {
        PluginLayer finder = new PluginLayer();
        for (ModuleReference plugin : plugins) {
            String name = plugin.descriptor().name();
            if (finder.modules.put(name, automatic(plugin)) != null) {
                throw new IllegalStateException("the module " + name + " is there twice");
            }
        }
        if (plugins.isEmpty()) {
            return parent;
        }
        Configuration configuration =
                ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), finder.modules.keySet());
        return ModuleLayer.boot()
                .defineModulesWithOneLoader(configuration, parent)
                .findLoader(plugins.get(0).descriptor().name());
    }

    // Only an automatic module reads the class path, which holds the plugin's libraries and often MES itself.
    private static ModuleReference automatic(ModuleReference plugin) {
        ModuleDescriptor.Builder descriptor = ModuleDescriptor.newAutomaticModule(
                        plugin.descriptor().name())
                .packages(plugin.descriptor().packages());
        plugin.descriptor().provides().forEach(descriptor::provides);
        return new ModuleReference(descriptor.build(), plugin.location().orElse(null)) {
            @Override
            public ModuleReader open() throws IOException {
                return plugin.open();
            }
        };
    }

    @Override
    public Optional<ModuleReference> find(String name) {
        return Optional.ofNullable(modules.get(name));
    }

    @Override
    public Set<ModuleReference> findAll() {
        return Set.copyOf(modules.values());
    }
}
