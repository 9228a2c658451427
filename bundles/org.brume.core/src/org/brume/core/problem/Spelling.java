package org.brume.core.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant to type. */
public final class Spelling {
    private Spelling() {}

    /** The candidate with the fewest edits from the word, ignoring case; the first of equals. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingDouble(candidate -> remoteness(typed, candidate.toLowerCase(Locale.ROOT))));
    }

    /** Edits per letter, so that short candidates have no advantage; one word inside the other counts as near. */
    private static double remoteness(String typed, String candidate) {
        double share = (double) edits(typed, candidate) / Math.max(1, Math.max(typed.length(), candidate.length()));
        return candidate.contains(typed) || typed.contains(candidate) ? share / 2 : share;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String first, String second) {
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[first.length()][second.length()];
    }
}
