package org.brume.engine.extension;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** Makes a contribution's object on first use, and remembers it or the failure. */
final class Implementation {
    private final Callable<?> factory;
    private @Nullable Object instance;
    private @Nullable ProblemException failure;

    Implementation(Callable<?> factory) {
        this.factory = factory;
    }

    synchronized <T> T of(Contribution<T> owner) {
        ProblemException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        try {
            if (instance == null) {
                instance = Objects.requireNonNull(factory.call());
            }
            return owner.point().type().cast(instance);
        } catch (Exception | LinkageError thrown) {
            ProblemException unusable = unusable(owner, thrown);
            failure = unusable;
            throw unusable;
        }
    }

    private static ProblemException unusable(Contribution<?> owner, Throwable thrown) {
        Throwable origin = thrown;
        for (Throwable cause = thrown.getCause(); cause != null; cause = cause.getCause()) {
            origin = cause;
        }
        return new ProblemException(
                Problem.of(
                        owner + " cannot be loaded (" + origin + ")",
                        "Choose another " + owner.point().noun() + ", or repair that bundle."),
                thrown);
    }
}
