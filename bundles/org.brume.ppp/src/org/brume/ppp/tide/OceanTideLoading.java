package org.brume.ppp.tide;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.OceanLoading;
import org.brume.core.time.Epoch;

/**
 * Loading by the ocean tides: IERS Conventions (2010), section 7.1.2. As in the IERS program HARDISP, the response to
 * eleven main tides is interpolated to 342 harmonics; unlike there, they are summed afresh for each time (see NOTICE).
 */
public final class OceanTideLoading {
    private static final double[][] HARMONICS = TidalPotential.HARMONICS;
    private static final int BANDS = 3;

    private final Response up;
    private final Response west;
    private final Response south;

    public OceanTideLoading(OceanLoading coefficients) {
        up = Response.of(coefficients.amplitudes()[0], coefficients.phaseLags()[0]);
        west = Response.of(coefficients.amplitudes()[1], coefficients.phaseLags()[1]);
        south = Response.of(coefficients.amplitudes()[2], coefficients.phaseLags()[2]);
    }

    /** East, north and up (m) to add to the station's position. */
    public Vector3 displacement(Epoch time) {
        DoodsonArguments arguments = DoodsonArguments.at(time);
        double[] cos = new double[HARMONICS.length];
        double[] sin = new double[HARMONICS.length];
        for (int i = 0; i < HARMONICS.length; i++) {
            // Phase lags refer to the equilibrium tide, which leads the argument by 180°, 90° or 0°, by band.
            double phase = arguments.phase(HARMONICS[i]) + Math.PI * (1 - HARMONICS[i][0] / 2);
            cos[i] = Math.cos(phase);
            sin[i] = Math.sin(phase);
        }
        return new Vector3(-west.sum(cos, sin), -south.sum(cos, sin), up.sum(cos, sin));
    }

    /** One component's amplitudes (m) of the cosine and the sine of each harmonic's phase. */
    private record Response(double[] inPhase, double[] lagging) {
        static Response of(double[] amplitudes, double[] lags) {
            return new Response(
                    spread(tide -> amplitudes[tide.ordinal()] * Math.cos(lags[tide.ordinal()])),
                    spread(tide -> amplitudes[tide.ordinal()] * Math.sin(lags[tide.ordinal()])));
        }

        private static double[] spread(ToDoubleFunction<MainTide> amplitude) {
            double[] amplitudes = new double[HARMONICS.length];
            for (int band = 0; band < BANDS; band++) {
                List<MainTide> tides = MainTide.inBand(band);
                AdmittanceCurve admittance = new AdmittanceCurve(
                        tides.stream().mapToDouble(MainTide::cyclesPerDay).toArray(),
                        tides.stream()
                                .mapToDouble(tide -> amplitude.applyAsDouble(tide) / tide.potential())
                                .toArray());
                for (int i = 0; i < HARMONICS.length; i++) {
                    double[] harmonic = HARMONICS[i];
                    if (harmonic[0] == band) {
                        amplitudes[i] = harmonic[TidalPotential.AMPLITUDE]
                                * admittance.at(DoodsonArguments.RATES.phase(harmonic));
                    }
                }
            }
            return amplitudes;
        }

        double sum(double[] cos, double[] sin) {
            double sum = 0;
            for (int i = 0; i < cos.length; i++) {
                sum += inPhase[i] * cos[i] + lagging[i] * sin[i];
            }
            return sum;
        }
    }
}
