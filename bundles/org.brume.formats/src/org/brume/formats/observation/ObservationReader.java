package org.brume.formats.observation;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo.ObservationInfo;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the code and phase observations of RINEX 2, 3 and 4, plain or compact. */
public final class ObservationReader {
    /** Headers often promise the nominal end of a file, so its last epochs may be missing without a warning. */
    private static final double TOLERATED_SHORTFALL_SECONDS = 300;

    private static final String GET_AGAIN = "Get the file again from its source.";

    private final Lines lines;
    private final Set<GnssSystem> systems;
    private final Consumer<Problem> warnings;
    private final Header header;
    private final EpochCursor cursor;
    private final Collector collector;
    private long latest = Long.MIN_VALUE;

    private ObservationReader(Lines lines, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        this.lines = lines;
        this.systems = systems;
        this.warnings = warnings;
        header = new Header(lines, warnings);
        cursor = new EpochCursor(lines, header);
        collector = new Collector(lines, header, systems, warnings);
    }

    /**
     * The observations of these systems, with at least one epoch.
     *
     * @throws ProblemException if the file is damaged, has no such epoch, or is not of one marker at rest
     */
    public static ObservationFile read(Source source, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new ObservationReader(lines, systems, warnings).readAll();
        }
    }

    /** Reads no further than the first epoch line. */
    public static ObservationInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            var header = new Header(lines, warning -> {});
            var cursor = new EpochCursor(lines, header);
            if (!cursor.next()) {
                throw withoutEpochs(lines, cursor.ending());
            }
            Epoch first = cursor.time();
            return new ObservationInfo(
                    cursor.marker().station(), first, header.lastEpoch().filter(last -> last.compareTo(first) >= 0));
        }
    }

    private ObservationFile readAll() {
        readEpochs();
        Batch batch = collector.finish();
        if (batch.tracks().isEmpty()) {
            throw latest == Long.MIN_VALUE ? withoutEpochs(lines, cursor.ending()) : withoutWantedValues();
        }
        warnOfEarlyEnd();
        if (batch.stepsBack() > 0) {
            batch = sorted(batch);
        }
        return new ObservationFile(
                batch.toObservations(cursor.marker(), header.glonassChannels()), collector.skipped());
    }

    private void readEpochs() {
        int movingEpochs = 0;
        int lastMove = 0;
        while (cursor.next()) {
            Epoch time = cursor.time();
            Setup setup = cursor.setup();
            if (!cursor.readSatellites(collector)) {
                collector.discardEpoch();
                break;
            }
            latest = Math.max(latest, time.nanos());
            if (cursor.followsPowerFailure() || cursor.movingSince() > 0) {
                collector.interrupt();
            }
            if (cursor.movingSince() > 0) {
                collector.discardEpoch();
                movingEpochs++;
                lastMove = cursor.movingSince();
            } else {
                collector.keepEpoch(time, setup);
            }
        }
        if (movingEpochs > 0 && lastMove == cursor.movingSince()) {
            throw cursor.errorAt(lastMove, "the antenna is moving (event flag 2) from here to the end of the file");
        }
        if (movingEpochs > 0) {
            warn(
                    lastMove,
                    "the antenna moves (event flag 2) and is then set on the marker; epochs left out: " + movingEpochs,
                    "Check that all other epochs are of the same point.");
        }
    }

    private void warnOfEarlyEnd() {
        var last = new Epoch(latest);
        if (cursor.ending() == Ending.CUT) {
            warn(lines.number(), "the file is truncated; its epochs up to " + last + " are used", GET_AGAIN);
        } else if (cursor.ending() == Ending.UNSURE) {
            warn(lines.number(), "the last line has no line end, so the file may be truncated at " + last, GET_AGAIN);
        }
        Epoch promised = header.lastEpoch().orElse(last);
        if (promised.secondsSince(last) > TOLERATED_SHORTFALL_SECONDS) {
            warn(
                    0,
                    "the data end at " + last + ", but TIME OF LAST OBS is " + promised + "; the file may be truncated",
                    GET_AGAIN);
        }
    }

    private Batch sorted(Batch batch) {
        Batch sorted = Merger.sorted(batch);
        int step = 1;
        while (batch.times()[step] > batch.times()[step - 1]) {
            step++;
        }
        warn(
                0,
                "epochs are repeated or out of order, first at " + new Epoch(batch.times()[step])
                        + "; they were sorted, and repeats left out: " + (batch.times().length - sorted.times().length),
                "");
        return sorted;
    }

    private static ProblemException withoutEpochs(Lines lines, Ending ending) {
        return lines.error(
                ending == Ending.WHOLE
                        ? "the file has no epochs after its header: it is empty or truncated"
                        : "the file is truncated before the end of its first epoch",
                GET_AGAIN);
    }

    private ProblemException withoutWantedValues() {
        Set<GnssSystem> others = collector.skipped().keySet();
        return new ProblemException(new Problem(
                lines.source().name(),
                0,
                "the file has no code or phase observations of " + labels(systems, " or "),
                others.isEmpty() ? GET_AGAIN : "It holds " + labels(others, ", ") + "; ask for one of those systems."));
    }

    private static String labels(Set<GnssSystem> systems, String separator) {
        return systems.stream().sorted().map(GnssSystem::label).collect(Collectors.joining(separator));
    }

    private void warn(int line, String cause, String remedy) {
        warnings.accept(new Problem(lines.source().name(), line, cause, remedy));
    }
}
