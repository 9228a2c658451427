package org.brume.engine.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.api.Parameters;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.file.StrategyWriter;
import org.brume.model.key.Assignment;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Draft;
import org.brume.model.key.Faults;
import org.brume.model.key.Keys;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Hints;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Joins strategies, which name contributions by id alone, with those that are installed. */
public final class Strategies {
    private final Extensions extensions;

    public Strategies(Extensions extensions) {
        this.extensions = extensions;
    }

    /**
     * A valid strategy, with ids and values in their one spelling and every parameter set.
     *
     * @param assignments changes to the preset or file, each as KEY=VALUE
     * @throws ProblemException for the first fault; its remedy lists the others, one to a line
     */
    public Strategy resolve(String nameOrFile, List<String> assignments) {
        return resolve(nameOrFile, List.of(), assignments);
    }

    /** @param layers changes from files, applied one list after the other and before the assignments */
    public Strategy resolve(String nameOrFile, List<List<Assignment>> layers, List<String> assignments) {
        Draft draft = draft(nameOrFile, layers, assignments);
        Faults.refuse(draft.problems());
        complete(draft.strategy());
        return draft.strategy();
    }

    /** All faults of a preset or file, in the order of their lines. One that cannot be read at all throws. */
    public List<Problem> check(String nameOrFile) {
        return draft(nameOrFile, List.of(), List.of()).problems();
    }

    /** The text of a file with every key and every parameter of the chosen contributions. */
    public String text(Strategy strategy) {
        return text(strategy, Map.of());
    }

    /** Like {@link #text}, with help, unit and values above each key. */
    public String commentedText(Strategy strategy) {
        Map<String, List<String>> comments = new HashMap<>();
        for (KeyDescription description : keys()) {
            comments.put(description.key(), List.of(description.help(), description.unitAndValues()));
        }
        return text(strategy, comments);
    }

    /** Every key of the model, each followed by the parameters of what it can choose. */
    public List<KeyDescription> keys() {
        return KeyReference.of(extensions);
    }

    /** @throws ProblemException if the choice is not installed or has a faulty parameter */
    public <T> Chosen<T> chosen(ExtensionPoint<T> point, Choice choice) {
        Contribution<T> contribution = extensions.require(point, choice.getId());
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : contribution.parameters()) {
            values.put(parameter.name(), parameter.defaultValue());
        }
        for (var given : choice.getParameters()) {
            Parameter parameter = declared(contribution, given.getKey());
            values.put(parameter.name(), parameter.domain().readAndCheck(parameter.name(), given.getValue()));
        }
        return new Chosen<>(contribution, new Parameters(values));
    }

    private String text(Strategy strategy, Map<String, List<String>> comments) {
        Strategy copy = EcoreUtil.copy(strategy);
        complete(copy);
        return StrategyWriter.text(copy, comments);
    }

    private Draft draft(String nameOrFile, List<List<Assignment>> layers, List<String> assignments) {
        Draft draft = new Draft(parameterKeys());
        StrategySources.read(nameOrFile, draft);
        for (List<Assignment> layer : layers) {
            draft.apply(layer);
        }
        StrategySources.change(assignments, draft);
        draft.validate();
        for (ChoiceKey key : Keys.choices()) {
            for (Choice choice : key.choices(draft.strategy())) {
                try {
                    Contribution<?> contribution = extensions.require(point(key), choice.getId());
                    checkParameters(key, choice, contribution, draft);
                } catch (ProblemException missing) {
                    draft.report(key.name(), missing.problem());
                }
            }
        }
        return draft;
    }

    private static void checkParameters(ChoiceKey key, Choice choice, Contribution<?> contribution, Draft draft) {
        for (var given : choice.getParameters()) {
            String parameterKey = key.parameterKey(contribution.id(), given.getKey());
            try {
                declared(contribution, given.getKey()).domain().readAndCheck(parameterKey, given.getValue());
            } catch (ProblemException faulty) {
                draft.report(parameterKey, faulty.problem());
            }
        }
    }

    /** Choices that are not installed stay as they are. */
    private void complete(Strategy strategy) {
        for (ChoiceKey key : Keys.choices()) {
            for (Choice choice : key.choices(strategy)) {
                if (extensions.find(point(key), choice.getId()).isPresent()) {
                    Chosen<?> chosen = chosen(point(key), choice);
                    choice.setId(chosen.contribution().id());
                    choice.getParameters().clear();
                    choice.getParameters().putAll(chosen.parameters().values());
                }
            }
        }
    }

    private List<String> parameterKeys() {
        List<String> keys = new ArrayList<>();
        for (ChoiceKey key : Keys.choices()) {
            for (Contribution<?> contribution : extensions.contributions(point(key))) {
                for (Parameter parameter : contribution.parameters()) {
                    keys.add(key.parameterKey(contribution.id(), parameter.name()));
                }
            }
        }
        return keys;
    }

    private static ExtensionPoint<?> point(ChoiceKey key) {
        return ExtensionPoint.withId(key.point());
    }

    private static Parameter declared(Contribution<?> contribution, String name) {
        Optional<Parameter> parameter = contribution.parameter(name);
        if (parameter.isPresent()) {
            return parameter.get();
        }
        List<String> names =
                contribution.parameters().stream().map(Parameter::name).toList();
        throw new ProblemException(
                "the " + contribution.point().noun() + " " + contribution.id() + " has no parameter \"" + name + "\"",
                names.isEmpty() ? "It takes none: leave this one out." : Hints.remedy(name, names));
    }
}
