package org.brume.ppp.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.gnss.attitude.BeidouGeo;
import org.orekit.gnss.attitude.BeidouMeo;
import org.orekit.gnss.attitude.GNSSAttitudeProvider;
import org.orekit.gnss.attitude.GPSBlockIIF;
import org.orekit.gnss.attitude.GPSBlockIIR;
import org.orekit.gnss.attitude.Galileo;
import org.orekit.gnss.attitude.Glonass;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Orekit approximates the ends of a turn, most of all those of GLONASS at noon; hence the tolerances, in degrees. */
class OrekitAttitudeTest {
    private static final AbsoluteDate START = AbsoluteDate.ARBITRARY_EPOCH;
    private static final Frame FRAME = Frame.getRoot();

    private static final class Sun implements ExtendedPositionProvider {
        @Override
        public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
            Vector3D now = theirs(Flight.SUN.inertialAt(date.durationFrom(START)));
            Vector3D next = theirs(Flight.SUN.inertialAt(date.durationFrom(START) + 1));
            return new TimeStampedPVCoordinates(date, now, next.subtract(now));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(
                    date.getField(),
                    getPVCoordinates(date.toAbsoluteDate(), frame).getPosition());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "BLOCK IIR-M, 26560, 1", "BLOCK IIF, 26560, 1", "GLONASS-M, 25510, 4",
        "GALILEO-1, 29600, 1", "BEIDOU-2M, 27906, 0.01", "BEIDOU-2G, 42164, 0.01"
    })
    void theAxesAgreeWhereverTheyAreKnown(String block, double kilometres, double degrees) {
        for (double beta : new double[] {-10, -2.5, -1.2, 1, 1.8, 6, 30}) {
            Flight flight = new Flight(block, kilometres * 1e3, beta);
            PVCoordinates first = new PVCoordinates(theirs(flight.position(0)), theirs(flight.velocity(0)));
            CartesianOrbit orbit = new CartesianOrbit(first, FRAME, START, Earth.GM);
            GNSSAttitudeProvider used = provider(block);
            double largest = 0;
            int compared = 0;
            for (double time = 15_000; time < 50_000; time += 60) {
                // At the end of a GPS turn Orekit's yaw steps by 10 to 26 degrees: too early from a new provider,
                // and back into the turn from a used one. One of the two is always on the published course.
                double apart = Math.min(apart(used, orbit, flight, time), apart(provider(block), orbit, flight, time));
                if (flight.attitude.isKnown(time)) {
                    largest = Math.max(largest, apart);
                    compared++;
                }
            }
            assertTrue(compared > 450);
            assertEquals(0, largest, degrees, "at beta " + beta);
        }
    }

    private static double apart(GNSSAttitudeProvider provider, CartesianOrbit orbit, Flight flight, double time) {
        Vector3D x = provider.getAttitude(orbit, START.shiftedBy(time), FRAME)
                .getRotation()
                .applyInverseTo(Vector3D.PLUS_I);
        return Flight.degreesBetween(
                new Vector3(x.getX(), x.getY(), x.getZ()), flight.axes(time).x());
    }

    private static GNSSAttitudeProvider provider(String block) {
        AbsoluteDate from = AbsoluteDate.PAST_INFINITY;
        AbsoluteDate to = AbsoluteDate.FUTURE_INFINITY;
        Sun sun = new Sun();
        return switch (block) {
            case "BLOCK IIR-M" -> new GPSBlockIIR(GPSBlockIIR.DEFAULT_YAW_RATE, from, to, sun, FRAME);
            case "BLOCK IIF" ->
                new GPSBlockIIF(GPSBlockIIF.DEFAULT_YAW_RATE, GPSBlockIIF.DEFAULT_YAW_BIAS, from, to, sun, FRAME);
            case "GLONASS-M" -> new Glonass(Glonass.DEFAULT_YAW_RATE, from, to, sun, FRAME);
            case "GALILEO-1" -> new Galileo(Galileo.DEFAULT_YAW_RATE, from, to, sun, FRAME);
            case "BEIDOU-2M" -> new BeidouMeo(from, to, sun, FRAME);
            default -> new BeidouGeo(from, to, sun, FRAME);
        };
    }

    private static Vector3D theirs(Vector3 vector) {
        return new Vector3D(vector.x(), vector.y(), vector.z());
    }
}
