package org.brume.model.value;

import java.util.List;
import java.util.Locale;
import org.brume.core.problem.ProblemException;

/**
 * The values of a key or parameter. Reading is apart from checking, so that a strategy can hold a value that is out of
 * range until someone corrects it. Both throw a {@link ProblemException} that names the key.
 */
public sealed interface Domain permits Numbers, Systems, Domain.Flag, Domain.OneOf, Domain.Text {
    /** The one spelling of a typed value. */
    String read(String key, String typed);

    /** Refuses a value, as {@link #read} spells it, that is of the right type but not allowed. */
    default void check(String key, String value) {}

    /** For people, such as "a number from 1 to 60". */
    String description();

    /** Empty where there is none. */
    default String unit() {
        return "";
    }

    default String readAndCheck(String key, String typed) {
        String value = read(key, typed);
        check(key, value);
        return value;
    }

    /** The usual way to turn a value down. */
    static ProblemException refusal(String key, String typed, String reason, String remedy) {
        return new ProblemException(
                typed.isEmpty() ? key + " has no value" : key + " cannot be \"" + typed + "\": " + reason, remedy);
    }

    record Flag() implements Domain {
        @Override
        public String read(String key, String typed) {
            return switch (typed.toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on" -> "true";
                case "false", "no", "off" -> "false";
                default -> throw refusal(key, typed, "it is a switch", Hints.remedy(typed, List.of("true", "false")));
            };
        }

        @Override
        public String description() {
            return "true or false";
        }
    }

    record OneOf(List<String> words) implements Domain {
        public OneOf {
            words = List.copyOf(words);
        }

        @Override
        public String read(String key, String typed) {
            for (String word : words) {
                if (word.equalsIgnoreCase(typed)) {
                    return word;
                }
            }
            throw refusal(key, typed, "there is no such value", Hints.remedy(typed, words));
        }

        @Override
        public String description() {
            return String.join(" or ", words);
        }
    }

    record Text() implements Domain {
        @Override
        public String read(String key, String typed) {
            if (typed.indexOf('\n') >= 0 || typed.indexOf('\r') >= 0) {
                throw new ProblemException("the value of " + key + " has a line break", "Give it on one line.");
            }
            return typed;
        }

        @Override
        public String description() {
            return "text";
        }
    }
}
