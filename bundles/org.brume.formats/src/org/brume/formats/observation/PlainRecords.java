package org.brume.formats.observation;

import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** Records as RINEX prints them: each field is a value (F14.3), a loss-of-lock indicator and a signal strength. */
final class PlainRecords implements Records {
    private static final int FIELD_WIDTH = 16;
    private static final int VALUE_WIDTH = 14;
    private static final int POINT_COLUMN = 10;
    private static final int LIST_COLUMN = 32;
    private static final int SATELLITES_PER_LINE = 12;

    private final Lines lines;
    private final TypeTable types;
    private final Dialect dialect;
    private final LineBuffer line = new LineBuffer();

    PlainRecords(Lines lines, Header header) {
        this.lines = lines;
        types = header.types();
        dialect = header.dialect();
    }

    @Override
    public boolean start(EpochLine epoch) {
        epoch.copy(0, LIST_COLUMN + 3 * SATELLITES_PER_LINE, 0);
        return !lines.isBlank();
    }

    @Override
    public int slipLines(EpochLine epoch) {
        int listLines = dialect.isVersion2() ? Math.max(epoch.count() - 1, 0) / SATELLITES_PER_LINE : 0;
        return listLines + epoch.count() * types.linesPerSatellite();
    }

    @Override
    public Ending readSatellites(EpochLine epoch, Collector collector) {
        return dialect.isVersion2() ? readVersion2(epoch, collector) : readVersion3(epoch.count(), collector);
    }

    private Ending readVersion2(EpochLine epoch, Collector collector) {
        int count = epoch.count();
        for (int n = SATELLITES_PER_LINE; n < count; n += SATELLITES_PER_LINE) {
            if (!lines.next() || !lines.isTerminated()) {
                return Ending.CUT;
            }
            if (!lines.isBlank(0, LIST_COLUMN)) {
                throw lines.error("the list of " + count + " satellites should continue here");
            }
            epoch.copy(LIST_COLUMN, 3 * Math.min(SATELLITES_PER_LINE, count - n), epoch.satelliteColumn(n));
        }
        int fields = types.fieldCount(' ');
        Ending ending = Ending.WHOLE;
        for (int n = 0; n < count; n++) {
            TrackBuilder track = collector.startSatellite(epoch.text(), epoch.satelliteColumn(n));
            for (int first = 0; first < fields; first += TypeTable.FIELDS_PER_LINE) {
                int end = Math.min(fields, first + TypeTable.FIELDS_PER_LINE);
                boolean last = n == count - 1 && end == fields;
                if (!lines.next()) {
                    // An empty last line without its line end is no line at all.
                    return last && first > 0 ? Ending.UNSURE : Ending.CUT;
                }
                if (!lines.isTerminated()) {
                    ending = last ? endingOfLastLine(0, end - first, track, end - 1) : Ending.CUT;
                    if (ending == Ending.CUT) {
                        return ending;
                    }
                }
                if (track != null) {
                    readFields(line.load(lines, FIELD_WIDTH), 0, track, first, end);
                }
            }
        }
        return ending;
    }

    private Ending readVersion3(int count, Collector collector) {
        Ending ending = Ending.WHOLE;
        for (int n = 0; n < count; n++) {
            if (!lines.next() || !lines.isTerminated() && (n < count - 1 || lines.length() < 3)) {
                return Ending.CUT;
            }
            if (lines.at(0) == '>') {
                throw lines.error("an epoch starts after " + n + " of the " + count + " satellites of the one before");
            }
            byte[] text = line.load(lines, FIELD_WIDTH);
            TrackBuilder track = collector.startSatellite(text, 0);
            if (!lines.isTerminated()) {
                int fields = types.fieldCount(dialect.systemLetter(lines.at(0)));
                ending = endingOfLastLine(3, fields, track, fields - 1);
            }
            if (track != null && ending != Ending.CUT) {
                readFields(text, 3, track, 0, track.fieldCount());
            }
        }
        return ending;
    }

    /** Values stand at the right of their fields, so a line that ends anywhere else in one was cut. */
    private Ending endingOfLastLine(int start, int fields, @Nullable TrackBuilder track, int lastField) {
        int length = lines.length() - start;
        boolean endsInPhase = track != null && track.type(lastField).startsWith("L");
        if (length >= (fields - 1) * FIELD_WIDTH + VALUE_WIDTH + (endsInPhase ? 1 : 0)) {
            return Ending.WHOLE;
        }
        int rest = length % FIELD_WIDTH;
        return rest == 0 || rest >= VALUE_WIDTH ? Ending.UNSURE : Ending.CUT;
    }

    private void readFields(byte[] text, int start, TrackBuilder track, int first, int end) {
        int length = lines.length();
        int column = start;
        for (int field = first; field < end && column < length; field++, column += FIELD_WIDTH) {
            if (track.isDecoded(field)) {
                track.set(field, thousandths(text, column), text[column + VALUE_WIDTH]);
            }
        }
        for (; column < length; column += FIELD_WIDTH) {
            if (thousandths(text, column) != 0) {
                throw lines.error("the line has more values than the header has observation types");
            }
        }
    }

    /** The digits of a value without its decimal point; 0 for a blank. */
    private long thousandths(byte[] text, int column) {
        int end = column + VALUE_WIDTH;
        int point = column + POINT_COLUMN;
        int position = column;
        while (position < end && text[position] == ' ') {
            position++;
        }
        if (position == end) {
            return 0;
        }
        if (text[point] != '.' || position > point) {
            return zeroOrRefuse(column);
        }
        boolean negative = text[position] == '-';
        if (negative || text[position] == '+') {
            position++;
        }
        long value = 0;
        for (; position < end; position++) {
            int digit = text[position] - '0';
            if (digit >= 0 && digit <= 9) {
                value = 10 * value + digit;
            } else if (position != point) {
                return zeroOrRefuse(column);
            }
        }
        return negative ? -value : value;
    }

    /** A number in another form is not trusted: it has slipped out of its columns, or was cut. */
    private long zeroOrRefuse(int column) {
        int end = column + VALUE_WIDTH;
        if (lines.isBlank(column, end) || lines.optionalDecimal(column, end, "the observation") == 0) {
            return 0;
        }
        throw lines.error("the observation \"" + lines.text(column, end)
                + "\" does not end with three decimals in column " + end);
    }
}
