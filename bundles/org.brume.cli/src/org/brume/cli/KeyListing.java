package org.brume.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.brume.engine.strategy.KeyDescription;
import org.brume.model.key.Preset;

/** The reference of strategy keys, for a terminal and for the manual. */
final class KeyListing {
    private KeyListing() {}

    static String plain(List<KeyDescription> keys) {
        List<String> entries = new ArrayList<>();
        for (KeyDescription key : keys) {
            String usual = key.presetValues().getOrDefault(Preset.DEFAULT, "");
            StringBuilder head = new StringBuilder(key.key() + " = " + usual);
            key.presetValues().forEach((preset, value) -> {
                if (!value.equals(usual)) {
                    head.append("  (" + preset + ": " + value + ")");
                }
            });
            entries.add(head + "\n    " + key.help() + "\n    " + key.unitAndValues() + "\n");
        }
        return String.join("\n", entries);
    }

    static String markdown(List<KeyDescription> keys) {
        List<String> header = new ArrayList<>(List.of("Key", "Meaning", "Unit", "Values"));
        Preset.all().forEach(preset -> header.add(code(preset.name())));
        StringBuilder table = new StringBuilder(row(header))
                .append("|---".repeat(header.size()))
                .append("|\n");
        for (KeyDescription key : keys) {
            List<String> cells = new ArrayList<>(List.of(code(key.key()), key.help(), key.unit(), key.values()));
            key.presetValues().values().forEach(value -> cells.add(code(value)));
            table.append(row(cells));
        }
        return table.toString();
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }
}
