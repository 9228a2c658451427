package org.brume.formats.erp;

import java.util.Locale;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.product.EarthRotation;
import org.brume.core.time.Epoch;
import org.brume.formats.table.Damage;
import org.brume.formats.table.EpochTable;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the pole from IGS ERP files of version 2 (IGSMAIL-1943) and version 1 (IGSMAIL-0662). */
public final class ErpReader {
    /** The unit of version 2, in rad. */
    static final double MICROARCSECOND = Math.toRadians(1e-6 / 3600);

    /** In rad; the pole has stayed within 0.7 arcseconds of its origin. */
    private static final double LARGEST_EXCURSION = 1e6 * MICROARCSECOND;

    private static final int MANDATORY_FIELDS = 12;

    /** The date, the pole, and the start of a further field, which proves the pole whole. */
    private static final int NEEDED_FIELDS = 4;

    private static final int X = 0;
    private static final int Y = 1;

    private final Lines lines;
    private final Words words;
    private final EpochTable table = new EpochTable(2);

    private ErpReader(Lines lines) {
        this.lines = lines;
        this.words = new Words(lines);
    }

    /** The dates are taken as GPS time: the pole moves less than a microarcsecond in its difference from UTC. */
    public static EarthRotation read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new ErpReader(lines).read(warnings);
        }
    }

    private EarthRotation read(Consumer<Problem> warnings) {
        double unit = readHeader();
        int previousLength = 0;
        boolean cut = false;
        while (Damage.skipBlankLines(lines)) {
            int count = words.split(0);
            int length = words.text().length();
            cut = !lines.isTerminated() && (count < MANDATORY_FIELDS || length < previousLength);
            if (count >= NEEDED_FIELDS) {
                readRecord(unit);
            } else if (!cut) {
                throw lines.error("the line has " + count + " fields instead of at least " + MANDATORY_FIELDS);
            }
            previousLength = length;
        }
        if (table.size() == 0) {
            throw Damage.nothingUsable(lines, "positions of the pole");
        }
        if (cut) {
            warnings.accept(Damage.truncated(lines, "its last record is incomplete"));
        }
        return new EarthRotation(table.times(), table.column(X), table.column(Y));
    }

    /** Holds the first record and returns the unit of the pole in rad. Version 1 need not name itself. */
    private double readHeader() {
        int version = 0;
        boolean hasColumnNames = false;
        while (Damage.skipBlankLines(lines)) {
            words.split(0);
            String text = words.text().toUpperCase(Locale.ROOT);
            if (isRecord(hasColumnNames)) {
                if (version == 0) {
                    throw lines.error(
                            "the header states neither the version nor the unit of the pole",
                            "Add a first line \"version 2\" for microarcseconds, or \"version 1\" for tens of them.");
                }
                lines.hold();
                return version == 1 ? 10 * MICROARCSECOND : MICROARCSECOND;
            } else if (version == 0 && text.startsWith("VERSION") && lines.isTerminated()) {
                version = readVersion();
            } else if (version == 0 && (text.contains("10**-5") || text.contains("E-5\""))) {
                version = 1;
            }
            hasColumnNames |= text.startsWith("MJD");
        }
        throw Damage.nothingUsable(lines, "positions of the pole");
    }

    /** A title may start with a number too. After the column names the pole gives away a record with a bad date. */
    private boolean isRecord(boolean hasColumnNames) {
        return words.count() > 0 && words.text(0).matches("\\d{5}\\.\\d*")
                || hasColumnNames && words.count() > 2 && words.text(1).matches("[-+]?\\d+");
    }

    private int readVersion() {
        String version = words.count() > 1 ? words.text(1) : "";
        return switch (version) {
            case "1", "1.0" -> 1;
            case "2", "2.0" -> 2;
            default ->
                throw lines.error(
                        "ERP version \"" + version + "\" is not supported", "Use a file of IGS version 1 or 2.");
        };
    }

    private void readRecord(double unit) {
        double mjd = words.decimal(0, "the modified Julian date");
        if (mjd < 30_000 || mjd >= 100_000) {
            throw lines.error(words.text(0) + " is no modified Julian date of our time");
        }
        double x = unit * words.decimal(1, "the pole's X");
        double y = unit * words.decimal(2, "the pole's Y");
        if (Math.max(Math.abs(x), Math.abs(y)) > LARGEST_EXCURSION) {
            throw lines.error(
                    "the pole is more than an arcsecond from its origin",
                    "Check that the version in the first line fits the units, and the order of the columns.");
        }
        if (words.decimalPlaces(1) > 0 && Math.hypot(x, y) < LARGEST_EXCURSION / 1000) {
            throw lines.error("the pole seems to be in arcseconds or milliarcseconds", "Use a file in IGS format.");
        }
        int row = table.row(Epoch.ofMjd(mjd));
        if (!table.put(row, X, x) || !table.put(row, Y, y)) {
            throw lines.error("the pole has two different positions at MJD " + words.text(0));
        }
    }
}
