package org.brume.model.key;

import java.util.Objects;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Domain;
import org.brume.model.value.Numbers;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A key with a plain value. */
public record ValueKey(EAttribute feature, String help, Domain domain) implements Key {
    @Override
    public String text(Strategy strategy) {
        Object value = strategy.eGet(feature);
        return value instanceof Double number ? Numbers.text(number) : Objects.toString(value, "");
    }

    @Override
    public void assign(Strategy strategy, String typed) {
        strategy.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), domain.read(name(), typed)));
    }

    @Override
    public void check(Strategy strategy) {
        domain.readAndCheck(name(), text(strategy));
    }
}
