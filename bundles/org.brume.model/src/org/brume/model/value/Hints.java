package org.brume.model.value;

import java.util.Collection;
import java.util.Optional;
import org.brume.core.problem.Spelling;

/** Words the remedy for a name that is not known. */
public final class Hints {
    private static final int SHORT_LIST = 12;

    private Hints() {}

    /** Names the nearest candidate and, where they are few, all of them. */
    public static String remedy(String typed, Collection<String> candidates) {
        Optional<String> nearest = Spelling.nearest(typed, candidates);
        if (nearest.isEmpty()) {
            return "There is none to choose from.";
        }
        String question = "Did you mean " + nearest.get() + "?";
        if (candidates.size() == 1) {
            return question + " There is no other.";
        }
        return candidates.size() > SHORT_LIST
                ? question
                : question + " Choose from: " + String.join(", ", candidates) + ".";
    }
}
