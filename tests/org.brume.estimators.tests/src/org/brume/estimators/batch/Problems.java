package org.brume.estimators.batch;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/** Small simulated adjustments: satellites on made-up tracks that rise and set, with white or correlated noise. */
public final class Problems {
    public static final long MIDNIGHT = Epoch.startOf(LocalDate.of(2024, 6, 1)).nanos();
    public static final double SIGMA = 0.004;
    public static final TroposphereProcess PROCESS = new TroposphereProcess(0.5, 0.005 / 60, true, 0.01, 0.0005 / 60);
    public static final int SATELLITES = 7;

    private Problems() {}

    public static double zenithDelay(double seconds) {
        return 0.05 + 0.01 * Math.sin(seconds / 9000);
    }

    /** m. */
    public static double ambiguity(int arc) {
        return 0.7 * Math.sin(13.0 * arc);
    }

    /** @param correlation of the noise from one epoch to the next */
    public static Adjustment simulate(long seed, int epochs, int interval, double correlation) {
        return simulate(seed, epochs, interval, correlation, SATELLITES);
    }

    public static Adjustment simulate(long seed, int epochs, int interval, double correlation, int satellites) {
        Random random = new Random(seed);
        int rows = epochs * satellites;
        int arcs = 0;
        ModelledObservations out = ModelledObservations.blank(epochs, rows, 0);
        int[] pass = new int[satellites];
        Arrays.fill(pass, -1);
        int[] arc = new int[satellites];
        double[] noise = new double[satellites];
        for (int epoch = 0; epoch < epochs; epoch++) {
            double time = (double) epoch * interval;
            out.times()[epoch] = MIDNIGHT + (long) time * Epoch.NANOS_PER_SECOND;
            out.firstRows()[epoch + 1] = (epoch + 1) * satellites;
            double clock = random.nextGaussian();
            for (int s = 0; s < satellites; s++) {
                double age = time / 10_000 + (double) s / satellites;
                if (pass[s] != (int) age) {
                    pass[s] = (int) age;
                    arc[s] = arcs++;
                }
                int row = epoch * satellites + s;
                double elevation = 0.15 + (0.6 + 0.1 * (s % 7)) * Math.sin(Math.PI * (age % 1));
                double azimuth = (2.4 * s + 2.8 * age) % (2 * Math.PI);
                noise[s] = correlation * noise[s] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                out.satellites()[row] = new Satellite(s < 32 ? GnssSystem.GPS : GnssSystem.GALILEO, s % 32 + 1);
                out.ambiguity()[row] = arc[s];
                out.azimuth()[row] = azimuth;
                out.elevation()[row] = elevation;
                out.sigma()[row] = SIGMA / Math.sin(elevation);
                out.wetMapping()[row] = 1 / Math.sin(elevation);
                out.gradientMapping()[row] = 1 / (Math.sin(elevation) * Math.tan(elevation));
                // The station is 0.3 m east, 0.2 m south and 0.5 m above its a priori place.
                double position = -Math.cos(elevation) * (0.3 * Math.sin(azimuth) - 0.2 * Math.cos(azimuth))
                        - 0.5 * Math.sin(elevation);
                double gradient = out.gradientMapping()[row] * (0.001 * Math.cos(azimuth) - 0.002 * Math.sin(azimuth));
                out.misclosure()[row] = position
                        + clock
                        + ambiguity(arc[s])
                        + zenithDelay(time) * out.wetMapping()[row]
                        + gradient
                        + noise[s] * out.sigma()[row];
            }
        }
        long[] grid = new long[(int) Math.ceil((epochs - 1) * interval / 300.0) + 1];
        Arrays.setAll(grid, i -> MIDNIGHT + i * 300 * Epoch.NANOS_PER_SECOND);
        double[] sigmas = new double[arcs];
        Arrays.fill(sigmas, 2);
        return new Adjustment(out.withAmbiguities(out.ambiguity(), sigmas, out.misclosure()), PROCESS, grid);
    }
}
