package org.brume.model.key;

import org.brume.core.problem.ProblemException;
import org.brume.model.strategy.Strategy;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A feature of {@link Strategy} as users see it: a name with a value in text. */
public sealed interface Key permits ValueKey, ChoiceKey {
    EStructuralFeature feature();

    default String name() {
        return feature().getName();
    }

    /** One sentence. */
    String help();

    /** The strategy's value, as it stands in a file. */
    String text(Strategy strategy);

    /** Sets a typed value. One that the model cannot hold is a {@link ProblemException}; ranges are not checked. */
    void assign(Strategy strategy, String typed);

    /** Throws a {@link ProblemException} if the strategy's value is not allowed. */
    void check(Strategy strategy);
}
