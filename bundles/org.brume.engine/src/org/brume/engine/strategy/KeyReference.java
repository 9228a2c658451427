package org.brume.engine.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Draft;
import org.brume.model.key.Key;
import org.brume.model.key.Keys;
import org.brume.model.key.Preset;
import org.brume.model.key.ValueKey;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Domain;

/** Describes every key of the model, each followed by the parameters of what it can choose. */
final class KeyReference {
    private final Extensions extensions;
    private final Map<String, Strategy> presets = new LinkedHashMap<>();
    private final List<KeyDescription> descriptions = new ArrayList<>();

    private KeyReference(Extensions extensions) {
        this.extensions = extensions;
        for (Preset preset : Preset.all()) {
            Draft draft = new Draft(List.of());
            draft.apply(preset.changes());
            presets.put(preset.name(), draft.strategy());
        }
    }

    static List<KeyDescription> of(Extensions extensions) {
        KeyReference reference = new KeyReference(extensions);
        for (Key key : Keys.all()) {
            if (key instanceof ValueKey valueKey) {
                reference.add(key.name(), key.help(), valueKey.domain(), key::text);
            } else if (key instanceof ChoiceKey choiceKey) {
                reference.addChoice(choiceKey);
            }
        }
        return List.copyOf(reference.descriptions);
    }

    private void addChoice(ChoiceKey key) {
        ExtensionPoint<?> point = ExtensionPoint.withId(key.point());
        String ids = String.join(", ", extensions.ids(point));
        String values = ids.isEmpty() ? "none installed" : (key.isList() ? "a list out of " : "one of ") + ids;
        descriptions.add(new KeyDescription(key.name(), key.help(), "", values, presetValues(key::text)));
        for (Contribution<?> contribution : extensions.contributions(point)) {
            for (Parameter parameter : contribution.parameters()) {
                add(
                        key.parameterKey(contribution.id(), parameter.name()),
                        parameter.help(),
                        parameter.domain(),
                        preset -> value(key.choice(preset, contribution.id()), parameter));
            }
        }
    }

    private static String value(Optional<Choice> choice, Parameter parameter) {
        return choice.isPresent() && choice.get().getParameters().containsKey(parameter.name())
                ? choice.get().getParameters().get(parameter.name())
                : parameter.defaultValue();
    }

    private void add(String key, String help, Domain domain, Function<Strategy, String> value) {
        descriptions.add(new KeyDescription(key, help, domain.unit(), domain.description(), presetValues(value)));
    }

    private Map<String, String> presetValues(Function<Strategy, String> value) {
        Map<String, String> values = new LinkedHashMap<>();
        presets.forEach((name, preset) -> values.put(name, value.apply(preset)));
        return Collections.unmodifiableMap(values);
    }
}
