package org.brume.model.key;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.brume.model.file.StrategyWriter;
import org.brume.model.strategy.Strategy;
import org.brume.model.strategy.StrategyPackage;
import org.brume.model.value.Numbers;
import org.eclipse.emf.common.util.Diagnostic;
import org.junit.jupiter.api.Test;

class KeysTest {
    private final Draft draft = new Draft(List.of());

    @Test
    void everyKeyHasOneSentenceOfHelp() {
        for (Key key : Keys.all()) {
            assertTrue(key.help().matches("[A-Z][^.]+\\."), key.name());
        }
    }

    @Test
    void everyNumberHasALowerBound() {
        for (Key key : Keys.all()) {
            if (key instanceof ValueKey value && value.domain() instanceof Numbers numbers) {
                assertTrue(numbers.min() >= 0, key.name());
            }
        }
    }

    @Test
    void everyPresetIsValid() {
        assertEquals(
                List.of("default", "classic"),
                Preset.all().stream().map(Preset::name).toList());
        for (Preset preset : Preset.all()) {
            Draft fresh = new Draft(List.of());
            fresh.apply(preset.changes());
            fresh.validate();
            assertEquals(List.of(), fresh.problems());
        }
    }

    @Test
    void classicStaysAsPublishedWhenDefaultsChange() {
        draft.apply(Preset.named("classic").orElseThrow().changes());
        assertEquals("""
                format = 1
                systems = G
                systemClocks = separate
                mask = 10
                interval = 30
                minimumArc = 10
                maximumGap = 180
                repairSlips = true
                biases = true
                phaseSigma = 6
                weighting = sine-squared
                missingAntenna = fail
                attitude = laws
                windUp = true
                solidTide = true
                poleTide = true
                oceanLoading = true
                zenithModel = saastamoinen
                zenithModel.saastamoinen.form = dry-unscaled
                mapping = niell
                aprioriMeteo = standard
                estimator = batch
                estimator.batch.zenithSpacing = 60
                estimator.batch.gradientSpacing = 1440
                estimator.batch.interleave = true
                estimator.batch.reweight = false
                estimator.batch.loops = 6
                ambiguities = float
                coordinates = free
                coordinateSigma = 3
                midnight = stack
                overlap = 3
                zenithSigma = 500
                zenithNoise = 10
                sigmaFloor = 1.5
                gradients = true
                gradientMapping = tilting
                gradientSigma = 10
                gradientNoise = 0.3
                stacking = none
                meteo = rinex,standard
                conversion = constant
                inverseFactor = 6.3
                smoothing = 5
                exporters = csv
                """, StrategyWriter.text(draft.strategy(), Map.of()));
    }

    @Test
    void theDiagnosticianFindsEditsThatBypassParsing() {
        Strategy strategy = draft.strategy();
        assertEquals(
                Diagnostic.OK,
                StrategyValidator.diagnostician().validate(strategy).getSeverity());
        strategy.setSystems("GS");
        strategy.setMask(Double.NaN);
        strategy.setZenithModel(null);
        strategy.setGradientNoise(0);
        strategy.getMeteo().clear();
        Diagnostic result = StrategyValidator.diagnostician().validate(strategy);
        assertEquals(Diagnostic.ERROR, result.getSeverity());
        assertEquals(
                StrategyPackage.Literals.STRATEGY__MASK,
                result.getChildren().get(1).getData().get(1));
        assertEquals(
                List.of("systems", "mask", "zenithModel", "gradientNoise", "meteo"),
                List.copyOf(StrategyValidator.faults(strategy).keySet()));
    }
}
