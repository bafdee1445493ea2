package org.mes.app;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/** Makes a folder of jars visible to ServiceLoader. */
final class Plugins {
    private Plugins() {}

    static int with(@Nullable Path folder, IntSupplier command) throws IOException {
        if (folder == null) {
            return command.getAsInt();
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(jars(folder), before)) {
            thread.setContextClassLoader(loader);
            return command.getAsInt();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static URL[] jars(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .toList()) {
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        if (jars.isEmpty()) {
            throw new InvalidCaseException(Problem.error(
                    "usage",
                    "There are no jars in " + folder + ". Give --plugins the folder that holds the plugins' jars.",
                    List.of()));
        }
        return jars.toArray(URL[]::new);
    }
}
