package org.brume.ppp.screening;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;
import org.brume.ppp.model.FrequencyPair;

/** The four observation types that are used for one satellite. */
record Signals(
        FrequencyPair carriers,
        List<String> types,
        Measurements phase1,
        Measurements phase2,
        Measurements code1,
        Measurements code2) {

    /** A later type is preferred only if the earlier has less than this share of its values. */
    private static final double ENOUGH = 0.9;

    /** Types in order of preference, from RINEX 3 and 2 alike: first those that the clock products refer to. */
    private record Priority(FrequencyPair carriers, String phase1, String phase2, String code1, String code2) {}

    private static final Map<GnssSystem, Priority> PRIORITIES = Map.of(
            GnssSystem.GPS,
            new Priority(
                    FrequencyPair.of(new Band(GnssSystem.GPS, 1), new Band(GnssSystem.GPS, 2)),
                    "L1C L1 L1W L1P L1Y L1X L1L L1S",
                    "L2W L2 L2P L2Y L2D L2L L2X L2S L2C",
                    "C1W P1 C1P C1Y C1C C1 C1X C1L C1S",
                    "C2W P2 C2P C2Y C2D C2L C2X C2S C2C C2"));

    /** Empty if the track lacks code or phase on one of its system's two carriers. */
    static Optional<Signals> choose(Track track) {
        Priority priority = PRIORITIES.get(track.satellite().system());
        if (priority == null) {
            return Optional.empty();
        }
        List<String> types = List.of(
                best(track, priority.phase1()),
                best(track, priority.phase2()),
                best(track, priority.code1()),
                best(track, priority.code2()));
        if (types.contains("")) {
            return Optional.empty();
        }
        Map<String, Measurements> all = track.measurements();
        return Optional.of(new Signals(
                priority.carriers(),
                types,
                all.get(types.get(0)),
                all.get(types.get(1)),
                all.get(types.get(2)),
                all.get(types.get(3))));
    }

    private static String best(Track track, String candidates) {
        String best = "";
        int bestCount = 0;
        for (String type : candidates.split(" ")) {
            Measurements measurements = track.measurements().get(type);
            int count = measurements == null ? 0 : countValues(measurements.values());
            if (bestCount < ENOUGH * count) {
                best = type;
                bestCount = count;
            }
        }
        return best;
    }

    private static int countValues(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    boolean isComplete(int i) {
        return !Double.isNaN(phase1.values()[i] + phase2.values()[i] + code1.values()[i] + code2.values()[i]);
    }

    boolean lostLock(int i) {
        return ((phase1.lossOfLock()[i] | phase2.lossOfLock()[i]) & 1) != 0;
    }
}
