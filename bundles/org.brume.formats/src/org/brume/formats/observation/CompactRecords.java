package org.brume.formats.observation;

import org.brume.core.gnss.Satellite;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Records in compact RINEX 1.0 and 3.0 (Hatanaka 2008, Bulletin of the Geographical Survey Institute 55): the changes
 * to the epoch line, a line for the receiver clock, and a line for each satellite. That holds a difference for each
 * field, separated by single blanks, and then the changes to the flags.
 */
final class CompactRecords implements Records {
    /** Keeps sums of differences inside a long. */
    private static final int MOST_DIGITS = 17;
    /** In thousandths, the first value that RINEX cannot print. */
    private static final long VALUE_LIMIT = 10_000_000_000_000L;

    private final Lines lines;
    private final boolean version1;
    private final LineBuffer line = new LineBuffer();
    private final @Nullable Differences[] bySatellite = new @Nullable Differences[Satellite.INDEX_COUNT];
    /** Rises by one for an epoch that builds on the one before, and by more for one that starts afresh. */
    private int serial;

    CompactRecords(Lines lines, Header header) {
        this.lines = lines;
        version1 = header.dialect().isVersion2();
    }

    @Override
    public boolean start(EpochLine epoch) {
        if (!version1 && lines.at(0) == '&') {
            return false; // reserved for extensions of the format
        }
        if (lines.isBlank() && lines.isRestBlank()) {
            return false; // padding; before more data, an empty line repeats the epoch
        }
        serial++;
        if (lines.at(0) == (version1 ? '&' : '>')) {
            epoch.clear();
            serial++;
        }
        epoch.patch();
        return true;
    }

    @Override
    public int slipLines(EpochLine epoch) {
        return epoch.count();
    }

    @Override
    public Ending readSatellites(EpochLine epoch, Collector collector) {
        int count = epoch.count();
        if (!lines.next() || !lines.isTerminated()) {
            return Ending.CUT;
        }
        checkClockLine();
        for (int n = 0; n < count; n++) {
            if (!lines.next() || !lines.isTerminated() && n < count - 1) {
                return Ending.CUT;
            }
            TrackBuilder track = collector.startSatellite(epoch.text(), epoch.satelliteColumn(n));
            Ending ending = lines.isTerminated() ? Ending.WHOLE : endingOfLastLine(track);
            if (track != null && ending != Ending.CUT) {
                readFields(track, differencesOf(track));
            }
            if (ending != Ending.WHOLE) {
                return ending;
            }
        }
        return Ending.WHOLE;
    }

    /** The receiver's own clock offset is not used, but a lost line shows here before it can spoil the sums. */
    private void checkClockLine() {
        int from = lines.at(1) == '&' ? 2 : 0;
        if (!lines.isBlank() && lines.at(from) == ' ') {
            throw lines.error(
                    "the receiver clock offset should be here, but the line is \"" + lines.text(0, 40) + "\"");
        }
        lines.optionalDecimal(from, lines.length(), "the receiver clock offset");
    }

    /** A difference has no fixed width: only a blank after it shows that it is whole. */
    private Ending endingOfLastLine(@Nullable TrackBuilder track) {
        if (lines.at(lines.length() - 1) == ' ') {
            return Ending.CUT;
        }
        if (track == null) {
            return Ending.UNSURE;
        }
        int field = 0;
        int column = 0;
        for (; column < lines.length() && field < track.fieldCount(); column++) {
            field += lines.at(column) == ' ' ? 1 : 0;
        }
        if (field < track.fieldCount()) {
            return track.isDecoded(field) ? Ending.CUT : Ending.UNSURE;
        }
        return lines.length() - column >= 2 * field - 1 ? Ending.WHOLE : Ending.UNSURE;
    }

    private Differences differencesOf(TrackBuilder track) {
        int index = track.satellite().index();
        Differences differences = bySatellite[index];
        if (differences == null || !differences.continuesAt(serial, track.fieldCount())) {
            differences = new Differences(track.fieldCount(), serial);
            bySatellite[index] = differences;
        }
        return differences;
    }

    private void readFields(TrackBuilder track, Differences differences) {
        int fields = track.fieldCount();
        // Fields and flags that the line leaves out at its end read as blanks.
        byte[] text = line.load(lines, 3 * fields + 2);
        int position = 0;
        for (int field = 0; field < fields; field++, position++) {
            if (text[position] == ' ') {
                differences.end(field);
            } else if (track.isDecoded(field)) {
                position = readDifference(text, position, differences, field);
            } else {
                while (text[position] != ' ') {
                    position++;
                }
            }
        }
        if (!lines.isBlank(position + 2 * fields, lines.length())) {
            throw lines.error("the line has more values than the header has observation types");
        }
        for (int field = 0; field < fields; field++, position += 2) {
            differences.changeIndicator(field, text[position]);
            if (differences.isRunning(field)) {
                track.set(field, differences.value(field), differences.indicator(field));
            } else if (version1) {
                differences.changeIndicator(field, (byte) '&'); // version 1.0 gives a blank value blank flags
            }
        }
    }

    /** Returns the position of the blank after the field. */
    private int readDifference(byte[] text, int start, Differences differences, int field) {
        boolean first = text[start + 1] == '&';
        int position = first ? start + 2 : start;
        boolean negative = text[position] == '-';
        int firstDigit = negative ? ++position : position;
        long number = 0;
        for (int digit = text[position] - '0'; digit >= 0 && digit <= 9; digit = text[++position] - '0') {
            number = 10 * number + digit;
        }
        int order = text[start] - '0';
        if (text[position] != ' '
                || position == firstDigit
                || position - firstDigit > MOST_DIGITS
                || first && (order < 0 || order > Differences.HIGHEST_ORDER)) {
            throw lines.error("the compressed observation \"" + lines.text(start, position + 1) + "\" is no number");
        }
        if (first) {
            differences.begin(field, order, negative ? -number : number);
        } else if (differences.isRunning(field)) {
            differences.add(field, negative ? -number : number);
        } else {
            throw lines.error("a difference comes without a value to start from, so lines before it were lost");
        }
        if (Math.abs(differences.value(field)) >= VALUE_LIMIT) {
            throw lines.error("the differences add up to a value that RINEX cannot hold");
        }
        return position;
    }
}
