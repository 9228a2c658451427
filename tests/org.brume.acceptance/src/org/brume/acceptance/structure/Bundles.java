package org.brume.acceptance.structure;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;

/** Brume's own bundles: their folders in the checkout, and their jars in the product. */
final class Bundles {
    private Bundles() {}

    static List<Path> folders() {
        try (Stream<Path> folders = Folders.unchecked(() -> Files.list(Product.CHECKOUT.resolve("bundles")))) {
            return folders.filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME)))
                    .sorted()
                    .toList();
        }
    }

    static Attributes manifest(Path folder) {
        return manifest(Folders.bytes(folder.resolve(JarFile.MANIFEST_NAME)));
    }

    static Attributes manifest(byte[] content) {
        return Folders.unchecked(() -> new Manifest(new ByteArrayInputStream(content)))
                .getMainAttributes();
    }

    static String name(Attributes manifest) {
        return manifest.getValue("Bundle-SymbolicName").split(";")[0];
    }

    /** What a manifest requires and imports. */
    static List<Use> uses(Attributes manifest) {
        return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                .map(manifest::getValue)
                .filter(Objects::nonNull)
                .flatMap(clauses ->
                        Stream.of(clauses.replaceAll("\"[^\"]*\"", "").split("[,;]")))
                .filter(part -> !part.contains("="))
                .map(used -> new Use(name(manifest), used.strip()))
                .toList();
    }

    /** The classes of the jar that the product starts for this bundle. */
    static JavaClasses classes(String name) {
        Path jar = Folders.text(
                        Product.HOME.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .lines()
                .filter(line -> line.startsWith(name + ","))
                .map(line -> Product.HOME.resolve(line.split(",")[2]))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in the product"));
        return Folders.unchecked(() -> {
            try (JarFile file = new JarFile(jar.toFile())) {
                return new ClassFileImporter().importJar(file);
            }
        });
    }
}
