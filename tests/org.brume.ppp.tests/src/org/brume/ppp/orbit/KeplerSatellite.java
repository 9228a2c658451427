package org.brume.ppp.orbit;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;

/** A simulated satellite on a Kepler ellipse, whose position is known in closed form at any time of the day. */
public record KeplerSatellite(double eccentricity, double inclination, double node) {
    public static final LocalDate DAY = LocalDate.of(2024, 3, 20);
    public static final Epoch MIDNIGHT = Epoch.startOf(DAY);
    public static final Satellite ID = Satellite.of("G05");
    public static final double SEMI_MAJOR_AXIS = 26_560_000;
    public static final KeplerSatellite TYPICAL = new KeplerSatellite(0.01, Math.toRadians(55), 1);

    public double eccentricAnomaly(double time) {
        double mean = Math.sqrt(Earth.GM / Math.pow(SEMI_MAJOR_AXIS, 3)) * time;
        double anomaly = mean;
        for (int i = 0; i < 20; i++) {
            anomaly = mean + eccentricity * Math.sin(anomaly);
        }
        return anomaly;
    }

    public Vector3 earthFixed(double time) {
        double anomaly = eccentricAnomaly(time);
        double x = SEMI_MAJOR_AXIS * (Math.cos(anomaly) - eccentricity);
        double y = SEMI_MAJOR_AXIS * Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(anomaly);
        return new Vector3(x, y * Math.cos(inclination), y * Math.sin(inclination))
                .rotatedAboutZ(node - Earth.ROTATION_RATE * time);
    }

    /** An SP3 file's content for the day so many days on: every 15 min, with a clock that drifts by 1e-11. */
    public Orbits file(int daysLater) {
        long[] times = new long[96];
        Orbits.Path path = new Orbits.Path(new double[96], new double[96], new double[96], new BitSet());
        double[] clock = new double[96];
        for (int i = 0; i < 96; i++) {
            double time = 86_400.0 * daysLater + 900 * i;
            times[i] = MIDNIGHT.plusSeconds(time).nanos();
            Vector3 position = earthFixed(time);
            path.x()[i] = position.x();
            path.y()[i] = position.y();
            path.z()[i] = position.z();
            clock[i] = 1e-4 + 1e-11 * time;
        }
        return new Orbits(
                "SIM",
                "IGS20",
                times,
                new TreeMap<>(Map.of(ID, path)),
                new Clocks("SIM", times, new TreeMap<>(Map.of(ID, clock))));
    }

    public static Ephemeris ephemeris(Orbits... files) {
        return new Ephemeris(DAY, List.of(files), List.of(files[0].clocks()), List.of());
    }

    public static SatelliteDay day(Orbits... files) {
        return ephemeris(files).of(ID).orElseThrow();
    }
}
