package org.brume.engine.extension;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.brume.core.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** What one bundle offers at an extension point. Its class is not loaded before {@link #instance} is called. */
public final class Contribution<T> {
    private final ExtensionPoint<T> point;
    private final String id;
    private final String label;
    private final String reference;
    private final String bundle;
    private final List<Parameter> parameters;
    private final Implementation implementation;

    /** @param factory makes the implementation; it is called at most once */
    public Contribution(
            ExtensionPoint<T> point,
            String id,
            String label,
            String reference,
            String bundle,
            List<Parameter> parameters,
            Callable<?> factory) {
        this.point = point;
        this.id = id;
        this.label = label;
        this.reference = reference;
        this.bundle = bundle;
        this.parameters = List.copyOf(parameters);
        this.implementation = new Implementation(factory);
    }

    /** The same contribution, with the type of its point restored. */
    Contribution(ExtensionPoint<T> point, Contribution<?> untyped) {
        this.point = point;
        this.id = untyped.id;
        this.label = untyped.label;
        this.reference = untyped.reference;
        this.bundle = untyped.bundle;
        this.parameters = untyped.parameters;
        this.implementation = untyped.implementation;
    }

    public ExtensionPoint<T> point() {
        return point;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** The literature to cite. */
    public String reference() {
        return reference;
    }

    /** The symbolic name of the bundle that declares it. */
    public String bundle() {
        return bundle;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Ignores letter case. */
    public Optional<Parameter> parameter(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equalsIgnoreCase(name)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** The one instance, which all threads share; or, each time, the same {@link ProblemException}. */
    public T instance() {
        return implementation.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contribution<?> contribution && implementation == contribution.implementation;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    /** For messages, such as "the estimator batch of the bundle org.brume.estimators". */
    @Override
    public String toString() {
        return "the " + point.noun() + " " + id + " of the bundle " + bundle;
    }
}
