package org.mes.app.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/**
 * One jar of a plugin folder.
 *
 * @param classes the classes that it holds or declares as providers
 * @param module present if it has a module declaration
 */
record PluginJar(Path file, Set<String> classes, Optional<ModuleReference> module) {
    static PluginJar read(Path file) {
        Set<String> classes = new HashSet<>();
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    classes.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
                } else if (entry.getName().startsWith("META-INF/services/") && !entry.isDirectory()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8)
                                .lines()
                                .map(String::strip)
                                .forEach(classes::add);
                    }
                }
            }
            Optional<ModuleReference> module = classes.contains("module-info")
                    ? ModuleFinder.of(file).findAll().stream().findFirst()
                    : Optional.empty();
            module.ifPresent(found -> classes.add(found.descriptor().name()));
            return new PluginJar(file, classes, module);
        } catch (IOException | FindException e) {
            throw new InvalidCaseException(Problem.error(
                    "plugin",
                    file + " is not a readable jar (" + e.getMessage() + "). Build or copy it again, or remove it.",
                    List.of()));
        }
    }

    /** Whether a failure names or passes through one of this jar's classes. */
    boolean isPartOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause.getStackTrace()).map(StackTraceElement::getClassName),
                        Stream.of(String.valueOf(cause.getMessage())
                                .replace('/', '.')
                                .split("[^\\w.$]+|\\.(?!\\w)", -1))))
                .anyMatch(name -> !name.isEmpty() && classes.contains(name));
    }
}
