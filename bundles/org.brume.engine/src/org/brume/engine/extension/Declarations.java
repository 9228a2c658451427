package org.brume.engine.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.brume.core.problem.ProblemException;
import org.brume.model.key.ChoiceKey;
import org.brume.model.value.Domain;
import org.brume.model.value.Numbers;
import org.eclipse.core.runtime.IConfigurationElement;

/** Reads elements of {@code plugin.xml} and holds them to the schemas, which the registry does not do. */
final class Declarations {
    private static final Set<String> PARAMETER_ATTRIBUTES =
            Set.of("name", "type", "default", "help", "unit", "min", "max", "choices");

    private Declarations() {}

    /** @throws ProblemException with the fault as its cause */
    static <T> Contribution<T> contribution(ExtensionPoint<T> point, IConfigurationElement element) {
        requireName(element, point.element());
        String id = required(element, "id");
        if (!ChoiceKey.ID.matcher(id).matches()) {
            throw fault("its id is not only letters, digits and hyphens");
        }
        required(element, "class");
        List<Parameter> parameters = new ArrayList<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (IConfigurationElement child : element.getChildren()) {
            Parameter parameter = parameter(child);
            if (!names.add(parameter.name())) {
                throw fault("the parameter " + parameter.name() + " is declared twice");
            }
            parameters.add(parameter);
        }
        return new Contribution<>(
                point,
                id,
                required(element, "label"),
                required(element, "reference"),
                element.getContributor().getName(),
                parameters,
                () -> element.createExecutableExtension("class"));
    }

    /** Empty where the attribute is missing. */
    static String optional(IConfigurationElement element, String attribute) {
        return Objects.toString(element.getAttribute(attribute), "").strip();
    }

    private static Parameter parameter(IConfigurationElement element) {
        requireName(element, "parameter");
        String name = required(element, "name");
        for (String attribute : element.getAttributeNames()) {
            // A misspelt bound or unit would otherwise vanish.
            if (!PARAMETER_ATTRIBUTES.contains(attribute)) {
                throw fault("the parameter " + name + " has the unknown attribute " + attribute);
            }
        }
        if (element.getAttribute("default") == null) {
            throw fault("the parameter " + name + " has no default");
        }
        return new Parameter(name, domain(element, name), optional(element, "default"), required(element, "help"));
    }

    private static Domain domain(IConfigurationElement element, String name) {
        String type = required(element, "type");
        return switch (type) {
            case "number" -> numbers(element, name, false);
            case "integer" -> numbers(element, name, true);
            case "boolean" -> new Domain.Flag();
            case "choice" ->
                new Domain.OneOf(List.of(required(element, "choices").split("\\s*,\\s*")));
            case "text" -> new Domain.Text();
            default -> throw fault("the parameter " + name + " has the unknown type " + type);
        };
    }

    private static Numbers numbers(IConfigurationElement element, String name, boolean whole) {
        Numbers any = new Numbers(whole, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, "");
        String min = optional(element, "min");
        String max = optional(element, "max");
        return new Numbers(
                whole,
                min.isEmpty() ? any.min() : Double.parseDouble(any.read("the min of " + name, min)),
                false,
                max.isEmpty() ? any.max() : Double.parseDouble(any.read("the max of " + name, max)),
                optional(element, "unit"));
    }

    private static void requireName(IConfigurationElement element, String name) {
        if (!element.getName().equals(name)) {
            throw fault("<" + element.getName() + "> stands where <" + name + "> belongs");
        }
    }

    private static String required(IConfigurationElement element, String attribute) {
        String value = optional(element, attribute);
        if (value.isEmpty()) {
            throw fault("<" + element.getName() + "> lacks the attribute " + attribute);
        }
        return value;
    }

    private static ProblemException fault(String cause) {
        return new ProblemException(cause, "");
    }
}
