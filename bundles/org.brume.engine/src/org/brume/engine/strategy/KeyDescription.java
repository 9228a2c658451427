package org.brume.engine.strategy;

import java.util.Map;

/**
 * A key or parameter, for the reference and for comments in files.
 *
 * @param unit empty where there is none
 * @param values what it may be, in words
 * @param presetValues by preset, in the presets' order; for a parameter, the value it has once its owner is chosen
 */
public record KeyDescription(String key, String help, String unit, String values, Map<String, String> presetValues) {
    /** Unit and values as sentences. */
    public String unitAndValues() {
        return (unit.isEmpty() ? "" : "Unit: " + unit + ". ") + "Values: " + values + ".";
    }
}
