package org.brume.formats.observation;

import org.brume.core.observation.Marker;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.rinex.StationIds;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** Steps from one record of observations to the next, and applies the events between them. */
final class EpochCursor {
    private static final String SPLIT =
            "Brume needs an antenna at rest on one marker: cut the file here, or remove the event if it is wrong.";

    private final Lines lines;
    private final Header header;
    private final Records records;
    private final EpochLine epoch;
    private Ending ending = Ending.WHOLE;
    /** Settled at the first epoch. */
    private @Nullable Marker marker;
    /** Null after an event, which may have changed it. */
    private @Nullable Setup setup;
    /** The line at which the antenna started to move; 0 while it rests. */
    private int movingSince;

    EpochCursor(Lines lines, Header header) {
        this.lines = lines;
        this.header = header;
        records = header.dialect().compact() ? new CompactRecords(lines, header) : new PlainRecords(lines, header);
        epoch = new EpochLine(lines, header.dialect());
    }

    /** Moves to the next record of observations; false at the end of the file. */
    boolean next() {
        while (ending == Ending.WHOLE && lines.next()) {
            if (!lines.isTerminated()) {
                ending = lines.isBlank() ? (lines.at(0) == ' ' ? Ending.UNSURE : Ending.WHOLE) : Ending.CUT;
            } else if (records.start(epoch)) {
                epoch.check();
                if (epoch.flag() <= EpochLine.POWER_FAILURE) {
                    marker = marker();
                    return true;
                }
                readEvent();
            }
        }
        return false;
    }

    /** Reads the current record's values; false if the file ends inside it. */
    boolean readSatellites(Collector collector) {
        ending = records.readSatellites(epoch, collector);
        return ending != Ending.CUT;
    }

    private void readEvent() {
        int flag = epoch.flag();
        int eventLine = lines.number();
        int count = flag == EpochLine.CYCLE_SLIPS ? records.slipLines(epoch) : epoch.count();
        boolean named = false;
        for (int i = 0; i < count; i++) {
            if (!lines.next() || !lines.isTerminated()) {
                boolean lastComment = i == count - 1 && HeaderLines.label(lines).equals("COMMENT");
                ending = lastComment ? Ending.WHOLE : Ending.CUT;
                return;
            }
            if (flag != EpochLine.CYCLE_SLIPS) {
                header.readLine();
                if (HeaderLines.label(lines).equals("MARKER NAME")) {
                    checkSameMarker();
                    named = true;
                }
            }
        }
        header.types().check();
        setup = null;
        if (flag == EpochLine.START_MOVING && movingSince == 0) {
            movingSince = eventLine;
        } else if (flag == EpochLine.NEW_OCCUPATION) {
            if (marker != null && !named) {
                throw errorAt(eventLine, "a new site is occupied (event flag 3), and its marker is not named");
            }
            movingSince = 0;
        }
    }

    private void checkSameMarker() {
        Marker first = marker;
        if (first == null) {
            return;
        }
        String before = first.name();
        String now = header.marker().name();
        // The short and the long id name one marker, but POINT1 and POINT2 do not.
        boolean shortAndLongId = StationIds.match(before, now)
                && StationIds.of(before, "").length() != StationIds.of(now, "").length();
        if (!before.equalsIgnoreCase(now) && !shortAndLongId) {
            throw errorAt(lines.number(), "the marker changes from \"" + before + "\" to \"" + now + "\"");
        }
    }

    ProblemException errorAt(int line, String cause) {
        return new ProblemException(new Problem(lines.source().name(), line, cause, SPLIT));
    }

    Epoch time() {
        return epoch.time(header.scale());
    }

    boolean followsPowerFailure() {
        return epoch.flag() == EpochLine.POWER_FAILURE;
    }

    /** The line of the event that set the antenna moving; 0 if it rests. */
    int movingSince() {
        return movingSince;
    }

    Marker marker() {
        Marker settled = marker;
        return settled == null ? header.marker() : settled;
    }

    /** The same object until the next event. */
    Setup setup() {
        Setup current = setup;
        if (current == null) {
            current = header.setup(time());
            setup = current;
        }
        return current;
    }

    Ending ending() {
        return ending;
    }
}
