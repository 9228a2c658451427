package org.brume.formats.meteo;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;
import org.brume.formats.FileInfo;
import org.brume.formats.rinex.StationIds;
import org.brume.formats.table.Damage;
import org.brume.formats.table.EpochTable;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads pressure, temperature and humidity from RINEX meteorological files, whose epochs are GPS time. */
public final class MeteoReader {
    static final double ZERO_CELSIUS = 273.15;

    /** The types that are read, in the order of the table's columns. */
    private static final List<String> WANTED = List.of("PR", "TD", "HR");

    private static final List<String> NAMES = List.of("the pressure", "the temperature", "the humidity");
    private static final int PRESSURE = 0;
    private static final int TEMPERATURE = 1;
    private static final int HUMIDITY = 2;

    private static final int FIELD_WIDTH = 7;
    private static final int FIELDS_IN_FIRST_LINE = 8;
    private static final int CONTINUATION_INDENT = 4;

    private final Lines lines;
    private final MeteoHeader header;
    private final Consumer<Problem> warnings;
    private final EpochTable table = new EpochTable(WANTED.size());
    private boolean conflictReported;

    private MeteoReader(Lines lines, Consumer<Problem> warnings) {
        this.lines = lines;
        this.header = MeteoHeader.read(lines, warnings);
        this.warnings = warnings;
    }

    /** The records in rising order of time. Marks for missing values become NaN; ranges are not checked. */
    public static WeatherRecords read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new MeteoReader(lines, warnings).read();
        }
    }

    /** The station, and the epoch of the first record. */
    public static FileInfo.WeatherInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            MeteoReader reader = new MeteoReader(lines, problem -> {});
            if (!Damage.skipBlankLines(lines) || reader.endsBefore(reader.epochEnd())) {
                throw Damage.nothingUsable(lines, "weather records");
            }
            return new FileInfo.WeatherInfo(reader.station(), reader.epoch());
        }
    }

    private WeatherRecords read() {
        if (Collections.disjoint(header.types(), WANTED)) {
            throw lines.error(
                    "the file has only the types " + header.types(),
                    "Give a file with pressure (PR), temperature (TD) or humidity (HR).");
        }
        boolean whole = true;
        while (whole && lines.next()) {
            // A record starts with a blank, so a blank without a line end is the start of one.
            whole = lines.isBlank() ? lines.isTerminated() : readRecord();
        }
        if (table.size() == 0) {
            throw Damage.nothingUsable(lines, "weather records");
        }
        if (!whole) {
            warnings.accept(Damage.truncated(lines, "its last record is incomplete and is left out"));
        }
        return new WeatherRecords(
                station(),
                header.markerName(),
                header.barometerHeight(),
                header.pressureAccuracy(),
                table.times(),
                table.column(PRESSURE),
                table.column(TEMPERATURE),
                table.column(HUMIDITY));
    }

    private String station() {
        return StationIds.of(header.markerName(), lines.source().fileName());
    }

    /** False if the file ends within the record. */
    private boolean readRecord() {
        int count = header.types().size();
        int inFirstLine = Math.min(count, FIELDS_IN_FIRST_LINE);
        if (endsBefore(epochEnd() + FIELD_WIDTH * inFirstLine)) {
            return false;
        }
        Epoch time = epoch();
        double[] values = {Double.NaN, Double.NaN, Double.NaN};
        readFields(epochEnd(), 0, inFirstLine, values);
        if (count > inFirstLine) {
            int recordLine = lines.number();
            if (!Damage.skipBlankLines(lines)) {
                if (lines.number() == recordLine || !lines.isTerminated()) {
                    return false;
                }
            } else if (!lines.isBlank(0, CONTINUATION_INDENT)) {
                // The next record: this one's continuation line was blank.
                lines.hold();
            } else if (endsBefore(CONTINUATION_INDENT + FIELD_WIDTH * (count - inFirstLine))) {
                return false;
            } else {
                readFields(CONTINUATION_INDENT, inFirstLine, count, values);
            }
        }
        store(time, values);
        return true;
    }

    private boolean endsBefore(int column) {
        return !lines.isTerminated() && lines.length() < column;
    }

    /** The width of the year is told from the line, since files of version 3 come with two digits and with four. */
    private int epochEnd() {
        return Fields.isDigit(lines.at(3)) ? 20 : 18;
    }

    private Epoch epoch() {
        int end = epochEnd();
        if (!Fields.isDigit(lines.at(end - 1))) {
            throw lines.error("\"" + lines.text(0, end) + "\" is no date and time that ends in column " + end);
        }
        return Fields.epoch(lines, 0, end - 15, 3, end);
    }

    private void readFields(int firstColumn, int fromType, int toType, double[] values) {
        int column = firstColumn;
        for (int type = fromType; type < toType; type++, column += FIELD_WIDTH) {
            int quantity = WANTED.indexOf(header.types().get(type));
            if (quantity >= 0) {
                values[quantity] = Fields.optionalAligned(lines, column, column + FIELD_WIDTH, NAMES.get(quantity));
            }
        }
        if (!lines.isBlank(column, lines.length())) {
            throw lines.error("the record has more values than the header's types " + header.types());
        }
    }

    private void store(Epoch time, double[] values) {
        int row = table.row(time);
        double hectopascals = values[PRESSURE];
        double celsius = values[TEMPERATURE];
        double percent = values[HUMIDITY];
        // Receivers without a sensor write zeros throughout, and 0 °C would pass every later check.
        if (hectopascals == 0 && celsius == 0 && (percent == 0 || Double.isNaN(percent))) {
            return;
        }
        boolean agrees = table.put(row, PRESSURE, hectopascals == 0 ? Double.NaN : 100 * unmarked(hectopascals, 9999));
        agrees &= table.put(row, TEMPERATURE, unmarked(celsius, 999) + ZERO_CELSIUS);
        agrees &= table.put(row, HUMIDITY, unmarked(percent, 999) / 100);
        if (!agrees && !conflictReported) {
            conflictReported = true;
            warnings.accept(lines.problem(
                    "there are different records for " + time + ", and of such records the first is used",
                    "Check the clock of the logger."));
        }
    }

    /** NaN for the runs of nines, such as -999.9 and 9999.9, by which loggers mark a missing value. */
    private static double unmarked(double value, double lowestPositiveMark) {
        return value <= -99.9 || value >= lowestPositiveMark ? Double.NaN : value;
    }
}
