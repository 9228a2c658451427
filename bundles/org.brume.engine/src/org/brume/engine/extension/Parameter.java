package org.brume.engine.extension;

import org.brume.core.problem.ProblemException;
import org.brume.model.key.ChoiceKey;
import org.brume.model.value.Domain;

/** A parameter that a contribution declares. A faulty name or default is a {@link ProblemException}. */
public record Parameter(String name, Domain domain, String defaultValue, String help) {
    public Parameter {
        if (!ChoiceKey.PARAMETER_NAME.matcher(name).matches()) {
            throw new ProblemException("the parameter name \"" + name + "\" is not only letters and digits", "");
        }
        defaultValue = domain.readAndCheck("the default of " + name, defaultValue);
    }
}
