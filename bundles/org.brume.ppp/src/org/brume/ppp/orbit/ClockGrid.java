package org.brume.ppp.orbit;

import java.util.Arrays;
import java.util.List;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Robust;
import org.brume.core.product.Clocks;
import org.brume.core.time.Epoch;

/** The epochs at which a day has satellite clocks, joined from files of one product. The first file of a list holds. */
public final class ClockGrid {
    /** Clocks are sparse above this spacing (s): between records they then err by centimetres. */
    private static final double DENSE_INTERVAL = 30.5;

    private final List<Clocks> files;
    private final long[] nanos;
    private final double[] times;
    private final double interval;

    ClockGrid(Epoch midnight, List<Clocks> files) {
        this.files = files;
        long[] all = new long[0];
        for (Clocks file : files) {
            all = Arrays.copyOf(all, all.length + file.times().length);
            System.arraycopy(file.times(), 0, all, all.length - file.times().length, file.times().length);
        }
        Arrays.sort(all);
        int count = 0;
        for (long time : all) {
            long sinceMidnight = time - midnight.nanos();
            if (sinceMidnight >= 0 && sinceMidnight <= Epoch.NANOS_PER_DAY && (count == 0 || all[count - 1] != time)) {
                all[count++] = time;
            }
        }
        nanos = Arrays.copyOf(all, count);
        times = new double[count];
        for (int i = 0; i < count; i++) {
            times[i] = (nanos[i] - midnight.nanos()) / 1e9;
        }
        interval = Robust.interval(nanos);
    }

    /** The usual spacing, s. */
    public double interval() {
        return interval;
    }

    public boolean isSparse() {
        return isSparse(interval);
    }

    /** @param interval s */
    public static boolean isSparse(double interval) {
        return interval > DENSE_INTERVAL;
    }

    /** The epochs, s. */
    public double[] times() {
        return times.clone();
    }

    SatelliteClock clock(Satellite satellite) {
        double[] offsets = new double[times.length];
        Arrays.fill(offsets, Double.NaN);
        for (Clocks file : files) {
            double[] values = file.offsets().get(satellite);
            int index = 0;
            for (int i = 0; values != null && i < values.length; i++) {
                while (index < nanos.length && nanos[index] < file.times()[i]) {
                    index++;
                }
                if (index < nanos.length && nanos[index] == file.times()[i] && Double.isNaN(offsets[index])) {
                    offsets[index] = values[i];
                }
            }
        }
        return new SatelliteClock(times, offsets, interval);
    }
}
