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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/**
 * One jar that --plugins names: a plugin, or a library that a plugin needs.
 *
 * @param classes the classes that it holds or declares as providers
 * @param services the services that it names providers of, in service files or its module declaration
 * @param module present if it has a module declaration
 */
record PluginJar(Path file, Set<String> classes, Set<String> services, Optional<ModuleReference> module) {
    private static final String SERVICES = "META-INF/services/";
    private static final String OURS = "org.mes.";

    static PluginJar read(Path file) {
        Set<String> classes = new HashSet<>();
        Set<String> services = new HashSet<>();
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    classes.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
                } else if (entry.getName().startsWith(SERVICES) && !entry.isDirectory()) {
                    services.add(entry.getName().substring(SERVICES.length()));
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
            module.ifPresent(found -> found.descriptor().provides().forEach(each -> services.add(each.service())));
            return new PluginJar(file, classes, services, module);
        } catch (IOException | FindException e) {
            throw new InvalidCaseException(Problem.error(
                    "plugin",
                    file + " is not a readable jar (" + e.getMessage() + "). Build or copy it again, or remove it.",
                    List.of()));
        }
    }

    boolean isPlugin() {
        return services.stream().anyMatch(service -> service.startsWith(OURS));
    }

    /** Whether this is one of MES's own modules, which a build copies beside a plugin like any other dependency. */
    boolean isPartOfMes() {
        return module.filter(found -> found.descriptor().name().startsWith(OURS))
                        .isPresent()
                && isKnownTo(PluginJar.class.getClassLoader());
    }

    boolean isKnownTo(ClassLoader loader) {
        return classes.stream()
                .filter(name -> !name.endsWith("-info"))
                .anyMatch(name -> loader.getResource(name.replace('.', '/') + ".class") != null);
    }

    /** Whether one of this jar's classes names a package of the other, as its constant pool shows. */
    boolean uses(PluginJar other) throws IOException {
        Set<String> folders = other.classes.stream()
                .filter(name -> name.contains("."))
                .map(name -> name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/'))
                .collect(Collectors.toSet());
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        if (folders.stream()
                                .anyMatch(new String(in.readNBytes(1 << 24), StandardCharsets.ISO_8859_1)::contains)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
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
