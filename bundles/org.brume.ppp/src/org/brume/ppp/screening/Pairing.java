package org.brume.ppp.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Notes;
import org.brume.core.result.Exclusion;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.model.PatternPair;
import org.brume.ppp.signal.BiasTable;
import org.brume.ppp.signal.Signals;

/** Builds the {@link PhaseTable}: takes the biases off each usable satellite's signals, and combines them. */
public final class Pairing {
    private Pairing() {}

    /** The observations must lie within the day that starts at {@code midnight}. */
    public static PhaseTable pair(
            Observations observations, TrackSelection selection, Epoch midnight, BiasTable biases, Notes notes) {
        int epochs = observations.times().length;
        int[] firstRows = new int[epochs + 1];
        for (TrackSelection.Usable usable : selection.usable) {
            for (int epoch : usable.track().epochs()) {
                firstRows[epoch + 1]++;
            }
        }
        double[] times = new double[epochs];
        for (int epoch = 0; epoch < epochs; epoch++) {
            firstRows[epoch + 1] += firstRows[epoch];
            times[epoch] = (observations.times()[epoch] - midnight.nanos()) / 1e9;
        }
        PhaseTable table = new PhaseTable(times, firstRows, eras(observations), selection.excluded);
        int[] nextRows = firstRows.clone();
        int withCodeBiases = 0;
        for (TrackSelection.Usable usable : selection.usable) {
            SignalBiases delays = SignalBiases.of(usable, times, biases);
            withCodeBiases += delays.anyCode() ? 1 : 0;
            add(usable, delays, table, nextRows);
        }
        long withPhaseBiases = table.links.stream().filter(Link::fixable).count();
        String unfixable = table.links.stream()
                .filter(link -> !link.fixable() && link.system() != GnssSystem.GLONASS)
                .map(Link::signals)
                .distinct()
                .collect(Collectors.joining("; "));
        if (withPhaseBiases > 0 && !unfixable.isEmpty()) {
            notes.skipped("phase biases", "some or all satellites stay float, for lack of biases, on " + unfixable);
        }
        if (withCodeBiases > 0) {
            notes.applied(
                    "satellite biases",
                    "code for " + withCodeBiases + " and phase for " + withPhaseBiases + " of " + table.links.size()
                            + " satellites");
        } else {
            notes.skipped("satellite biases", "none for these signals are among the inputs, or they are switched off");
        }
        return table;
    }

    /**
     * The biases (m) of the two phases and the two codes at each of a track's epochs; zero where there are none.
     *
     * @param complete whether all four are there; phase biases mean nothing without the code's, and are then left zero
     */
    private record SignalBiases(double[][] values, boolean anyCode, boolean complete) {
        static SignalBiases of(TrackSelection.Usable usable, double[] allTimes, BiasTable biases) {
            double[] times = Arrays.stream(usable.track().epochs())
                    .mapToDouble(epoch -> allTimes[epoch])
                    .toArray();
            Satellite satellite = usable.track().satellite();
            List<String> types = usable.signals().types();
            List<Optional<double[]>> absolute = types.stream()
                    .map(type -> biases.absolute(satellite, type, times))
                    .toList();
            // GLONASS satellites differ in wavelength, and other bands than the clocks' have biases that vary in time.
            boolean complete = absolute.stream().allMatch(Optional::isPresent)
                    && usable.signals().preferred()
                    && satellite.system() != GnssSystem.GLONASS;
            double[] none = new double[times.length];
            double[][] values = {none, none, none, none};
            boolean anyCode = false;
            for (int signal = complete ? 0 : 2; signal < values.length; signal++) {
                Optional<double[]> found =
                        complete ? absolute.get(signal) : biases.code(satellite, types.get(signal), times);
                values[signal] = found.orElse(none);
                anyCode |= found.isPresent();
            }
            return new SignalBiases(values, anyCode, complete);
        }
    }

    private static int[] eras(Observations observations) {
        long[] times = observations.times();
        List<Setup> setups = observations.setups();
        int[] eras = new int[times.length];
        int nextSetup = 1;
        for (int epoch = 1; epoch < times.length; epoch++) {
            boolean changed = observations.powerFailures().get(epoch);
            for (; nextSetup < setups.size() && setups.get(nextSetup).from().nanos() <= times[epoch]; nextSetup++) {
                changed = true;
            }
            eras[epoch] = eras[epoch - 1] + (changed ? 1 : 0);
        }
        return eras;
    }

    private static void add(TrackSelection.Usable usable, SignalBiases biases, PhaseTable table, int[] nextRows) {
        int[] epochs = usable.track().epochs();
        int[] rows = new int[epochs.length];
        Signals signals = usable.signals();
        FrequencyPair carriers = FrequencyPair.of(signals.first(), signals.second(), usable.channel());
        table.links.add(new Link(
                usable.satellite(),
                carriers,
                PatternPair.axialOffset(
                        carriers, usable.satellite().antenna().orElseThrow().patterns()),
                signals.toString(),
                usable.channel(),
                biases.complete(),
                rows));
        double[][] delays = biases.values();
        for (int i = 0; i < epochs.length; i++) {
            int row = nextRows[epochs[i]]++;
            rows[i] = row;
            table.epoch[row] = epochs[i];
            table.link[row] = table.links.size() - 1;
            table.addToPhases(
                    row,
                    signals.value(0, i) * carriers.firstWavelength() - delays[0][i],
                    signals.value(1, i) * carriers.secondWavelength() - delays[1][i]);
            double firstCode = signals.value(2, i) - delays[2][i];
            double secondCode = signals.value(3, i) - delays[3][i];
            table.code[row] = carriers.ionosphereFree(firstCode, secondCode);
            table.wideLane[row] -= carriers.narrowLaneMean(firstCode, secondCode);
            if (signals.lostLock(i)) {
                table.slips.set(row);
            }
            double time = table.times[epochs[i]];
            if (!signals.isComplete(i)) {
                table.exclude(row, Exclusion.UNPAIRED);
            } else if (!usable.satellite().orbit().covers(time)) {
                table.exclude(row, Exclusion.NO_ORBIT);
            } else if (Double.isNaN(usable.satellite().clock().at(time))) {
                table.exclude(row, Exclusion.NO_CLOCK);
            }
        }
    }
}
