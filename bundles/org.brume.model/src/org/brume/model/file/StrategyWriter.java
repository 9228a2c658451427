package org.brume.model.file;

import java.util.List;
import java.util.Map;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Key;
import org.brume.model.key.Keys;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;

/** Writes a strategy with every key, so that a later change of a default cannot alter it. */
public final class StrategyWriter {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, List<String>> comments;

    private StrategyWriter(Map<String, List<String>> comments) {
        this.comments = comments;
    }

    /** @param comments by key, the lines to put above it */
    public static String text(Strategy strategy, Map<String, List<String>> comments) {
        StrategyWriter writer = new StrategyWriter(comments);
        writer.entry(FileKind.STRATEGY.formatKey, Integer.toString(FileKind.FORMAT));
        for (Key key : Keys.all()) {
            writer.entry(key.name(), key.text(strategy));
            if (key instanceof ChoiceKey choiceKey) {
                writer.parameters(choiceKey, strategy);
            }
        }
        return writer.text.toString();
    }

    private void parameters(ChoiceKey key, Strategy strategy) {
        for (Choice choice : key.choices(strategy)) {
            for (var parameter : choice.getParameters()) {
                entry(key.parameterKey(choice.getId(), parameter.getKey()), parameter.getValue());
            }
        }
    }

    private void entry(String key, String value) {
        List<String> comment = comments.getOrDefault(key, List.of());
        if (!comment.isEmpty()) {
            text.append("\n# ").append(String.join("\n# ", comment)).append('\n');
        }
        text.append(TypedText.line(key, value));
    }
}
