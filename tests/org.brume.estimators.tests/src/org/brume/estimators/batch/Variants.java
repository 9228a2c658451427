package org.brume.estimators.batch;

import static org.brume.estimators.batch.Problems.MIDNIGHT;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/** Ways to make a simulated adjustment harder. */
public final class Variants {
    private Variants() {}

    /** Output times from the first to the last, in s after midnight. */
    public static Adjustment withOutput(Adjustment given, int first, int last, int spacing) {
        long[] times = new long[(last - first) / spacing + 1];
        Arrays.setAll(times, i -> MIDNIGHT + (first + i * spacing) * Epoch.NANOS_PER_SECOND);
        return new Adjustment(given.observations(), given.troposphere(), times, given.priors(), given.settled());
    }

    public static Adjustment withProcess(Adjustment given, TroposphereProcess process) {
        return new Adjustment(given.observations(), process, given.outputTimes(), given.priors(), given.settled());
    }

    public static Adjustment withAmbiguitySigma(Adjustment given, double sigma) {
        ModelledObservations all = given.observations();
        double[] sigmas = new double[all.ambiguitySigmas().length];
        Arrays.fill(sigmas, sigma);
        return given.with(all.withAmbiguities(all.ambiguity(), sigmas, all.misclosure()));
    }

    /** Only some epochs, by their index; ambiguities keep their numbers, even those left without rows. */
    public static Adjustment withEpochs(Adjustment given, IntPredicate kept) {
        ModelledObservations all = given.observations();
        int[] epochs = IntStream.range(0, all.times().length).filter(kept).toArray();
        int[] firstRows = new int[epochs.length + 1];
        for (int i = 0; i < epochs.length; i++) {
            firstRows[i + 1] = firstRows[i] + all.firstRows()[epochs[i] + 1] - all.firstRows()[epochs[i]];
        }
        int[] rows = Arrays.stream(epochs)
                .flatMap(epoch -> IntStream.range(all.firstRows()[epoch], all.firstRows()[epoch + 1]))
                .toArray();
        return given.with(new ModelledObservations(
                Arrays.stream(epochs).mapToLong(epoch -> all.times()[epoch]).toArray(),
                firstRows,
                Arrays.stream(rows).mapToObj(row -> all.satellites()[row]).toArray(Satellite[]::new),
                Arrays.stream(rows).map(row -> all.ambiguity()[row]).toArray(),
                all.ambiguitySigmas(),
                pick(all.azimuth(), rows),
                pick(all.elevation(), rows),
                pick(all.misclosure(), rows),
                pick(all.sigma(), rows),
                pick(all.wetMapping(), rows),
                pick(all.gradientMapping(), rows)));
    }

    /** Each row under the ambiguity that a function of the row names, out of so many. The misclosures stay. */
    public static Adjustment withAmbiguities(Adjustment given, int count, IntUnaryOperator byRow) {
        ModelledObservations all = given.observations();
        double[] sigmas = new double[count];
        Arrays.setAll(sigmas, i -> 1 + i % 3);
        int[] ambiguity = IntStream.range(0, all.rowCount()).map(byRow).toArray();
        return given.with(all.withAmbiguities(ambiguity, sigmas, all.misclosure()));
    }

    private static double[] pick(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }
}
