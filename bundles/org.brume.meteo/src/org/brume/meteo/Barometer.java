package org.brume.meteo;

import java.util.Locale;
import java.util.regex.Pattern;
import org.brume.api.Context;
import org.brume.core.problem.ProblemException;
import org.brume.core.weather.WeatherRecords;

/**
 * Where the sensors of one file are, and how good their pressure is. Limits and sigmas are Brume's own estimates.
 *
 * @param depth below the antenna, m
 * @param depthSigma m
 * @param readingSigma Pa
 */
record Barometer(double depth, double depthSigma, double readingSigma) {
    /** Gravity over the gas constant of dry air, K/m. */
    private static final double HYPSOMETRIC_CONSTANT = 9.80665 / 287.05;

    /** Pa. A data sheet's accuracy holds only until the sensor drifts. */
    private static final double BEST_READING_SIGMA = 30;

    private static final double UNSTATED_READING_SIGMA = 50;

    /** m. A stated height farther from the antenna is more often one above sea level than a true one. */
    private static final double PLAUSIBLE_DEPTH = 30;

    /** m. A stated height farther away than this says nothing at all. */
    private static final double CONCEIVABLE_DEPTH = 150;

    private static final double STATED_DEPTH_SIGMA = 1;
    private static final double UNKNOWN_DEPTH_SIGMA = 10;

    private static final Pattern METRES = Pattern.compile("[-+]?\\d{1,3}(\\.\\d*)?");
    private static final String REMEDY =
            "State how many metres it lies below the antenna with --set meteo.rinex.heightBelowAntenna=METRES.";

    static Barometer of(WeatherRecords file, Context context) {
        double readingSigma = file.pressureAccuracy().orElse(0) > 0
                ? Math.max(BEST_READING_SIGMA, file.pressureAccuracy().getAsDouble())
                : UNSTATED_READING_SIGMA;
        String given = context.parameters().text("heightBelowAntenna").strip();
        if (!given.equals("unset")) {
            if (!METRES.matcher(given).matches()) {
                throw new ProblemException(
                        "the barometer's heightBelowAntenna is \"" + given + "\", not a number of metres under 1000",
                        REMEDY);
            }
            return new Barometer(Double.parseDouble(given), STATED_DEPTH_SIGMA, readingSigma);
        }
        if (file.barometerHeight().isEmpty()) {
            context.notes()
                    .warn(
                            "the weather file does not give the barometer's height, so the antenna's is assumed; "
                                    + "10 m make about 0.4 kg/m² of water vapour",
                            REMEDY);
            return new Barometer(0, UNKNOWN_DEPTH_SIGMA, readingSigma);
        }
        double stated = file.barometerHeight().getAsDouble();
        double antenna = context.site().position().ellipsoidalHeight();
        double distance = Math.abs(antenna - stated);
        if (distance <= PLAUSIBLE_DEPTH) {
            return new Barometer(antenna - stated, STATED_DEPTH_SIGMA, readingSigma);
        }
        context.notes()
                .warn(
                        String.format(
                                Locale.ROOT,
                                "the barometer's stated ellipsoidal height of %.1f m is too far "
                                        + "from the antenna's %.1f m, so the antenna's is assumed",
                                stated,
                                antenna),
                        REMEDY);
        return new Barometer(0, distance <= CONCEIVABLE_DEPTH ? distance : UNKNOWN_DEPTH_SIGMA, readingSigma);
    }

    /** The hypsometric equation: Pa at the antenna, from Pa here and K at the antenna. */
    double pressureAtAntenna(double reading, double antennaTemperature) {
        return reading * Math.exp(-HYPSOMETRIC_CONSTANT * depth / Berg.temperature(antennaTemperature, -depth / 2));
    }

    /** The sigma (Pa) of that pressure. */
    double pressureSigma(double pressure, double temperature, double temperatureSigma) {
        double pascalsPerMetre = pressure * HYPSOMETRIC_CONSTANT / temperature;
        return Math.hypot(
                readingSigma, pascalsPerMetre * Math.hypot(depthSigma, depth * temperatureSigma / temperature));
    }
}
