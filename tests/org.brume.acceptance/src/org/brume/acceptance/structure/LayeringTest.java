package org.brume.acceptance.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the manifests and the product's classes to the rules. */
class LayeringTest {
    private static final List<Use> USES = new ArrayList<>();

    @BeforeAll
    static void readBundles() {
        for (Path folder : Bundles.folders()) {
            Attributes manifest = Bundles.manifest(folder);
            String name = Bundles.name(manifest);
            JavaClasses classes = Bundles.classes(name);
            // The rules tell a class's bundle from its package.
            classes.forEach(type -> assertTrue(type.getName().startsWith(name + "."), type + " is in " + name));
            USES.addAll(Bundles.uses(manifest));
            USES.addAll(Use.in(classes));
        }
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void theProductKeeps(Rule rule) {
        assertEquals(List.of(), USES.stream().filter(rule::forbids).toList());
    }

    @Test
    void bothManifestsAndClassesAreSeen() {
        assertTrue(USES.contains(new Use("org.brume.cli", "org.brume.engine")));
        assertTrue(USES.contains(
                new Use("org.brume.engine.extension.Extensions", "org.eclipse.core.runtime.IExtensionRegistry")));
    }
}
