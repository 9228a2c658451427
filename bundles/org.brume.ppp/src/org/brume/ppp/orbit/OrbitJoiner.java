package org.brume.ppp.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Robust;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;

/** Joins the orbit files of a day and its neighbours. Where two overlap, the earlier in the list holds. */
final class OrbitJoiner {
    /** How far (s) beyond the day positions can take part in an interpolation. */
    private static final double REACH = 3 * 3600;

    /** A step of this many tabulation intervals is a gap. */
    private static final double GAP = 1.5;

    private record Node(Orbits file, int index, double interval) {}

    private final SortedMap<Double, Node> nodes = new TreeMap<>();

    OrbitJoiner(Epoch midnight, List<Orbits> files) {
        for (int rank = 0; rank < files.size(); rank++) {
            Orbits file = files.get(rank);
            double interval = Robust.interval(file.times());
            for (int i = 0; i < file.times().length; i++) {
                double time = new Epoch(file.times()[i]).secondsSince(midnight);
                if (time >= -REACH
                        && time <= Epoch.SECONDS_PER_DAY + REACH
                        && !spans(files.subList(0, rank), file.times()[i])) {
                    nodes.put(time, new Node(file, i, interval));
                }
            }
        }
    }

    private static boolean spans(List<Orbits> files, long time) {
        for (Orbits file : files) {
            long[] times = file.times();
            if (times.length > 0 && times[0] <= time && time <= times[times.length - 1]) {
                return true;
            }
        }
        return false;
    }

    Orbit orbit(Satellite satellite) {
        double[] times = new double[nodes.size()];
        List<Vector3> positions = new ArrayList<>();
        BitSet breaks = new BitSet();
        double previousInterval = 0;
        for (Map.Entry<Double, Node> entry : nodes.entrySet()) {
            Node node = entry.getValue();
            Orbits.Path path = node.file().paths().get(satellite);
            int i = node.index();
            if (path == null || Double.isNaN(path.x()[i] + path.y()[i] + path.z()[i])) {
                continue;
            }
            int count = positions.size();
            times[count] = entry.getKey();
            positions.add(new Vector3(path.x()[i], path.y()[i], path.z()[i]));
            boolean gap = count > 0
                    && !(times[count] - times[count - 1] <= GAP * Math.max(node.interval(), previousInterval));
            breaks.set(count, gap || path.manoeuvres().get(i));
            previousInterval = node.interval();
        }
        return new Orbit(Arrays.copyOf(times, positions.size()), positions, breaks);
    }
}
