package org.mes.app.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.solver.Catalog;

/** Makes a folder of jars visible to ServiceLoader, and names the jar when one of them fails. */
public final class Plugins {
    private Plugins() {}

    public static int with(@Nullable Path folder, Consumer<Problem> warnings, IntSupplier command) throws IOException {
        if (folder == null) {
            return command.getAsInt();
        }
        List<PluginJar> jars = jars(folder);
        List<URL> plain = new ArrayList<>();
        for (PluginJar jar : jars) {
            if (jar.module().isEmpty()) {
                plain.add(jar.file().toUri().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(plain.toArray(URL[]::new), before)) {
            thread.setContextClassLoader(PluginLayer.load(
                    jars.stream().flatMap(jar -> jar.module().stream()).toList(), loader));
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
            throw new InvalidCaseException(Problem.error(
                    "plugin",
                    "The plugin " + culprits + " does not work: " + failure + cause + ". Mend or remove it.",
                    List.of()));
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static List<PluginJar> jars(Path folder) throws IOException {
        List<PluginJar> jars = List.of();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                jars = files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .map(PluginJar::read)
                        .toList();
            }
        }
        if (jars.isEmpty()) {
            throw new InvalidCaseException(Problem.error(
                    "usage",
                    "There are no jars in " + folder + ". Give --plugins the folder that holds the plugins' jars.",
                    List.of()));
        }
        return jars;
    }
}
