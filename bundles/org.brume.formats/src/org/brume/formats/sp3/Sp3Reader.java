package org.brume.formats.sp3;

import java.util.BitSet;
import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.table.EpochTable;
import org.brume.formats.table.Fields;
import org.brume.formats.table.SatelliteFilter;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads positions and clocks from SP3 a to d (Hilla 2016). Velocities and correlations are passed over. */
public final class Sp3Reader {
    private static final int CLOCK_EVENT_COLUMN = 74;
    private static final int CLOCK_PREDICTED_COLUMN = 75;
    private static final int MANOEUVRE_COLUMN = 78;
    private static final int ORBIT_PREDICTED_COLUMN = 79;

    /** The format's mark for a missing value is 999999 with any fraction. */
    private static final double MISSING = 999_999;

    /** The table has a block of columns for each quantity, with one column for each satellite. */
    private static final int CLOCK = 0;

    private static final int X = Satellite.INDEX_COUNT;
    private static final int Y = 2 * Satellite.INDEX_COUNT;
    private static final int Z = 3 * Satellite.INDEX_COUNT;
    private static final int MANOEUVRE = 4 * Satellite.INDEX_COUNT;

    private final Lines lines;
    private final Sp3Header header;
    private final SatelliteFilter filter;
    private final Consumer<Problem> warnings;
    private final EpochTable table = new EpochTable(5 * Satellite.INDEX_COUNT);
    private final BitSet seenAtEpoch = new BitSet(Satellite.INDEX_COUNT);
    private Epoch epoch = new Epoch(Long.MIN_VALUE);
    private int epochCount;

    /** Of the current epoch; negative until its first record, so that a truncated file ends with an epoch of data. */
    private int row = -1;

    private boolean predictionReported;

    private Sp3Reader(Lines lines, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        this.lines = lines;
        this.header = Sp3Header.read(lines);
        this.filter = new SatelliteFilter(systems);
        this.warnings = warnings;
    }

    /** The orbits of these systems, in GPS time. A satellite without any position has no path. */
    public static Orbits read(Source source, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new Sp3Reader(lines, systems, warnings).read();
        }
    }

    /** What the header announces. */
    public static FileInfo.OrbitInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            Sp3Header header = Sp3Header.read(lines);
            return new FileInfo.OrbitInfo(header.agency(), header.first(), header.last());
        }
    }

    private Orbits read() {
        boolean ended = readRecords();
        if (table.size() == 0) {
            throw Damage.nothingUsable(lines, "orbits");
        }
        String count = epochCount + " epochs where its header announces " + header.epochCount();
        if (!ended) {
            warnings.accept(Damage.truncated(lines, "it has no EOF line, and " + count));
        } else if (epochCount < header.epochCount()) {
            warnings.accept(Damage.truncated(lines, "it has " + count));
        } else if (epochCount > header.epochCount()) {
            warnings.accept(lines.problem("the file has " + count, "Correct the number in its first line."));
        }
        // Reading to the very end also has a compressed file's checksum tested.
        if (ended && Damage.skipBlankLines(lines)) {
            warnings.accept(lines.problem("the text after EOF is ignored", "Give joined files one by one."));
        }
        if (header.isBroadcast()) {
            warnings.accept(new Problem(
                    lines.source().name(),
                    1,
                    "the file holds broadcast orbits, which err by metres",
                    "Use final or rapid orbits."));
        }
        long[] times = table.times();
        Clocks clocks = new Clocks(header.agency(), times, SatelliteFilter.columns(table));
        return new Orbits(header.agency(), header.frame(), times, paths(), clocks);
    }

    /** True if the EOF line was reached. */
    private boolean readRecords() {
        while (lines.next()) {
            if (lines.has(0, "EOF")) {
                return true;
            } else if (!lines.isTerminated()) {
                // Even with whole numbers the line may have lost its flags.
                return false;
            } else if (lines.at(0) == 'P') {
                readPosition();
            } else if (lines.at(0) == '*') {
                readEpoch();
            } else if (!isPassedOver()) {
                throw lines.error("\"" + lines.text(0, 20) + "\" starts no SP3 record");
            }
        }
        return false;
    }

    private boolean isPassedOver() {
        return lines.at(0) == 'V' || lines.has(0, "EP") || lines.has(0, "EV") || lines.has(0, "/*") || lines.isBlank();
    }

    private void readEpoch() {
        Epoch time = header.scale().toGps(Fields.epoch(lines, 2, 7, 3, 32));
        if (time.compareTo(epoch) <= 0) {
            throw lines.error("the epoch " + time + " does not come after " + epoch);
        }
        epoch = time;
        epochCount++;
        row = -1;
        seenAtEpoch.clear();
    }

    private void readPosition() {
        if (row < 0) {
            row = table.row(epoch);
        }
        int satellite = filter.index(lines, 1);
        if (satellite == SatelliteFilter.UNWANTED) {
            return;
        }
        if (seenAtEpoch.get(satellite)) {
            throw lines.error(SatelliteFilter.satellite(satellite) + " has a second position at " + epoch);
        }
        seenAtEpoch.set(satellite);
        double xKm = Fields.aligned(lines, 4, 18, "the X coordinate");
        double yKm = Fields.aligned(lines, 18, 32, "the Y coordinate");
        double zKm = Fields.aligned(lines, 32, 46, "the Z coordinate");
        double largest = Math.max(Math.abs(xKm), Math.max(Math.abs(yKm), Math.abs(zKm)));
        if (largest > 0 && largest < MISSING) {
            table.put(row, X + satellite, xKm * 1e3);
            table.put(row, Y + satellite, yKm * 1e3);
            table.put(row, Z + satellite, zKm * 1e3);
        }
        double clockMicroseconds = Fields.optionalAligned(lines, 46, 60, "the clock offset");
        if (Math.abs(clockMicroseconds) < MISSING && lines.at(CLOCK_EVENT_COLUMN) != 'E') {
            table.put(row, CLOCK + satellite, clockMicroseconds / 1e6);
        }
        if (lines.at(MANOEUVRE_COLUMN) == 'M') {
            table.put(row, MANOEUVRE + satellite, 1);
        }
        if (!predictionReported && isPredicted()) {
            predictionReported = true;
            warnings.accept(lines.problem(
                    "the file holds predicted orbits or clocks, the first at " + epoch,
                    "Use final or rapid products for results from then on."));
        }
    }

    private boolean isPredicted() {
        return lines.at(CLOCK_PREDICTED_COLUMN) == 'P'
                || lines.at(ORBIT_PREDICTED_COLUMN) == 'P'
                || header.isPrediction();
    }

    private SortedMap<Satellite, Orbits.Path> paths() {
        SortedMap<Satellite, Orbits.Path> paths = new TreeMap<>();
        for (int index = 0; index < Satellite.INDEX_COUNT; index++) {
            if (table.hasValues(X + index)) {
                paths.put(
                        SatelliteFilter.satellite(index),
                        new Orbits.Path(
                                table.column(X + index),
                                table.column(Y + index),
                                table.column(Z + index),
                                manoeuvres(index)));
            }
        }
        return Collections.unmodifiableSortedMap(paths);
    }

    private BitSet manoeuvres(int satellite) {
        BitSet manoeuvres = new BitSet();
        if (table.hasValues(MANOEUVRE + satellite)) {
            double[] flags = table.column(MANOEUVRE + satellite);
            for (int i = 0; i < flags.length; i++) {
                manoeuvres.set(i, flags[i] == 1);
            }
        }
        return manoeuvres;
    }
}
