package org.brume.acceptance.structure;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import java.util.stream.Stream;

/** A dependency between two bundles, packages or classes, by their full names. */
record Use(String user, String used) {
    private static final String PREFIX = "org.brume.";

    static List<Use> in(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> new Use(
                        dependency.getOriginClass().getName(),
                        dependency.getTargetClass().getBaseComponentType().getName()))
                .distinct()
                .toList();
    }

    /** The word after org.brume; empty for a library's name. */
    static String bundleOf(String name) {
        return name.startsWith(PREFIX) ? name.substring(PREFIX.length()).split("\\.")[0] : "";
    }

    boolean crossesOwnBundles() {
        return used.startsWith(PREFIX) && !bundleOf(user).equals(bundleOf(used));
    }

    boolean from(String... names) {
        return within(user, names);
    }

    boolean to(String... names) {
        return within(used, names);
    }

    private static boolean within(String name, String... parents) {
        return Stream.of(parents).anyMatch(parent -> (name + ".").startsWith(parent + "."));
    }
}
