package org.brume.acceptance.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.Collectors;
import org.brume.acceptance.support.Product;
import org.junit.jupiter.api.Test;

class VersionTest {
    @Test
    void theProductReportsTheVersionOfItsBundles() {
        String reported = Product.run("--version").expect(0).out().strip();

        Set<String> ofBundles = Bundles.folders().stream()
                .map(folder -> Bundles.manifest(folder).getValue("Bundle-Version"))
                .map(version -> "brume " + version.replace(".qualifier", ""))
                .collect(Collectors.toSet());

        assertEquals(Set.of(reported), ofBundles);
    }
}
