package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.observation.Track;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.orbit.SatelliteDay;

/** Builds the {@link PhaseTable}: picks each satellite's signals, combines them, and checks that products exist. */
public final class Pairing {
    private record Source(Track track, Signals signals, SatelliteDay satellite) {}

    private Pairing() {}

    /** The observations must lie within the day of the ephemeris. */
    public static PhaseTable pair(
            Observations observations, Set<GnssSystem> systems, Ephemeris ephemeris, Notes notes) {
        int epochs = observations.times().length;
        int[] firstRows = new int[epochs + 1];
        Map<Exclusion, Integer> dropped = new EnumMap<>(Exclusion.class);
        List<Source> sources = new ArrayList<>();
        Set<Satellite> withoutAntenna = new TreeSet<>();
        for (Track track : observations.tracks()) {
            Optional<Signals> signals = Signals.choose(track);
            Optional<SatelliteDay> satellite = ephemeris.of(track.satellite());
            int size = track.epochs().length;
            if (!systems.contains(track.satellite().system())) {
                dropped.merge(Exclusion.SYSTEM_NOT_SELECTED, size, Integer::sum);
            } else if (signals.isEmpty()) {
                dropped.merge(Exclusion.UNPAIRED, size, Integer::sum);
            } else if (satellite.isEmpty()) {
                dropped.merge(Exclusion.NO_ORBIT, size, Integer::sum);
            } else if (satellite.get().antenna().isEmpty()) {
                dropped.merge(Exclusion.NO_SATELLITE_ANTENNA, size, Integer::sum);
                withoutAntenna.add(track.satellite());
            } else {
                sources.add(new Source(track, signals.get(), satellite.get()));
                for (int epoch : track.epochs()) {
                    firstRows[epoch + 1]++;
                }
            }
        }
        double[] times = new double[epochs];
        for (int epoch = 0; epoch < epochs; epoch++) {
            firstRows[epoch + 1] += firstRows[epoch];
            times[epoch] = (observations.times()[epoch] - ephemeris.midnight().nanos()) / 1e9;
        }
        PhaseTable table = new PhaseTable(times, firstRows, eras(observations));
        dropped.forEach(table::countExcluded);
        int[] nextRows = firstRows.clone();
        for (Source source : sources) {
            add(source, table, nextRows);
        }
        report(sources, withoutAntenna, notes);
        return table;
    }

    private static void report(List<Source> sources, Set<Satellite> withoutAntenna, Notes notes) {
        if (!withoutAntenna.isEmpty()) {
            Problem problem = Problem.of(
                    "no ANTEX file has a satellite antenna that is valid on this day for "
                            + withoutAntenna.stream().map(Satellite::toString).collect(Collectors.joining(" ")),
                    "Add the IGS ANTEX file that belongs to the orbits and clocks, such as igs20.atx.");
            if (sources.isEmpty()) {
                throw new ProblemException(problem);
            }
            notes.warn(problem);
        }
        Set<String> used = new TreeSet<>();
        for (Source source : sources) {
            used.add(source.track().satellite().system().label() + " "
                    + String.join(" ", source.signals().types()));
        }
        notes.applied("signals", String.join("; ", used));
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

    private static void add(Source source, PhaseTable table, int[] nextRows) {
        int[] epochs = source.track().epochs();
        int[] rows = new int[epochs.length];
        Signals signals = source.signals();
        FrequencyPair carriers = signals.carriers();
        for (int i = 0; i < epochs.length; i++) {
            int row = nextRows[epochs[i]]++;
            rows[i] = row;
            table.epoch[row] = epochs[i];
            table.link[row] = table.links.size();
            double first = signals.phase1().values()[i] * carriers.firstWavelength();
            double second = signals.phase2().values()[i] * carriers.secondWavelength();
            table.phase[row] = carriers.ionosphereFree(first, second);
            table.geometryFree[row] = first - second;
            table.code[row] = carriers.ionosphereFree(
                    signals.code1().values()[i], signals.code2().values()[i]);
            if (signals.lostLock(i)) {
                table.slips.set(row);
            }
            double time = table.times[epochs[i]];
            if (!signals.isComplete(i)) {
                table.exclude(row, Exclusion.UNPAIRED);
            } else if (!source.satellite().orbit().covers(time)) {
                table.exclude(row, Exclusion.NO_ORBIT);
            } else if (Double.isNaN(source.satellite().clock().at(time))) {
                table.exclude(row, Exclusion.NO_CLOCK);
            }
        }
        table.links.add(new Link(source.satellite(), carriers, rows));
    }
}
