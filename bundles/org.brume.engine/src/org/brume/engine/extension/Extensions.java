package org.brume.engine.extension;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.value.Hints;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The usable contributions, and why the others are not. Of several with one id none is usable, for otherwise the order
 * of installation would decide which model goes into a result.
 */
public final class Extensions {
    private final List<Contribution<?>> usable = new ArrayList<>();
    private final List<Rejection> rejections;

    private record Rejection(ExtensionPoint<?> point, String id, Problem problem) {}

    /** For use without a registry. */
    public Extensions(List<Contribution<?>> contributions) {
        this(contributions, List.of());
    }

    private Extensions(List<Contribution<?>> contributions, List<Rejection> broken) {
        rejections = new ArrayList<>(broken);
        Map<String, List<Contribution<?>>> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Contribution<?> contribution : contributions) {
            byId.computeIfAbsent(contribution.point().name() + " " + contribution.id(), id -> new ArrayList<>())
                    .add(contribution);
        }
        for (List<Contribution<?>> namesakes : byId.values()) {
            if (namesakes.size() == 1) {
                usable.add(namesakes.get(0));
            } else {
                rejections.add(duplicate(namesakes));
            }
        }
    }

    /** Reads the declarations of all installed bundles, without loading any of their classes. */
    public static Extensions fromRegistry() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null) {
            throw new IllegalStateException("the extension registry is not running");
        }
        return from(registry);
    }

    static Extensions from(IExtensionRegistry registry) {
        List<Contribution<?>> contributions = new ArrayList<>();
        List<Rejection> broken = new ArrayList<>();
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            for (IConfigurationElement element : registry.getConfigurationElementsFor(point.id())) {
                try {
                    contributions.add(Declarations.contribution(point, element));
                } catch (ProblemException fault) {
                    broken.add(broken(point, element, fault.problem()));
                }
            }
        }
        return new Extensions(contributions, broken);
    }

    /** Sorted by id. */
    public <T> List<Contribution<T>> contributions(ExtensionPoint<T> point) {
        List<Contribution<T>> found = new ArrayList<>();
        for (Contribution<?> contribution : usable) {
            if (contribution.point().name().equals(point.name())) {
                found.add(new Contribution<>(point, contribution));
            }
        }
        return found;
    }

    /** Ignores letter case. */
    public <T> Optional<Contribution<T>> find(ExtensionPoint<T> point, String id) {
        for (Contribution<T> contribution : contributions(point)) {
            if (contribution.id().equalsIgnoreCase(id)) {
                return Optional.of(contribution);
            }
        }
        return Optional.empty();
    }

    /** Like {@link #find}, but a {@link ProblemException} says why there is none. */
    public <T> Contribution<T> require(ExtensionPoint<T> point, String id) {
        Optional<Contribution<T>> found = find(point, id);
        if (found.isPresent()) {
            return found.get();
        }
        for (Rejection rejection : rejections) {
            if (rejection.point().equals(point) && rejection.id().equalsIgnoreCase(id)) {
                throw new ProblemException(rejection.problem());
            }
        }
        throw new ProblemException("no " + point.noun() + " \"" + id + "\" is installed", Hints.remedy(id, ids(point)));
    }

    public List<String> ids(ExtensionPoint<?> point) {
        List<String> ids = new ArrayList<>();
        for (Contribution<?> contribution : contributions(point)) {
            ids.add(contribution.id());
        }
        return ids;
    }

    /** The contributions that were left out, each named with its bundle. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Rejection rejection : rejections) {
            problems.add(rejection.problem());
        }
        return problems;
    }

    private static Rejection broken(ExtensionPoint<?> point, IConfigurationElement element, Problem fault) {
        String id = Declarations.optional(element, "id");
        String cause = "the " + point.noun() + " \"" + id + "\" of the bundle "
                + element.getContributor().getName() + " is left out: " + fault.cause();
        return new Rejection(point, id, Problem.of(cause, "Correct that bundle's plugin.xml."));
    }

    private static Rejection duplicate(List<Contribution<?>> namesakes) {
        List<String> bundles = new ArrayList<>();
        for (Contribution<?> namesake : namesakes) {
            bundles.add(namesake.bundle());
        }
        Collections.sort(bundles);
        Contribution<?> first = namesakes.get(0);
        String cause = "the " + first.point().noun() + " \"" + first.id() + "\" is left out: it is declared by "
                + String.join(" and by ", bundles);
        return new Rejection(
                first.point(), first.id(), Problem.of(cause, "Remove the added bundle, or change the id in it."));
    }
}
