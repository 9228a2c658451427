package org.brume.engine.process;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.brume.api.Estimator;
import org.brume.api.Exporter;
import org.brume.api.MappingFunction;
import org.brume.api.MeteoSource;
import org.brume.api.ZenithModel;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.gnss.GnssSystem;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.strategy.Chosen;
import org.brume.engine.strategy.Strategies;
import org.brume.model.strategy.Attitude;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.MissingAntenna;
import org.brume.model.strategy.Strategy;
import org.brume.ppp.ElevationWeighting;
import org.brume.ppp.GradientMapping;
import org.brume.ppp.PppSettings;
import org.brume.ppp.screening.ClockGroups;
import org.brume.ppp.screening.PhaseScreening;
import org.brume.vapour.Conversion;
import org.brume.vapour.VapourRetrieval;

/**
 * A strategy in the form that the science bundles take: SI units, and its choices joined with their contributions.
 *
 * @param text of the strategy file
 */
record Recipe(
        PppSettings positioning,
        Chosen<ZenithModel> zenithModel,
        List<Chosen<MappingFunction>> mapping,
        List<Chosen<MeteoSource>> aprioriMeteo,
        Chosen<Estimator> estimator,
        List<Chosen<MeteoSource>> meteo,
        VapourRetrieval retrieval,
        String conversion,
        List<Chosen<Exporter>> exporters,
        String text) {

    private static final double MILLIMETRE = 1e-3;
    private static final double MILLIMETRE_PER_ROOT_HOUR = MILLIMETRE / 60;

    /** The sigma (m) of coordinates that are held. */
    private static final double HELD = 1e-5;

    static Recipe of(Strategy strategy, Strategies strategies) {
        Conversion conversion =
                switch (strategy.getConversion()) {
                    case BEVIS -> new Conversion.Bevis();
                    case CONSTANT -> new Conversion.Constant(strategy.getInverseFactor());
                };
        String conversionNote =
                switch (strategy.getConversion()) {
                    case BEVIS -> "mean temperature after Bevis et al. (1992)";
                    case CONSTANT -> "wet delay over " + strategy.getInverseFactor();
                };
        return new Recipe(
                positioning(strategy),
                strategies.chosen(ExtensionPoint.ZENITH_MODELS, strategy.getZenithModel()),
                chosen(strategies, ExtensionPoint.MAPPING_FUNCTIONS, strategy.getMapping()),
                chosen(strategies, ExtensionPoint.METEO_SOURCES, strategy.getAprioriMeteo()),
                strategies.chosen(ExtensionPoint.ESTIMATORS, strategy.getEstimator()),
                chosen(strategies, ExtensionPoint.METEO_SOURCES, strategy.getMeteo()),
                new VapourRetrieval(conversion, strategy.getSmoothing() * 60),
                conversionNote,
                chosen(strategies, ExtensionPoint.EXPORTERS, strategy.getExporters()),
                strategies.text(strategy));
    }

    /** Every key of the strategy file with its value. */
    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String line : text.split("\n")) {
            int equals = line.indexOf('=');
            if (equals > 0 && !line.startsWith("#")) {
                values.put(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            }
        }
        return values;
    }

    private static <T> List<Chosen<T>> chosen(Strategies strategies, ExtensionPoint<T> point, List<Choice> choices) {
        List<Chosen<T>> chosen = new ArrayList<>();
        for (Choice choice : choices) {
            chosen.add(strategies.chosen(point, choice));
        }
        return chosen;
    }

    private static PppSettings positioning(Strategy strategy) {
        Set<GnssSystem> systems = EnumSet.noneOf(GnssSystem.class);
        for (char letter : strategy.getSystems().toCharArray()) {
            systems.add(GnssSystem.ofLetter(letter).orElseThrow());
        }
        Set<PppSettings.Effect> effects = EnumSet.allOf(PppSettings.Effect.class);
        effects.removeIf(effect -> !isOn(effect, strategy));
        return new PppSettings(
                systems,
                Math.toRadians(strategy.getMask()),
                new PhaseScreening.Limits(
                        strategy.getInterval(),
                        strategy.getMinimumArc(),
                        strategy.getMaximumGap(),
                        strategy.isRepairSlips(),
                        switch (strategy.getSystemClocks()) {
                            case SEPARATE -> ClockGroups.SEPARATE;
                            case COMMON -> ClockGroups.COMMON;
                        }),
                strategy.getPhaseSigma() * MILLIMETRE,
                switch (strategy.getWeighting()) {
                    case EQUAL -> ElevationWeighting.EQUAL;
                    case SINE -> ElevationWeighting.SINE;
                    case SINE_SQUARED -> ElevationWeighting.SINE_SQUARED;
                },
                strategy.getMissingAntenna() == MissingAntenna.WARN,
                effects,
                new TroposphereProcess(
                        strategy.getZenithSigma() * MILLIMETRE,
                        strategy.getZenithNoise() * MILLIMETRE_PER_ROOT_HOUR,
                        strategy.isGradients(),
                        strategy.getGradientSigma() * MILLIMETRE,
                        strategy.getGradientNoise() * MILLIMETRE_PER_ROOT_HOUR),
                strategy.getSigmaFloor() * MILLIMETRE,
                switch (strategy.getGradientMapping()) {
                    case TILTING -> GradientMapping.TILTING;
                    case CHEN_HERRING -> GradientMapping.CHEN_HERRING;
                },
                switch (strategy.getAmbiguities()) {
                    case FLOAT -> PppSettings.AmbiguityMode.FLOAT;
                    case AUTO -> PppSettings.AmbiguityMode.AUTO;
                    case FIXED -> PppSettings.AmbiguityMode.FIXED;
                },
                switch (strategy.getCoordinates()) {
                    case FREE -> OptionalDouble.empty();
                    case CONSTRAINED -> OptionalDouble.of(strategy.getCoordinateSigma() * MILLIMETRE);
                    case FIXED -> OptionalDouble.of(HELD);
                },
                switch (strategy.getMidnight()) {
                    case NONE -> PppSettings.DayJoining.NONE;
                    case STACK -> PppSettings.DayJoining.STACK;
                    case OVERLAP -> PppSettings.DayJoining.OVERLAP;
                },
                strategy.getOverlap() * 3600.0);
    }

    private static boolean isOn(PppSettings.Effect effect, Strategy strategy) {
        return switch (effect) {
            case BIASES -> strategy.isBiases();
            case YAW_LAWS -> strategy.getAttitude() == Attitude.LAWS;
            case WIND_UP -> strategy.isWindUp();
            case SOLID_TIDE -> strategy.isSolidTide();
            case POLE_TIDE -> strategy.isPoleTide();
            case OCEAN_LOADING -> strategy.isOceanLoading();
        };
    }
}
