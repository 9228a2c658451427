package org.brume.simulation.network;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.simulation.space.Constellation;

/** Invented receiver antennas, with offsets and patterns of the size that geodetic ones have. */
public enum AntennaType {
    CHOKE_RING(
            new AntennaId("SIM_CHOKERING", AntennaId.NO_RADOME, ""),
            pattern(new Vector3(-0.0004, 0.0008, 0.091), 0.008, 0.0008),
            pattern(new Vector3(0.0002, -0.0003, 0.120), 0.005, -0.0006)),
    PATCH(
            new AntennaId("SIM_PATCH", "DOME", ""),
            pattern(new Vector3(0.0011, 0.0015, 0.066), 0.004, -0.0012),
            pattern(new Vector3(0.0009, -0.0005, 0.058), 0.003, 0.0015));

    private final AntennaId id;
    private final PhasePattern first;
    private final PhasePattern second;

    AntennaType(AntennaId id, PhasePattern first, PhasePattern second) {
        this.id = id;
        this.first = first;
        this.second = second;
    }

    /** Amplitudes (m) of a dip at middle elevations, and of two lobes around the horizon. */
    private static PhasePattern pattern(Vector3 offset, double dip, double lobes) {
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

    public static List<ReceiverAntenna> calibrations() {
        return Stream.of(values())
                .map(type -> type.with(type.first, type.second))
                .toList();
    }

    public AntennaId id() {
        return id;
    }

    /** An antenna with this band's pattern on both carriers: their ionosphere-free combination is that pattern. */
    public ReceiverAntenna onlyAs(Band band) {
        PhasePattern pattern = band.equals(Constellation.CARRIERS.first()) ? first : second;
        return with(pattern, pattern);
    }

    private ReceiverAntenna with(PhasePattern onFirst, PhasePattern onSecond) {
        SortedMap<Band, PhasePattern> patterns = new TreeMap<>();
        patterns.put(Constellation.CARRIERS.first(), onFirst);
        patterns.put(Constellation.CARRIERS.second(), onSecond);
        return new ReceiverAntenna(id, patterns);
    }
}
