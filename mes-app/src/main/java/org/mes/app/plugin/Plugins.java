package org.mes.app.plugin;

import java.io.IOException;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.solver.Catalog;

/** Makes jars visible to ServiceLoader, and names the jar when one of them fails. */
public final class Plugins {
    private Plugins() {}

    public static int with(List<Path> places, Consumer<Problem> warnings, IntSupplier command) throws IOException {
        if (places.isEmpty()) {
            return command.getAsInt();
        }
        List<PluginJar> jars = jars(places);
        warnOfUnused(jars, warnings);
        List<URL> plain = new ArrayList<>();
        List<ModuleReference> modular = new ArrayList<>();
        for (PluginJar jar : jars) {
            if (jar.isPlugin() && jar.module().isPresent()) {
                modular.add(jar.module().get());
            } else {
                plain.add(jar.file().toUri().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(plain.toArray(URL[]::new), before)) {
            thread.setContextClassLoader(PluginLayer.load(modular, loader));
            // Describing every type makes a faulty plugin fail here, whichever case is solved.
            Catalog.load().check().forEach(warnings);
            return command.getAsInt();
        } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
            Throwable failure =
                    e instanceof picocli.CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e;
            String culprits = jars.stream()
                    .filter(jar -> jar.isPartOf(failure))
                    .map(jar -> jar.file().toString())
                    .collect(Collectors.joining(" or "));
            if (culprits.isEmpty() || failure instanceof InvalidCaseException) {
                throw e;
            }
            String cause = failure.getCause() == null ? "" : " (" + failure.getCause() + ")";
            String fault = (failure + cause).replaceFirst("\\.$", "");
            throw new InvalidCaseException(Problem.error(
                    "plugin",
                    "The plugin " + culprits + " does not work: " + fault + ". Mend or remove it.",
                    List.of()));
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static List<PluginJar> jars(List<Path> places) throws IOException {
        Map<Path, PluginJar> jars = new LinkedHashMap<>();
        for (Path place : places) {
            for (Path file : files(place)) {
                jars.computeIfAbsent(file.toRealPath(), real -> PluginJar.read(file));
            }
        }
        return jars.values().stream().filter(jar -> !jar.isPartOfMes()).toList();
    }

    private static List<Path> files(Path place) throws IOException {
        List<Path> jars = Files.isRegularFile(place) ? List.of(place) : List.of();
        if (Files.isDirectory(place) && Files.isReadable(place)) {
            try (Stream<Path> files = Files.list(place)) {
                jars = files.filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                        .sorted()
                        .toList();
            }
        }
        if (jars.isEmpty()) {
            throw new InvalidCaseException(Problem.error(
                    "usage",
                    "There are no jars in " + place + ". Give --plugins a plugin's jar, or the folder that holds it.",
                    List.of()));
        }
        return jars;
    }

    /** A jar without services is either a library, or a plugin whose author forgot to name its provider. */
    private static void warnOfUnused(List<PluginJar> jars, Consumer<Problem> warnings) throws IOException {
        List<PluginJar> used = new ArrayList<>();
        List<PluginJar> unused = new ArrayList<>();
        for (PluginJar jar : jars) {
            if (!jar.services().isEmpty()) {
                used.add(jar);
            } else if (!jar.isKnownTo(Plugins.class.getClassLoader())) {
                unused.add(jar);
            }
        }
        for (int user = 0; user < used.size(); user++) {
            for (PluginJar jar : List.copyOf(unused)) {
                if (used.get(user).uses(jar)) {
                    unused.remove(jar);
                    used.add(jar);
                }
            }
        }
        unused.forEach(jar -> warnings.accept(Problem.warning(
                "unused-plugin",
                jar.file() + " provides nothing, and no plugin uses it. Name its classes as providers in"
                        + " module-info.java or in META-INF/services, or remove it.",
                List.of())));
    }
}
