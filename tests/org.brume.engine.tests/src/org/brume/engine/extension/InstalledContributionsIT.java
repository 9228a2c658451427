package org.brume.engine.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.brume.engine.strategy.Chosen;
import org.brume.engine.strategy.Strategies;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Keys;
import org.brume.model.key.Preset;
import org.brume.model.strategy.Strategy;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps the real registry, inside OSGi. */
class InstalledContributionsIT {
    private final Extensions extensions = Extensions.fromRegistry();
    private final Strategies strategies = new Strategies(extensions);

    @Test
    void everyDeclarationIsCompleteAndUnique() {
        assertEquals(List.of(), extensions.problems());
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            assertFalse(extensions.contributions(point).isEmpty(), point.name());
        }
    }

    @TestFactory
    List<DynamicTest> everyContributionCanBeChosenAndLoaded() {
        List<DynamicTest> tests = new ArrayList<>();
        for (ChoiceKey key : Keys.choices()) {
            ExtensionPoint<?> point = ExtensionPoint.withId(key.point());
            for (String id : extensions.ids(point)) {
                tests.add(DynamicTest.dynamicTest(key.name() + "=" + id, () -> assertUsable(key, point, id)));
            }
        }
        return tests;
    }

    @Test
    void everyPresetResolvesAndReadsBack(@TempDir Path folder) throws IOException {
        for (Preset preset : Preset.all()) {
            Strategy strategy = strategies.resolve(preset.name(), List.of());
            Path file = Files.writeString(folder.resolve(preset.name() + ".brume"), strategies.commentedText(strategy));
            assertEquals(strategies.text(strategy), strategies.text(strategies.resolve(file.toString(), List.of())));
        }
    }

    private void assertUsable(ChoiceKey key, ExtensionPoint<?> point, String id) {
        Strategy strategy = strategies.resolve(Preset.DEFAULT, List.of(key.name() + "=" + id));
        Chosen<?> chosen = strategies.chosen(point, key.choices(strategy).get(0));
        assertTrue(point.type().isInstance(chosen.contribution().instance()));
        for (Parameter parameter : chosen.contribution().parameters()) {
            assertEquals(parameter.defaultValue(), chosen.parameters().text(parameter.name()));
        }
    }
}
