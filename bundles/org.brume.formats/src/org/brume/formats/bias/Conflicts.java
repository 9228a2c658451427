package org.brume.formats.bias;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.core.product.Bias;
import org.brume.formats.text.Source;

/** Finds signals that have two different biases at one time. */
final class Conflicts {
    private Conflicts() {}

    /** The entries in their order, without all those of such signals: nothing tells which value is right. */
    static List<Bias> leaveOut(List<Bias> entries, Source source, Consumer<Problem> warnings) {
        Map<String, List<Bias>> bySignal = new HashMap<>();
        Map<String, Long> ends = new HashMap<>();
        Set<String> conflicting = new TreeSet<>();
        for (Bias entry : entries) {
            String signal = signal(entry);
            List<Bias> earlier = bySignal.computeIfAbsent(signal, key -> new ArrayList<>());
            long end = ends.getOrDefault(signal, Long.MIN_VALUE);
            // Entries in the order of time need no search.
            if (entry.from().nanos() < end && earlier.stream().anyMatch(other -> conflict(entry, other))) {
                conflicting.add(signal);
            }
            earlier.add(entry);
            ends.put(signal, Math.max(end, entry.until().nanos()));
        }
        if (conflicting.isEmpty()) {
            return List.copyOf(entries);
        }
        String cause = "signals with two different biases at one time are left out: " + String.join(", ", conflicting);
        warnings.accept(new Problem(source.name(), 0, cause, "Remove the wrong entries."));
        return entries.stream()
                .filter(entry -> !conflicting.contains(signal(entry)))
                .toList();
    }

    private static boolean conflict(Bias first, Bias second) {
        return first.value() != second.value()
                && first.from().compareTo(second.until()) < 0
                && second.from().compareTo(first.until()) < 0;
    }

    private static String signal(Bias bias) {
        return signal(bias.satellite(), bias.type(), bias.otherType());
    }

    /** Such as "G07 C1C" or "G07 C1W-C1C". */
    static String signal(Satellite satellite, String type, String otherType) {
        return satellite + " " + type + (otherType.isEmpty() ? "" : "-" + otherType);
    }
}
