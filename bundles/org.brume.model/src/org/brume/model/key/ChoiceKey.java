package org.brume.model.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.Strategy;
import org.brume.model.strategy.StrategyFactory;
import org.brume.model.value.Domain;
import org.eclipse.emf.ecore.EReference;

/**
 * A key that chooses one contribution, or a list of them, by id. Ids and parameter names are kept as typed and
 * compared without regard to case.
 *
 * @param point the full id of the extension point that it draws on
 * @param defaultIds its value in the preset {@code default}
 */
public record ChoiceKey(EReference feature, String help, String point, String defaultIds) implements Key {
    public static final Pattern ID = Pattern.compile("[A-Za-z0-9-]+");
    public static final Pattern PARAMETER_NAME = Pattern.compile("[A-Za-z0-9]+");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\h]+");

    public boolean isList() {
        return feature.isMany();
    }

    public String parameterKey(String id, String parameter) {
        return name() + "." + id + "." + parameter;
    }

    public List<Choice> choices(Strategy strategy) {
        Object value = strategy.eGet(feature);
        List<Choice> choices = new ArrayList<>();
        if (value instanceof List<?> list) {
            for (Object element : list) {
                if (element instanceof Choice choice) {
                    choices.add(choice);
                }
            }
        } else if (value instanceof Choice choice) {
            choices.add(choice);
        }
        return choices;
    }

    public Optional<Choice> choice(Strategy strategy, String id) {
        for (Choice choice : choices(strategy)) {
            if (id.equalsIgnoreCase(choice.getId())) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }

    @Override
    public String text(Strategy strategy) {
        return String.join(",", ids(strategy));
    }

    /** A choice whose id stays keeps its parameters. */
    @Override
    public void assign(Strategy strategy, String typed) {
        List<String> ids = new ArrayList<>(List.of(SEPARATOR.split(typed)));
        ids.removeAll(List.of(""));
        checkIds(ids, typed);
        List<Choice> choices = new ArrayList<>();
        for (String id : ids) {
            Choice choice = choice(strategy, id).orElse(StrategyFactory.eINSTANCE.createChoice());
            choice.setId(id);
            choices.add(choice);
        }
        strategy.eSet(feature, isList() ? choices : choices.get(0));
    }

    @Override
    public void check(Strategy strategy) {
        checkIds(ids(strategy), text(strategy));
    }

    private List<String> ids(Strategy strategy) {
        List<String> ids = new ArrayList<>();
        for (Choice choice : choices(strategy)) {
            ids.add(Objects.toString(choice.getId(), ""));
        }
        return ids;
    }

    private void checkIds(List<String> ids, String typed) {
        String remedy = isList() ? "Give one id or several, such as " : "Give one id, such as ";
        remedy += defaultIds + ".";
        if (ids.isEmpty() || (ids.size() > 1 && !isList())) {
            throw Domain.refusal(name(), typed, "it is not one id", remedy);
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String id : ids) {
            if (!ID.matcher(id).matches()) {
                throw Domain.refusal(name(), typed, "an id has only letters, digits and hyphens", remedy);
            }
            if (!seen.add(id)) {
                throw Domain.refusal(name(), typed, id + " is listed twice", "Remove one of them.");
            }
        }
    }
}
