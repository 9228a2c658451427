package org.brume.model.key;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.strategy.Strategy;
import org.brume.model.strategy.StrategyPackage;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.jspecify.annotations.Nullable;

/**
 * Checks a strategy against the ranges in the model; whether its choices are installed is not known here. The data of
 * each diagnostic are the strategy, the feature and a {@link Problem}.
 */
public final class StrategyValidator implements EValidator {
    private static final String SOURCE = "org.brume.model";

    public static Diagnostician diagnostician() {
        EValidator.Registry validators = new EValidatorRegistryImpl();
        validators.put(StrategyPackage.eINSTANCE, new StrategyValidator());
        return new Diagnostician(validators);
    }

    /** What is wrong with the strategy, by key. */
    public static Map<String, Problem> faults(Strategy strategy) {
        BasicDiagnostic result = new BasicDiagnostic();
        diagnostician().validate(strategy, result);
        Map<String, Problem> faults = new LinkedHashMap<>();
        for (Diagnostic fault : result.getChildren()) {
            List<?> data = fault.getData();
            faults.put(((EStructuralFeature) data.get(1)).getName(), (Problem) data.get(2));
        }
        return faults;
    }

    @Override
    public boolean validate(
            @Nullable EObject object, @Nullable DiagnosticChain diagnostics, @Nullable Map<Object, Object> context) {
        return !(object instanceof Strategy strategy) || validateKeys(strategy, diagnostics);
    }

    @Override
    public boolean validate(
            @Nullable EClass type,
            @Nullable EObject object,
            @Nullable DiagnosticChain diagnostics,
            @Nullable Map<Object, Object> context) {
        return validate(object, diagnostics, context);
    }

    /** Ranges belong to features, not to their data types. */
    @Override
    public boolean validate(
            @Nullable EDataType type,
            @Nullable Object value,
            @Nullable DiagnosticChain diagnostics,
            @Nullable Map<Object, Object> context) {
        return true;
    }

    private static boolean validateKeys(Strategy strategy, @Nullable DiagnosticChain diagnostics) {
        boolean valid = true;
        for (Key key : Keys.all()) {
            try {
                key.check(strategy);
            } catch (ProblemException refused) {
                valid = false;
                if (diagnostics != null) {
                    Object[] data = {strategy, key.feature(), refused.problem()};
                    diagnostics.add(new BasicDiagnostic(Diagnostic.ERROR, SOURCE, 0, refused.getMessage(), data));
                }
            }
        }
        return valid;
    }
}
