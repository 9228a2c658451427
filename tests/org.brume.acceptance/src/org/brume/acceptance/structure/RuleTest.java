package org.brume.acceptance.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule catches a class and a manifest that break it. */
class RuleTest {
    private static final Path PLUGINS = Product.HOME.resolve("plugins");

    @ParameterizedTest
    @CsvSource({
        "EVERY_BUNDLE_HAS_A_LAYER, org.brume.newcomer, java.lang.String",
        "DEPENDENCIES_POINT_DOWNWARD, org.brume.ppp, org.brume.engine.Version",
        "DEPENDENCIES_POINT_DOWNWARD, org.brume.core.time, org.brume.api.MappingFunction",
        "SCIENCE_AND_CORE_ARE_PLAIN_JAVA, org.brume.core.time, org.osgi.framework.Bundle",
        "SCIENCE_AND_CORE_ARE_PLAIN_JAVA, org.brume.vapour, org.eclipse.emf.ecore.EObject",
        "SCIENCE_LEAVES_FILES_TO_FORMATS, org.brume.simulation, java.nio.file.Path[]",
        "SCIENCE_BUNDLES_KEEP_APART, org.brume.ppp, org.brume.meteo.GptSource",
        "ONLY_ENGINE_EXTENSION_READS_THE_REGISTRY, org.brume.engine.process, org.eclipse.core.runtime.RegistryFactory",
        "ONLY_ENGINE_EXTENSION_READS_THE_REGISTRY, org.brume.cli, org.eclipse.core.runtime.IExtensionRegistry",
        "FACES_REACH_SCIENCE_THROUGH_THE_ENGINE, org.brume.cli, org.brume.simulation.Simulator"
    })
    void catchesAClass(Rule rule, String inPackage, String fieldType) {
        String code = "package " + inPackage + "; class Offender { " + fieldType + " field; }";
        Path source = Folders.newFile("Offender.java", code.getBytes(StandardCharsets.UTF_8));
        String classPath = Folders.entries(PLUGINS).stream()
                .map(jar -> PLUGINS.resolve(jar).toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()));

        assertEquals(Set.of(rule), Rule.brokenBy(Use.in(new ClassFileImporter().importPath(source.getParent()))));
    }

    @ParameterizedTest
    @CsvSource({
        "EVERY_BUNDLE_HAS_A_LAYER, newcomer, Require-Bundle, org.brume.api",
        "DEPENDENCIES_POINT_DOWNWARD, engine, Require-Bundle, org.brume.cli",
        "DEPENDENCIES_POINT_DOWNWARD, model, Require-Bundle, org.brume.api",
        "SCIENCE_AND_CORE_ARE_PLAIN_JAVA, formats, Require-Bundle, org.eclipse.swt",
        "SCIENCE_AND_CORE_ARE_PLAIN_JAVA, ppp, Require-Bundle, org.brume.model",
        "SCIENCE_LEAVES_FILES_TO_FORMATS, meteo, Import-Package, java.nio.file",
        "SCIENCE_BUNDLES_KEEP_APART, estimators, Import-Package, org.brume.ppp.model",
        "ONLY_ENGINE_EXTENSION_READS_THE_REGISTRY, cli, Require-Bundle, org.eclipse.equinox.registry",
        "FACES_REACH_SCIENCE_THROUGH_THE_ENGINE, cli, Require-Bundle, org.brume.formats"
    })
    void catchesAManifest(Rule rule, String bundle, String header, String used) {
        String text = "Bundle-SymbolicName: org.brume." + bundle + ";singleton:=true\n" + header
                + ": picocli;version=\"[4,5)\",\n " + used + ";resolution:=optional\n";

        List<Use> uses = Bundles.uses(Bundles.manifest(text.getBytes(StandardCharsets.UTF_8)));

        assertEquals(Set.of(rule), Rule.brokenBy(uses));
    }
}
