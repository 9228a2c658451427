package org.brume.ppp.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;

/**
 * The four observations that are used for one satellite: phase on both bands, then code on both.
 *
 * @param types their names in RINEX 3
 * @param preferred whether the bands are those that clock and bias products refer to
 */
public record Signals(Band first, Band second, boolean preferred, List<String> types, List<Measurements> measurements) {
    /** A later pair of bands is taken only if the earlier has less than this share of its values. */
    private static final double ENOUGH_FOR_BANDS = 0.5;

    /** A band with the RINEX 3 attributes of its phase and its code, each in order of preference. */
    private record Carrier(int band, String phases, String codes) {
        Carrier(int band, String attributes) {
            this(band, attributes, attributes);
        }
    }

    /** The pairs of bands in order of preference, as first and second, first and second. */
    private static List<Carrier> priority(GnssSystem system) {
        return switch (system) {
            case GPS ->
                List.of(
                        new Carrier(1, "CWPYXLS", "WPYCXLS"),
                        new Carrier(2, "WPYDLXSC"),
                        new Carrier(1, "CXLS"),
                        new Carrier(5, "QXI"));
            case GLONASS -> List.of(new Carrier(1, "CP", "PC"), new Carrier(2, "PC"));
            case GALILEO ->
                List.of(new Carrier(1, "CXB"), new Carrier(5, "QXI"), new Carrier(1, "CXB"), new Carrier(7, "QXI"));
            case BEIDOU ->
                List.of(
                        new Carrier(2, "IXQ"),
                        new Carrier(6, "IXQ"),
                        new Carrier(2, "IXQ"),
                        new Carrier(7, "IXQDZ"),
                        new Carrier(1, "PXD"),
                        new Carrier(5, "PXD"));
            case QZSS ->
                List.of(new Carrier(1, "CXLSE"), new Carrier(2, "LXS"), new Carrier(1, "CXLSE"), new Carrier(5, "QXI"));
            case NAVIC, SBAS -> List.of();
        };
    }

    /** Empty if the track lacks code or phase on every pair of bands. */
    public static Optional<Signals> choose(Track track) {
        GnssSystem system = track.satellite().system();
        Map<String, Measurements> named = new HashMap<>();
        track.measurements().forEach((type, values) -> named.merge(modernName(system, type), values, Signals::merged));
        List<Carrier> carriers = priority(system);
        Optional<Signals> best = Optional.empty();
        int bestCount = 0;
        for (int i = 0; i < carriers.size(); i += 2) {
            Carrier first = carriers.get(i);
            Carrier second = carriers.get(i + 1);
            List<Series> series = Stream.of(
                            Series.best(named, "L" + first.band(), first.phases()),
                                    Series.best(named, "L" + second.band(), second.phases()),
                            Series.best(named, "C" + first.band(), first.codes()),
                                    Series.best(named, "C" + second.band(), second.codes()))
                    .flatMap(Optional::stream)
                    .toList();
            if (series.size() < 4) {
                continue;
            }
            Signals signals = new Signals(
                    new Band(system, first.band()),
                    new Band(system, second.band()),
                    i == 0,
                    series.stream().map(Series::type).toList(),
                    series.stream().map(Series::measurements).toList());
            int count = signals.completeCount();
            if (bestCount < ENOUGH_FOR_BANDS * count) {
                best = Optional.of(signals);
                bestCount = count;
            }
        }
        return best;
    }

    /** The code on a band that clock products refer to. */
    static String referenceCode(Band band) {
        for (Carrier carrier : priority(band.system())) {
            if (carrier.band() == band.number()) {
                return "C" + band.number() + carrier.codes().charAt(0);
            }
        }
        return "";
    }

    /** RINEX 2 does not name the tracking mode; these are the ones that receivers of its time used. */
    private static String modernName(GnssSystem system, String type) {
        if (type.length() != 2) {
            return type;
        }
        String name = (type.charAt(0) == 'P' ? "C" : type.substring(0, 1)) + type.charAt(1);
        return name
                + switch (system.letter() + type) {
                    case "GC1", "GL1", "RC1", "RL1", "RC2", "JC1", "JL1" -> "C";
                    case "GP1", "GP2", "GL2" -> "W";
                    case "RP1", "RP2", "RL2" -> "P";
                    default -> "X";
                };
    }

    /** One signal under two names, as when files of RINEX 2 and 3 were joined. */
    private static Measurements merged(Measurements one, Measurements other) {
        Measurements merged =
                new Measurements(one.values().clone(), one.lossOfLock().clone());
        for (int i = 0; i < merged.values().length; i++) {
            if (Double.isNaN(merged.values()[i])) {
                merged.values()[i] = other.values()[i];
                merged.lossOfLock()[i] = other.lossOfLock()[i];
            }
        }
        return merged;
    }

    private int completeCount() {
        int count = 0;
        for (int i = 0; i < measurements.get(0).values().length; i++) {
            count += isComplete(i) ? 1 : 0;
        }
        return count;
    }

    /** @param signal 0 and 1 for the phases (cycles), 2 and 3 for the codes (m) */
    public double value(int signal, int index) {
        return measurements.get(signal).values()[index];
    }

    public boolean isComplete(int index) {
        return !Double.isNaN(value(0, index) + value(1, index) + value(2, index) + value(3, index));
    }

    public boolean lostLock(int index) {
        return ((measurements.get(0).lossOfLock()[index] | measurements.get(1).lossOfLock()[index]) & 1) != 0;
    }

    /** Such as "GPS L1C L2W C1W C2W". */
    @Override
    public String toString() {
        return first.system().label() + " " + String.join(" ", types);
    }
}
