import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares the exported packages of two built checkouts with japicmp. Arguments: the release, and this one. */
public final class CheckApi {
    private CheckApi() {}

    /** Exits with 1 on a break. */
    public static void main(String[] args) throws IOException {
        Path release = Path.of(args[0]);
        Path present = Path.of(args[1]);
        Map<String, String> exported = modulesByExport(release);
        Map<String, String> stillExported = modulesByExport(present);
        List<String> breaks = new ArrayList<>();
        exported.forEach((name, module) -> {
            if (!module.equals(stillExported.get(name))) {
                breaks.add(module + " no longer exports " + name);
            }
        });
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(jars(release).map(File::getPath).toList());
        options.setNewClassPath(jars(present).map(File::getPath).toList());
        int compared = 0;
        for (JApiClass type : new JarArchiveComparator(options).compare(archives(release), archives(present))) {
            String name = type.getFullyQualifiedName();
            String module = exported.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
            if (module != null && type.getOldClass().isPresent() && !wasHidden(type)) {
                compared++;
                breaks.addAll(breaks(type, isOursToImplement(release, module, name)));
            }
        }
        breaks.forEach(System.out::println);
        System.out.println(compared + " released types compared, " + breaks.size() + " breaks");
        System.exit(compared > 0 && breaks.isEmpty() ? 0 : 1);
    }

    private static List<String> breaks(JApiClass type, boolean mayGrow) {
        Map<String, JApiCompatibility> parts = new HashMap<>(Map.of("", type, " superclass", type.getSuperclass()));
        type.getInterfaces().forEach(part -> parts.put(" as " + part.getFullyQualifiedName(), part));
        type.getFields().forEach(part -> parts.put("." + part.getName(), part));
        type.getConstructors().forEach(part -> parts.put(" " + part, part));
        type.getMethods().forEach(part -> parts.put(" " + part, part));
        parts.values().removeIf(part -> part instanceof JApiHasAccessModifier member && wasHidden(member));
        List<String> found = new ArrayList<>();
        parts.forEach((name, part) -> part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !mayGrow || change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE)
                .forEach(change -> found.add(type.getFullyQualifiedName() + name + ": " + change.getType())));
        return found;
    }

    private static boolean wasHidden(JApiHasAccessModifier part) {
        return part.getAccessModifier()
                .getOldModifier()
                .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                .isPresent();
    }

    /** An interface may gain methods if its released Javadoc tells users not to implement it. */
    private static boolean isOursToImplement(Path release, String module, String type) throws IOException {
        Path source = release.resolve(
                module.replace("org.mes.", "mes-") + "/src/main/java/" + type.replace('.', '/') + ".java");
        return Files.exists(source)
                && Files.readString(source).replaceAll("[\\s*]+", " ").contains("Implemented by MES only");
    }

    private static Map<String, String> modulesByExport(Path checkout) {
        Map<String, String> modules = new HashMap<>();
        Path[] own = archives(checkout).stream()
                .map(jar -> jar.getFile().orElseThrow().toPath())
                .toArray(Path[]::new);
        ModuleFinder.of(own)
                .findAll()
                .forEach(module -> module.descriptor().exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export ->
                                modules.put(export.source(), module.descriptor().name())));
        return modules;
    }

    private static List<JApiCmpArchive> archives(Path checkout) {
        return jars(checkout)
                .filter(jar -> jar.getName().startsWith("mes-"))
                .map(jar -> new JApiCmpArchive(jar, "0"))
                .toList();
    }

    private static Stream<File> jars(Path checkout) {
        return Stream.of(checkout.resolve("target/launcher/lib").toFile().listFiles());
    }
}
