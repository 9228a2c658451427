package org.brume.acceptance.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of the architecture, each as the dependencies that break it. */
enum Rule {
    EVERY_BUNDLE_HAS_A_LAYER {
        @Override
        boolean forbids(Use use) {
            return Layer.of(use.user()).isEmpty();
        }
    },
    DEPENDENCIES_POINT_DOWNWARD {
        @Override
        boolean forbids(Use use) {
            Optional<Layer> user = Layer.of(use.user());
            Optional<Layer> used = Layer.of(use.used());
            if (!use.crossesOwnBundles() || user.isEmpty() || used.isEmpty()) {
                return false;
            }
            // Within the science layer, SCIENCE_BUNDLES_KEEP_APART decides.
            return user.equals(used) ? user.get() != Layer.SCIENCE : used.get().compareTo(user.get()) > 0;
        }
    },
    SCIENCE_AND_CORE_ARE_PLAIN_JAVA {
        @Override
        boolean forbids(Use use) {
            return (Layer.SCIENCE.holds(use.user()) || use.from("org.brume.core", "org.brume.api"))
                    && use.to("org.osgi", "org.eclipse", "org.brume.model");
        }
    },
    SCIENCE_LEAVES_FILES_TO_FORMATS {
        @Override
        boolean forbids(Use use) {
            return Layer.SCIENCE.holds(use.user())
                    && !use.from("org.brume.formats")
                    && use.to("java.nio.file", "java.io.File");
        }
    },
    SCIENCE_BUNDLES_KEEP_APART {
        @Override
        boolean forbids(Use use) {
            return Layer.SCIENCE.holds(use.user())
                    && Layer.SCIENCE.holds(use.used())
                    && use.crossesOwnBundles()
                    && !use.from("org.brume.simulation");
        }
    },
    ONLY_ENGINE_EXTENSION_READS_THE_REGISTRY {
        @Override
        boolean forbids(Use use) {
            // A manifest speaks for its whole bundle.
            boolean reader =
                    use.from("org.brume.engine.extension") || use.user().equals("org.brume.engine");
            return !reader
                    && (use.to("org.eclipse.equinox.registry") || use.used().matches(REGISTRY_TYPES));
        }
    },
    FACES_REACH_SCIENCE_THROUGH_THE_ENGINE {
        @Override
        boolean forbids(Use use) {
            return Layer.FACES.holds(use.user())
                    && Layer.SCIENCE.holds(use.used())
                    && !use.used().matches(SIMULATION_AND_ITS_VALUES);
        }
    };

    private static final String REGISTRY_TYPES =
            "org\\.eclipse\\.core\\.runtime\\.(Platform|I?Registry\\w*|IExtension\\w*|IConfigurationElement)";
    private static final String SIMULATION_AND_ITS_VALUES = "org\\.brume\\.simulation(\\.Scenario|\\.Truth)?";

    abstract boolean forbids(Use use);

    static Set<Rule> brokenBy(List<Use> uses) {
        return Stream.of(values())
                .filter(rule -> uses.stream().anyMatch(rule::forbids))
                .collect(Collectors.toSet());
    }
}
