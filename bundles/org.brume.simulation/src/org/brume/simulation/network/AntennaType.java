package org.brume.simulation.network;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.simulation.space.SignalPlan;

/** Invented receiver antennas, with offsets and patterns of the size that geodetic ones have. */
public enum AntennaType {
    CHOKE_RING(
            new AntennaId("SIM_CHOKERING", AntennaId.NO_RADOME, ""),
            new Shape(new Vector3(-0.0004, 0.0008, 0.091), 0.008, 0.0008),
            new Shape(new Vector3(0.0002, -0.0003, 0.120), 0.005, -0.0006)),
    /** Like many older types, it is calibrated for GPS only. */
    PATCH(
            new AntennaId("SIM_PATCH", "DOME", ""),
            new Shape(new Vector3(0.0011, 0.0015, 0.066), 0.004, -0.0012),
            new Shape(new Vector3(0.0009, -0.0005, 0.058), 0.003, 0.0015));

    /** The offset, and the amplitudes of a dip at middle elevations and of two lobes around the horizon, in m. */
    private record Shape(Vector3 offset, double dip, double lobes) {
        Shape toward(Shape other, double share) {
            return new Shape(
                    offset.plus(share, other.offset.minus(offset)),
                    dip + share * (other.dip - dip),
                    lobes + share * (other.lobes - lobes));
        }

        PhasePattern pattern() {
            double step = Math.toRadians(5);
            double[][] variations = new double[360 / 5 + 1][90 / 5 + 1];
            for (int row = 0; row < variations.length; row++) {
                for (int column = 0; column < variations[row].length; column++) {
                    double zenithAngle = column * step;
                    variations[row][column] = -dip * Math.sin(zenithAngle) * Math.sin(2.6 * zenithAngle) * 1.5
                            + lobes * Math.sin(zenithAngle) * Math.sin(2 * row * step + 1);
                }
            }
            return new PhasePattern(offset, 0, step, variations);
        }
    }

    private final AntennaId id;
    private final SortedMap<Band, PhasePattern> patterns = new TreeMap<>();

    /** The shape changes in proportion to the frequency, through those on GPS L1 and L2. */
    AntennaType(AntennaId id, Shape onL1, Shape onL2) {
        this.id = id;
        double first = SignalPlan.GPS.bands().get(0).frequency();
        double second = SignalPlan.GPS.bands().get(1).frequency();
        for (SignalPlan plan : SignalPlan.values()) {
            for (Band band : plan.bands()) {
                patterns.put(
                        band,
                        onL1.toward(onL2, (band.frequency() - first) / (second - first))
                                .pattern());
            }
        }
    }

    /** What is published of each type. */
    public static List<ReceiverAntenna> calibrations() {
        return Stream.of(values()).map(AntennaType::calibration).toList();
    }

    public AntennaId id() {
        return id;
    }

    /** The true pattern, whether it is published or not. */
    public PhasePattern pattern(Band band) {
        return Objects.requireNonNull(patterns.get(band));
    }

    private ReceiverAntenna calibration() {
        SortedMap<Band, PhasePattern> published = new TreeMap<>(patterns);
        published.keySet().removeIf(band -> this == PATCH && band.system() != GnssSystem.GPS);
        return new ReceiverAntenna(id, published);
    }
}
