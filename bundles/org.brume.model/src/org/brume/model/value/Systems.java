package org.brume.model.value;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.brume.core.gnss.GnssSystem;

/** Sets of satellite systems, written as their RINEX letters; only the supported ones pass the check. */
public record Systems(String supported) implements Domain {
    @Override
    public String read(String key, String typed) {
        if (typed.isEmpty()) {
            throw Domain.refusal(key, typed, "", remedy());
        }
        Set<GnssSystem> systems = EnumSet.noneOf(GnssSystem.class);
        for (char letter : typed.toUpperCase(Locale.ROOT).toCharArray()) {
            systems.add(GnssSystem.ofLetter(letter)
                    .orElseThrow(() ->
                            Domain.refusal(key, typed, "\"" + letter + "\" is not the letter of a system", remedy())));
        }
        StringBuilder letters = new StringBuilder();
        for (GnssSystem system : systems) {
            letters.append(system.letter());
        }
        return letters.toString();
    }

    @Override
    public void check(String key, String value) {
        for (GnssSystem system : GnssSystem.values()) {
            if (value.indexOf(system.letter()) >= 0 && supported.indexOf(system.letter()) < 0) {
                throw Domain.refusal(key, value, system.label() + " is not supported yet", remedy());
            }
        }
    }

    @Override
    public String description() {
        List<String> systems = new ArrayList<>();
        for (GnssSystem system : GnssSystem.values()) {
            if (supported.indexOf(system.letter()) >= 0) {
                systems.add(system.letter() + " (" + system.label() + ")");
            }
        }
        return (systems.size() > 1 ? "letters out of " : "") + String.join(", ", systems);
    }

    private String remedy() {
        return "Give " + description() + ".";
    }
}
