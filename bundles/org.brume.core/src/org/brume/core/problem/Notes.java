package org.brume.core.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what a station-day's summary must tell. Repeated entries count once. For use by one thread. */
public final class Notes {
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<String, String> applied = new LinkedHashMap<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();

    public void warn(Problem warning) {
        warnings.add(warning);
    }

    public void warn(String cause, String remedy) {
        warn(Problem.of(cause, remedy));
    }

    /** Records that a model went into the result, with its source or setting. */
    public void applied(String model, String detail) {
        applied.put(model, detail);
    }

    public void skipped(String model, String reason) {
        skipped.put(model, reason);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public Map<String, String> appliedModels() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(applied));
    }

    public Map<String, String> skippedModels() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
    }
}
