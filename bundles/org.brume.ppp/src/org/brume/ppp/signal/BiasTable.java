package org.brume.ppp.signal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;

/** The satellites' biases of one day, from files of one product. Immutable, and shared by all stations. */
public final class BiasTable {
    /** s; products end their day at 86399 or 86400. */
    private static final double SLACK = 1.5;

    private final Epoch midnight;
    private final boolean referToPhaseCentres;
    private final Map<Satellite, List<Bias>> entries = new HashMap<>();

    /** Of two entries for one signal and time, that of the earlier file holds. */
    public BiasTable(LocalDate day, List<Biases> files) {
        midnight = Epoch.startOf(day);
        referToPhaseCentres = !files.isEmpty() && files.get(0).referToPhaseCentres();
        for (Biases file : files) {
            for (Bias bias : file.entries()) {
                entries.computeIfAbsent(bias.satellite(), key -> new ArrayList<>())
                        .add(bias);
            }
        }
    }

    /** Whether the antennas' offsets belong in the wide lane. */
    public boolean referToPhaseCentres() {
        return referToPhaseCentres;
    }

    /** The observable-specific bias (m) at each time (s since midnight); empty unless there is one for all. */
    public Optional<double[]> absolute(Satellite satellite, String type, double[] times) {
        return series(satellite, type, "", times);
    }

    /** What brings a code to the one that the clocks refer to (m), from either kind of bias. */
    public Optional<double[]> code(Satellite satellite, String type, double[] times) {
        String reference = Signals.referenceCode(new Band(satellite.system(), type.charAt(1) - '0'));
        return absolute(satellite, type, times)
                .or(() -> series(satellite, type, reference, times))
                .or(() -> series(satellite, reference, type, times)
                        .map(values ->
                                Arrays.stream(values).map(value -> -value).toArray()));
    }

    private Optional<double[]> series(Satellite satellite, String type, String otherType, double[] times) {
        double[] values = new double[times.length];
        Arrays.fill(values, Double.NaN);
        int filled = 0;
        for (Bias bias : entries.getOrDefault(satellite, List.of())) {
            if (bias.type().equals(type) && bias.otherType().equals(otherType)) {
                // In doubles, since an open end may lie at the limit of a long.
                double from = ((double) bias.from().nanos() - midnight.nanos()) / 1e9;
                double until = ((double) bias.until().nanos() - midnight.nanos()) / 1e9;
                double end = until >= Epoch.SECONDS_PER_DAY - SLACK ? Double.POSITIVE_INFINITY : until;
                for (int i = 0; i < times.length; i++) {
                    if (Double.isNaN(values[i]) && times[i] >= from && times[i] < end) {
                        values[i] = bias.value();
                        filled++;
                    }
                }
            }
        }
        return filled == times.length ? Optional.of(values) : Optional.empty();
    }
}
