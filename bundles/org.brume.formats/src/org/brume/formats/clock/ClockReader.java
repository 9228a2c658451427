package org.brume.formats.clock;

import java.util.Set;
import java.util.function.Consumer;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.core.product.Clocks;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.table.EpochTable;
import org.brume.formats.table.Fields;
import org.brume.formats.table.SatelliteFilter;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the satellite clocks (AS records) of RINEX clock files, versions 2.00 to 3.04 (Ray and Gurtner). */
public final class ClockReader {
    /** Columns of version 3.00; {@link ClockHeader#shift()} adapts them. */
    private static final int EPOCH_START = 8;

    private static final int EPOCH_END = 34;
    private static final int COUNT_END = 37;
    private static final int OFFSET_END = 59;
    private static final int SIGMA_END = 79;
    private static final int VALUE_WIDTH = 20;

    /** SP3's mark for a missing clock, in s, which converters pass on. */
    private static final double MISSING = 0.999_999;

    private final Lines lines;
    private final ClockHeader header;
    private final int shift;
    private final SatelliteFilter filter;
    private final EpochTable table = new EpochTable(Satellite.INDEX_COUNT);
    private final char[] epochText = new char[EPOCH_END - EPOCH_START];
    private int row = -1;
    private boolean hasRecords;

    /** How many of the last record's values are still to come in a continuation line. */
    private int pendingValues;

    private ClockReader(Lines lines, Set<GnssSystem> systems) {
        this.lines = lines;
        this.header = ClockHeader.read(lines);
        this.shift = header.shift();
        this.filter = new SatelliteFilter(systems);
    }

    /** The clocks of these systems, at the epochs (GPS time) where any of them has a record. */
    public static Clocks read(Source source, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new ClockReader(lines, systems).read(warnings);
        }
    }

    /** The agency, and the epoch of the first record of any type. */
    public static FileInfo.ClockInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            ClockReader reader = new ClockReader(lines, Set.of());
            if (!Damage.skipBlankLines(lines) || reader.isCut()) {
                throw Damage.nothingUsable(lines, "clock records");
            }
            return new FileInfo.ClockInfo(reader.header.agency(), reader.epoch());
        }
    }

    private Clocks read(Consumer<Problem> warnings) {
        boolean cut = false;
        while (!cut && lines.next()) {
            cut = isCut();
            if (!cut) {
                readLine();
            }
        }
        if (!hasRecords) {
            throw Damage.nothingUsable(lines, "clock records");
        }
        if (cut || pendingValues > 0) {
            warnings.accept(Damage.truncated(lines, "its last record is incomplete"));
        }
        return new Clocks(header.agency(), table.times(), SatelliteFilter.columns(table));
    }

    /** Whether this is a last line that ends before its last number does. */
    private boolean isCut() {
        if (lines.isTerminated()) {
            return false;
        }
        if (lines.isBlank()) {
            return pendingValues > 0;
        }
        int end = lines.line().stripTrailing().length();
        int needed = isRecord() ? shift + (valueCount() > 1 ? SIGMA_END : OFFSET_END) : pendingValues * VALUE_WIDTH - 1;
        // Some writers put their numbers a column to the left.
        return end < needed - 1 || !hasExponentBefore(end);
    }

    private void readLine() {
        if (isRecord()) {
            hasRecords = true;
            pendingValues = Math.max(0, valueCount() - 2);
            if (lines.at(0) == 'A' && lines.at(1) == 'S') {
                readSatellite();
            }
        } else if (!lines.isBlank()) {
            if (pendingValues == 0) {
                throw lines.error("\"" + lines.text(0, 20) + "\" starts no clock record");
            }
            pendingValues = 0;
        }
    }

    private boolean isRecord() {
        char first = lines.at(0);
        char second = lines.at(1);
        return lines.at(2) == ' '
                && (second == 'S' && (first == 'A' || first == 'M')
                        || second == 'R' && (first == 'A' || first == 'C' || first == 'D'));
    }

    private int valueCount() {
        return lines.at(shift + COUNT_END - 1) - '0';
    }

    private void readSatellite() {
        int satellite = filter.index(lines, 3);
        if (satellite == SatelliteFilter.UNWANTED) {
            return;
        }
        if (lines.at(6) != ' ') {
            throw lines.error("\"" + lines.text(3, shift + EPOCH_START) + "\" names no satellite");
        }
        if (isNewEpoch()) {
            row = table.row(epoch());
        }
        double offset = offset();
        if (Math.abs(offset) < MISSING && !table.put(row, satellite, offset)) {
            throw lines.error(SatelliteFilter.satellite(satellite) + " has two different clock offsets at " + epoch());
        }
    }

    private boolean isNewEpoch() {
        boolean changed = row < 0;
        for (int i = 0; i < epochText.length; i++) {
            char character = lines.at(shift + EPOCH_START + i);
            changed |= character != epochText[i];
            epochText[i] = character;
        }
        return changed;
    }

    private Epoch epoch() {
        return header.scale()
                .toGps(Fields.epoch(lines, shift + EPOCH_START, shift + EPOCH_START + 4, 3, shift + EPOCH_END));
    }

    private double offset() {
        int from = shift + COUNT_END;
        if (valueCount() < 1 || valueCount() > 6 || lines.at(from) != ' ') {
            throw lines.error("the number of values, 1 to 6, is missing in column " + from);
        }
        int end = shift + OFFSET_END - 1;
        while (lines.at(end) > ' ' && !hasExponentBefore(end)) {
            end++;
        }
        double offset = lines.decimal(from, end, "the clock offset");
        if (!hasExponentBefore(end) || Fields.isDigit(lines.at(end))) {
            throw lines.error("the clock offset is cut or shifted: it must end in column " + (shift + OFFSET_END)
                    + " with an exponent of two digits");
        }
        return offset;
    }

    /** Whether an exponent such as E-04 ends here, which proves a number whole. */
    private boolean hasExponentBefore(int end) {
        int letter = end < 4 ? ' ' : lines.at(end - 4) | 0x20;
        return (letter == 'e' || letter == 'd')
                && !Fields.isDigit(lines.at(end - 3))
                && Fields.isDigit(lines.at(end - 1));
    }
}
