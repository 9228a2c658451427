package org.brume.acceptance.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The layers from the bottom up, with their bundles. A new bundle must be entered here. */
enum Layer {
    CORE("core"),
    BASE("api", "model"),
    SCIENCE("formats", "troposphere", "ppp", "estimators", "meteo", "vapour", "simulation"),
    SERVICES("engine"),
    FACES("cli");

    private final List<String> bundles;

    Layer(String... bundles) {
        this.bundles = List.of(bundles);
    }

    /** The layer of a bundle, package or class; none for a library's. */
    static Optional<Layer> of(String name) {
        return Stream.of(values()).filter(layer -> layer.holds(name)).findFirst();
    }

    boolean holds(String name) {
        return bundles.contains(Use.bundleOf(name));
    }
}
