package org.brume.model.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brume.model.strategy.StrategyPackage;
import org.eclipse.emf.ecore.EAnnotation;

/** A named strategy that the model declares, as its changes to the defaults. */
public record Preset(String name, String description, List<Assignment> changes) {
    public static final String DEFAULT = "default";

    public static List<Preset> all() {
        List<Preset> presets = new ArrayList<>();
        for (var preset :
                StrategyPackage.eINSTANCE.getEAnnotation("urn:brume:presets").getDetails()) {
            List<Assignment> changes = new ArrayList<>();
            EAnnotation declared = StrategyPackage.eINSTANCE.getEAnnotation("urn:brume:preset:" + preset.getKey());
            if (declared != null) {
                for (var change : declared.getDetails()) {
                    changes.add(new Assignment(change.getKey(), change.getValue()));
                }
            }
            presets.add(new Preset(preset.getKey(), preset.getValue(), List.copyOf(changes)));
        }
        return presets;
    }

    /** Ignores letter case. */
    public static Optional<Preset> named(String name) {
        for (Preset preset : all()) {
            if (preset.name.equalsIgnoreCase(name)) {
                return Optional.of(preset);
            }
        }
        return Optional.empty();
    }
}
