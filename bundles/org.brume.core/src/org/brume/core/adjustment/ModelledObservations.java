package org.brume.core.adjustment;

import org.brume.core.gnss.Satellite;

/**
 * Screened ionosphere-free phases with the a priori model taken off, one row per observation, ordered by epoch.
 *
 * <p>A row's misclosure is, up to noise: the position correction projected on the direction <em>from</em> the
 * satellite, plus the receiver clock of its epoch, its ambiguity, the zenith delay correction times {@code
 * wetMapping}, and (north gradient · cos azimuth + east gradient · sin azimuth) times {@code gradientMapping}.
 *
 * @param times the epochs in time order, as {@link org.brume.core.time.Epoch#nanos()}. An epoch is the rows that share
 *     a clock, so a time occurs once for each system that has its own
 * @param firstRows the first row of each epoch, then the number of rows
 * @param ambiguity each row's index into {@code ambiguitySigmas}. Rows of one arc share one, and so do arcs whose
 *     difference is known, even at the same epoch
 * @param ambiguitySigmas how far (m) each ambiguity may be from zero: the phases have been levelled to the code
 * @param azimuth rad
 * @param elevation rad
 * @param misclosure observed minus computed, m
 * @param sigma a priori standard deviation, m
 */
public record ModelledObservations(
        long[] times,
        int[] firstRows,
        Satellite[] satellites,
        int[] ambiguity,
        double[] ambiguitySigmas,
        double[] azimuth,
        double[] elevation,
        double[] misclosure,
        double[] sigma,
        double[] wetMapping,
        double[] gradientMapping) {

    /** A table of this size, to be filled. */
    public static ModelledObservations blank(int epochs, int rows, int ambiguities) {
        return new ModelledObservations(
                new long[epochs],
                new int[epochs + 1],
                new Satellite[rows],
                new int[rows],
                new double[ambiguities],
                new double[rows],
                new double[rows],
                new double[rows],
                new double[rows],
                new double[rows],
                new double[rows]);
    }

    public int rowCount() {
        return ambiguity.length;
    }

    /** The same observations under other ambiguities, with the misclosures that go with those. */
    public ModelledObservations withAmbiguities(int[] newAmbiguity, double[] newSigmas, double[] newMisclosure) {
        return new ModelledObservations(
                times,
                firstRows,
                satellites,
                newAmbiguity,
                newSigmas,
                azimuth,
                elevation,
                newMisclosure,
                sigma,
                wetMapping,
                gradientMapping);
    }

    public ModelledObservations withSigma(double[] newSigma) {
        return new ModelledObservations(
                times,
                firstRows,
                satellites,
                ambiguity,
                ambiguitySigmas,
                azimuth,
                elevation,
                misclosure,
                newSigma,
                wetMapping,
                gradientMapping);
    }
}
