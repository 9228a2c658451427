package org.brume.model.key;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Spelling;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;
import org.brume.model.strategy.StrategyFactory;
import org.brume.model.value.Domain;
import org.brume.model.value.Hints;

/** A strategy being put together: starts as the preset {@code default}, and collects faults with their places. */
public final class Draft {
    private final Strategy strategy = StrategyFactory.eINSTANCE.createStrategy();
    private final List<String> parameterKeys;
    private final Map<String, Assignment> origins = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Problem> problems = new ArrayList<>();

    /** @param parameterKeys the keys of installed contributions' parameters, used only to word remedies */
    public Draft(List<String> parameterKeys) {
        this.parameterKeys = List.copyOf(parameterKeys);
        for (ChoiceKey key : Keys.choices()) {
            key.assign(strategy, key.defaultIds());
        }
    }

    public Strategy strategy() {
        return strategy;
    }

    /** In the order of their lines, then those that have none. */
    public List<Problem> problems() {
        List<Problem> sorted = new ArrayList<>(problems);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparingInt(problem -> problem.line() > 0 ? problem.line() : Integer.MAX_VALUE));
        }
        return sorted;
    }

    /** Parameters are set last, so that they may stand before the choice that they belong to. */
    public void apply(List<Assignment> assignments) {
        List<Assignment> parameters = new ArrayList<>();
        for (Assignment assignment : assignments) {
            if (assignment.key().contains(".")) {
                parameters.add(assignment);
            } else {
                apply(assignment);
            }
        }
        for (Assignment parameter : parameters) {
            apply(parameter);
        }
    }

    public void report(Problem problem) {
        problems.add(problem);
    }

    /** Reports a problem at the place where a key got its value. */
    public void report(String key, Problem problem) {
        report(origins.getOrDefault(key, new Assignment(key, "")).locate(problem));
    }

    /** Reports what the model's own validation finds. */
    public void validate() {
        for (var fault : StrategyValidator.faults(strategy).entrySet()) {
            report(fault.getKey(), fault.getValue());
        }
    }

    private void apply(Assignment assignment) {
        try {
            String[] parts = assignment.key().split("\\.", -1);
            Optional<Key> key = Keys.named(parts[0]);
            if (parts.length == 1 && key.isPresent()) {
                key.get().assign(strategy, assignment.value());
            } else if (parts.length == 3 && key.isPresent() && key.get() instanceof ChoiceKey choiceKey) {
                setParameter(choiceKey, parts[1], parts[2], assignment);
            } else {
                throw unknownKey(assignment.key());
            }
            origins.put(assignment.key(), assignment);
        } catch (ProblemException refused) {
            report(assignment.locate(refused.problem()));
        }
    }

    private void setParameter(ChoiceKey key, String id, String name, Assignment assignment) {
        if (!ChoiceKey.PARAMETER_NAME.matcher(name).matches()) {
            throw unknownKey(assignment.key());
        }
        Optional<Choice> choice = key.choice(strategy, id);
        if (choice.isEmpty()) {
            throw notChosen(key, id, assignment.key());
        }
        String value = new Domain.Text().read(assignment.key(), assignment.value());
        for (var parameter : choice.get().getParameters()) {
            if (name.equalsIgnoreCase(parameter.getKey())) {
                parameter.setValue(value);
                return;
            }
        }
        choice.get().getParameters().put(name, value);
    }

    private ProblemException notChosen(ChoiceKey key, String id, String typed) {
        String remedy = (key.isList() ? "Add " + id + " to " + key.name() : "Set " + key.name() + " to " + id)
                + ", or leave this parameter out.";
        String nearest = Spelling.nearest(typed, parameterKeys).orElse(typed);
        return new ProblemException(
                typed + " is a parameter of " + id + ", but " + key.name() + " is " + key.text(strategy),
                nearest.equalsIgnoreCase(typed) ? remedy : "Did you mean " + nearest + "? If not: " + remedy);
    }

    private ProblemException unknownKey(String typed) {
        List<String> names = new ArrayList<>();
        for (Key key : Keys.all()) {
            names.add(key.name());
        }
        names.addAll(parameterKeys);
        return new ProblemException("there is no key \"" + typed + "\"", Hints.remedy(typed, names));
    }
}
