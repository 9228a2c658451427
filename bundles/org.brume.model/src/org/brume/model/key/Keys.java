package org.brume.model.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.brume.model.strategy.StrategyPackage;
import org.brume.model.value.Domain;
import org.brume.model.value.Numbers;
import org.brume.model.value.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** All keys, as the features and annotations of {@code strategy.ecore} declare them. */
public final class Keys {
    private static final String ANNOTATION = "urn:brume:key";
    private static final List<Key> ALL = fromModel();

    private Keys() {}

    /** In the model's order. */
    public static List<Key> all() {
        return ALL;
    }

    public static List<ChoiceKey> choices() {
        List<ChoiceKey> choices = new ArrayList<>();
        for (Key key : ALL) {
            if (key instanceof ChoiceKey choice) {
                choices.add(choice);
            }
        }
        return choices;
    }

    /** Ignores letter case. */
    public static Optional<Key> named(String name) {
        for (Key key : ALL) {
            if (key.name().equalsIgnoreCase(name)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private static List<Key> fromModel() {
        List<Key> keys = new ArrayList<>();
        for (EStructuralFeature feature : StrategyPackage.Literals.STRATEGY.getEStructuralFeatures()) {
            String help = detail(feature, "help");
            if (feature instanceof EAttribute attribute) {
                keys.add(new ValueKey(attribute, help, domain(attribute)));
            } else if (feature instanceof EReference reference) {
                keys.add(new ChoiceKey(reference, help, detail(feature, "point"), detail(feature, "default")));
            }
        }
        return List.copyOf(keys);
    }

    private static Domain domain(EAttribute attribute) {
        if (attribute.getEAttributeType() instanceof EEnum enumeration) {
            List<String> words = new ArrayList<>();
            for (EEnumLiteral literal : enumeration.getELiterals()) {
                words.add(literal.getLiteral());
            }
            return new Domain.OneOf(words);
        }
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        if (type == boolean.class) {
            return new Domain.Flag();
        }
        if (type == int.class || type == double.class) {
            return numbers(attribute, type == int.class);
        }
        String systems = detail(attribute, "supportedSystems");
        return systems.isEmpty() ? new Domain.Text() : new Systems(systems);
    }

    private static Numbers numbers(EAttribute attribute, boolean whole) {
        boolean minExcluded = !detail(attribute, "above").isEmpty();
        String min = detail(attribute, minExcluded ? "above" : "min");
        String max = detail(attribute, "max");
        return new Numbers(
                whole,
                min.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(min),
                minExcluded,
                max.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(max),
                detail(attribute, "unit"));
    }

    private static String detail(EStructuralFeature feature, String name) {
        return Objects.toString(feature.getEAnnotation(ANNOTATION).getDetails().get(name), "");
    }
}
