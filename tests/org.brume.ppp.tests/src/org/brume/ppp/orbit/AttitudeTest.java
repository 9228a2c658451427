package org.brume.ppp.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Collections;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Vector3;
import org.brume.ppp.attitude.YawLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttitudeTest {
    /** Calculated by hand from each publication's formula. Negative times are before the passage. */
    @ParameterizedTest
    @CsvSource({
        // 90 + (90 - atan(tan 2 / sin 10)) cos(2 pi 707 / 5656), at 707 s after the start, 1408 s before midnight
        "GALILEO-2, 29600, 2, -701, -145.6",
        // The same with 6 degrees and an eighth of 3090 s, from 774 s before
        "BEIDOU-3M-CAST, 27906, 2, -388, -140.6",
        // And an eighth of 5740 s, from 1440 s before
        "BEIDOU-3I, 42164, -2, -722, 140.6",
        // 7.44 degrees on, the Sun is lifted half way: atan((sin 1 + sin 2) / 2 / 0.1294)
        "GALILEO-1, 29600, -1, 1047, 11.4",
        // 30 degrees on: atan(tan 3 / sin 30)
        "BEIDOU-3M-SECM, 27906, 1, 3872, -6.0",
        // 90 - 0.055 * 600
        "QZSS-2I, 42164, 1, 600, -57.0",
        "BEIDOU-2M, 27906, 2, 0, 0",
        "BEIDOU-2G, 42164, 30, 0, 0"
    })
    void theYawFollowsThePublishedLaw(String block, double kilometres, double beta, double after, double yaw) {
        Flight flight = new Flight(block, kilometres * 1e3, beta);
        assertTrue(flight.attitude.isKnown(Flight.MIDNIGHT + after));
        assertEquals(yaw, flight.yaw(Flight.MIDNIGHT + after), 0.15);
    }

    /** A step would let the wind-up unwrap the wrong way. The fastest law turns by 2.5 degrees in 10 s. */
    @ParameterizedTest
    @CsvSource({
        "GPS_II, 26560",
        "GPS_IIR, 26560",
        "GPS_IIF, 26560",
        "GPS_III, 26560",
        "GLONASS_M, 25510",
        "GALILEO_IOV, 29600",
        "GALILEO_FOC, 29600",
        "BEIDOU_2, 27906",
        "BEIDOU_3_CAST_MEO, 27906",
        "BEIDOU_3_IGSO, 42164",
        "BEIDOU_3_SECM, 27906",
        "QZS_2, 42164",
        "ORBIT_NORMAL, 42164",
        "NONE, 26560"
    })
    void aKnownYawIsContinuous(YawLaw law, double kilometres) {
        for (double beta : new double[] {-13, -4, -2.2, -1, -0.2, 0, 0.2, 1.9, 2.9, 5.5, 14}) {
            Flight flight = new Flight(law, kilometres * 1e3, beta, 0);
            double largest = 0;
            for (double time = 0; time < 86_400; time += 10) {
                if (flight.attitude.isKnown(time) && flight.attitude.isKnown(time + 10)) {
                    double step = Math.IEEEremainder(flight.yaw(time + 10) - flight.yaw(time), 360);
                    largest = Math.max(largest, Math.abs(step));
                }
            }
            assertEquals(0, largest, 2.55, "at beta " + beta);
        }
    }

    /** The penumbra of 14.2 degrees takes 57 min; half a turn at 0.2 degrees a second takes up to 15. */
    @Test
    void eclipsesAndTurnsAreKnownButNotNominal() {
        Flight flight = new Flight("BLOCK IIR-M", Flight.GPS, 0.15);
        assertEquals(57, minutesWithout(flight.attitude::isNominal, Flight.MIDNIGHT), 1);
        assertEquals(14, minutesWithout(flight.attitude::isNominal, flight.noon()), 1);
        assertEquals(0, minutesWithout(flight.attitude::isKnown, Flight.MIDNIGHT));
        assertEquals(0, minutesWithout(flight.attitude::isKnown, flight.noon()));
    }

    /** Ten degrees off the plane, the penumbra takes 40 min. */
    @ParameterizedTest
    @ValueSource(strings = {"BLOCK IIA", "GLONASS-K1", ""})
    void withoutALawTheShadowAndHalfAnHourAreUnknown(String block) {
        Flight flight = new Flight(block, Flight.GPS, 10);
        assertEquals(40 + 30, minutesWithout(flight.attitude::isKnown, Flight.MIDNIGHT), 1);
        assertEquals(0, minutesWithout(flight.attitude::isKnown, flight.noon()));
    }

    @ParameterizedTest
    @CsvSource({
        "BLOCK IIF, -0.7, false",
        "BLOCK IIF, -3, false",
        "BLOCK IIA, 5, false",
        "BLOCK IIIA, 3, false",
        "BLOCK IIR-A, 0.2, true",
        "BLOCK IIR-A, 0.05, false",
        "GLONASS-K1, 3, false"
    })
    void aNoonTurnIsKnownOnlyWhereItsLawCanBeTrusted(String block, double beta, boolean known) {
        Flight flight = new Flight(block, Flight.GPS, beta);
        assertEquals(known, flight.attitude.isKnown(flight.noon()));
        assertFalse(flight.attitude.isNominal(flight.noon()));
    }

    @ParameterizedTest
    @CsvSource({
        "BEIDOU-2I, C008, 2, true", "BEIDOU-2I, C008, 4, false", "BEIDOU-2I, C008, 6, true",
        "BEIDOU-2I, C017, 2, false", "QZSS, J001, 19, false", "QZSS, J001, 23, true"
    })
    void aModeIsNominalOnlyWhereItIsCertain(String block, String vehicle, double beta, boolean certain) {
        Flight flight = new Flight(YawLaw.of(block, vehicle), Flight.GEOSYNCHRONOUS, beta, 0);
        assertEquals(certain, flight.attitude.isKnown(40_000));
        assertEquals(certain, flight.attitude.isNominal(40_000));
    }

    @Test
    void aTurnThatBeganBeforeTheOrbitsTableIsFollowed() {
        Flight whole = new Flight(YawLaw.GPS_IIF, Flight.GPS, 2, 0);
        Flight late = new Flight(YawLaw.GPS_IIF, Flight.GPS, 2, Flight.MIDNIGHT + 300);
        assertEquals(whole.yaw(Flight.MIDNIGHT + 400), late.yaw(Flight.MIDNIGHT + 400), 0.01);
    }

    @Test
    void aHighSunLeavesTheWholeDayNominal() {
        Flight flight = new Flight("", Flight.GPS, 15);
        assertTrue(IntStream.range(0, 1440).allMatch(minute -> flight.attitude.isNominal(60.0 * minute)));
    }

    @Test
    void aGeostationarySatelliteWithoutALawIsNeverKnown() {
        double[] times = IntStream.range(0, 97).mapToDouble(i -> 900.0 * i).toArray();
        Orbit fixed = new Orbit(times, Collections.nCopies(97, new Vector3(Flight.GEOSYNCHRONOUS, 0, 0)), new BitSet());
        assertTrue(fixed.isGeostationary());
        assertFalse(new Attitude(fixed, YawLaw.NONE, Flight.SUN).isKnown(20_000));
        assertFalse(new Flight("", Flight.GEOSYNCHRONOUS, 0).orbit.isGeostationary(), "inclined by 23 degrees");
    }

    private static double minutesWithout(DoublePredicate property, double around) {
        return IntStream.range(-600, 600)
                        .filter(i -> !property.test(around + 10 * i))
                        .count()
                / 6.0;
    }
}
