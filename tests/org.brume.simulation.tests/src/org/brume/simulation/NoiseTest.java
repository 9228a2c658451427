package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Track;
import org.brume.ppp.model.FrequencyPair;
import org.brume.simulation.space.Day;
import org.junit.jupiter.api.Test;

class NoiseTest {
    private static final FrequencyPair CARRIERS =
            FrequencyPair.of(new Band(GnssSystem.GPS, 1), new Band(GnssSystem.GPS, 2));
    private static final Scenario FLAWLESS = scenario(0);
    private static final Campaign WITHOUT = Campaign.of(FLAWLESS, 2);

    @Test
    void correlatedNoiseLastsForMinutesAndDoesNotRepeat() {
        Campaign noisy = Campaign.of(FLAWLESS.withCorrelated(1), 2);
        double[] first = errors(noisy, "2024153");
        double[] second = errors(noisy, "2024154");
        assertEquals(0.92, correlation(first, first, 1), 0.04);
        assertEquals(0.45, correlation(first, first, 10), 0.15);
        assertEquals(0, correlation(first, first, 120), 0.15);
        assertEquals(0, correlation(first, second, 0), 0.15);
        assertEquals(0, correlation(second, first, 8), 0.15);
    }

    @Test
    void typicalPhaseErrorsAreSixToNineMillimetres() {
        double[] errors = errors(Campaign.of(scenario(1), 2), "2024153");
        assertEquals(0.0075, Math.sqrt(meanProduct(errors, errors, 0)), 0.0015);
    }

    private static Scenario scenario(double errors) {
        return new Scenario(7, 1, 2, LocalDate.of(2024, 6, 1), errors, errors, 0, 0).withSession(0, 8);
    }

    /** Of the ionosphere-free phase in m, by satellite and then epoch; NaN where there is none. */
    private static double[] errors(Campaign campaign, String day) {
        double[] errors = new double[32 * Day.EPOCHS];
        Arrays.fill(errors, Double.NaN);
        List<Track> exact = WITHOUT.observations("SM0100XXX_U_" + day).tracks();
        List<Track> tracks = campaign.observations("SM0100XXX_U_" + day).tracks();
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            for (int row = 0; row < track.epochs().length; row++) {
                errors[track.satellite().number() * Day.EPOCHS + track.epochs()[row]] =
                        phase(track, row) - phase(exact.get(i), row);
            }
        }
        return errors;
    }

    private static double phase(Track track, int row) {
        return CARRIERS.ionosphereFree(
                track.measurements().get("L1C").values()[row] * CARRIERS.firstWavelength(),
                track.measurements().get("L2W").values()[row] * CARRIERS.secondWavelength());
    }

    private static double correlation(double[] one, double[] other, int lag) {
        return meanProduct(one, other, lag) / meanProduct(one, one, 0);
    }

    private static double meanProduct(double[] one, double[] other, int lag) {
        return IntStream.range(lag, one.length)
                .mapToDouble(i -> one[i - lag] * other[i])
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }
}
