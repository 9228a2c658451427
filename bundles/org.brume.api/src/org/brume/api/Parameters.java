package org.brume.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The values of the parameters that a contribution declares in its {@code plugin.xml}: checked, with defaults filled
 * in, and in the units declared there. Asking for an undeclared one is an {@link IllegalArgumentException}.
 */
public record Parameters(Map<String, String> values) {
    public static final Parameters NONE = new Parameters(Map.of());

    public Parameters {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public String text(String name) {
        if (!values.containsKey(name)) {
            throw new IllegalArgumentException("the parameter " + name + " is not declared");
        }
        return values.get(name);
    }

    public double number(String name) {
        return Double.parseDouble(text(name));
    }

    public int integer(String name) {
        return Integer.parseInt(text(name));
    }

    public boolean flag(String name) {
        return Boolean.parseBoolean(text(name));
    }
}
