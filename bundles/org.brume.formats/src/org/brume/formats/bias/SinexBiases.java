package org.brume.formats.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.brume.formats.sinex.SinexLines;
import org.brume.formats.sinex.SinexTimes;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.table.SatelliteFilter;
import org.brume.formats.text.Lines;

/** The OSB and DSB entries of Bias-SINEX 1.00 (Schaer 2016). */
final class SinexBiases {
    /** m. A bias with a slope becomes steps of this height at most, so that none errs by more than half of it. */
    private static final double STEP = 0.002;

    private static final int MOST_STEPS = 1000;

    /** m. Real biases stay below 100 m; a larger number is a mark for a missing one, or damage. */
    private static final double LARGEST = 3000;

    private final Lines lines;
    private final SinexHeader header;
    private final SatelliteFilter filter;
    private final Consumer<Problem> warnings;
    private final List<Bias> entries = new ArrayList<>();
    private boolean channelsReported;

    SinexBiases(Lines lines, SatelliteFilter filter, Consumer<Problem> warnings) {
        this.lines = lines;
        this.header = SinexHeader.read(lines);
        this.filter = filter;
        this.warnings = warnings;
    }

    Biases read() {
        boolean inSolution = true;
        boolean ended = false;
        int count = 0;
        while (!ended && SinexLines.next(lines)) {
            if (lines.has(0, "%=ENDBIA")) {
                ended = true;
            } else if (lines.has(0, "+BIAS/DESCRIPTION")) {
                throw lines.error("BIAS/DESCRIPTION follows the biases", "Move it before BIAS/SOLUTION.");
            } else if (lines.at(0) == '+' || lines.at(0) == '-') {
                inSolution = lines.has(0, "+BIAS/SOLUTION");
            } else if (inSolution && lines.isTerminated()) {
                readEntry();
                count++;
            }
        }
        if (count == 0) {
            throw Damage.nothingUsable(lines, "biases");
        }
        if (!ended) {
            warnings.accept(Damage.truncated(lines, "it has no %=ENDBIA line"));
        } else if (Damage.skipBlankLines(lines)) {
            warnings.accept(lines.problem("the text after %=ENDBIA is ignored", "Give joined files one by one."));
        }
        return new Biases(header.info().agency(), header.referToPhaseCentres(), entries);
    }

    private void readEntry() {
        boolean differential = lines.has(0, " DSB ");
        if (!differential && !lines.has(0, " OSB ")) {
            if (lines.has(0, " ISB ")) {
                return;
            }
            throw lines.error("the line is no OSB, DSB or ISB entry");
        }
        if (lines.at(29) != ' ' || lines.at(39) != ':') {
            throw lines.error("the entry is cut or shifted: its start must be in columns 36 to 49");
        }
        // With a station it is the receiver's bias, even where a satellite is named too.
        int index = lines.isBlank(15, 24) ? filter.index(lines, 11) : SatelliteFilter.UNWANTED;
        if (index == SatelliteFilter.UNWANTED) {
            return;
        }
        Satellite satellite = SatelliteFilter.satellite(index);
        String type = type(25);
        String otherType = differential ? type(30) : "";
        String signal = Conflicts.signal(satellite, type, otherType);
        Epoch from = time(35, "the start", SinexHeader.OPEN_START);
        Epoch until = time(50, "the end", SinexHeader.OPEN_END);
        if (until.compareTo(from) < 0) {
            throw lines.error("the bias of " + signal + " ends before it starts");
        }
        double value = SinexLines.number(lines, 70, 91, "the bias of " + signal);
        double slope = lines.isBlank(104, 125) ? 0 : SinexLines.number(lines, 104, 125, "the slope of " + signal);
        double unit = unit(satellite, type, otherType);
        if (Math.abs(value * unit) > LARGEST) {
            throw lines.error("the bias of " + signal + " is impossibly large: " + lines.text(70, 91));
        }
        if (!Double.isNaN(unit)) {
            add(new Bias(satellite, type, otherType, from, until, value * unit), slope * unit, signal);
        }
    }

    private Epoch time(int column, String what, Epoch open) {
        return SinexHeader.toGps(SinexTimes.read(lines, column, 4, what), header.scale(), open);
    }

    private String type(int column) {
        String type = lines.text(column, column + 4);
        if (type.length() != 3 || type.charAt(0) != 'C' && type.charAt(0) != 'L' || !Fields.isDigit(type.charAt(1))) {
            throw lines.error("\"" + type + "\" is no code or phase type of RINEX 3");
        }
        return type;
    }

    /** The entry's unit in metres; NaN, after a warning, where that depends on a GLONASS channel. */
    private double unit(Satellite satellite, String type, String otherType) {
        String unit = lines.text(65, 69);
        if (unit.equalsIgnoreCase("ns")) {
            return BiasReader.METRES_PER_NANOSECOND;
        }
        var band = new Band(satellite.system(), type.charAt(1) - '0');
        boolean oneCarrier = type.charAt(0) == 'L' && (otherType.isEmpty() || otherType.regionMatches(0, type, 0, 2));
        if (!unit.equalsIgnoreCase("cyc") || !oneCarrier || Double.isNaN(band.frequency())) {
            throw lines.error("the unit \"" + unit + "\" does not fit " + Conflicts.signal(satellite, type, otherType)
                    + ": it must be ns, or cyc for the phases of one known band");
        }
        if (band.frequency(1) == band.frequency()) {
            return Band.SPEED_OF_LIGHT / band.frequency();
        }
        if (!channelsReported) {
            channelsReported = true;
            warnings.accept(lines.problem(
                    "GLONASS phase biases in cycles are left out, as the file does not give their wavelengths", ""));
        }
        return Double.NaN;
    }

    /** The value holds at the middle of its interval; the slope is in m/s. */
    private void add(Bias bias, double slope, String signal) {
        if (slope == 0) {
            entries.add(bias);
            return;
        }
        double span = bias.until().secondsSince(bias.from());
        double steps = Math.ceil(Math.abs(slope) * span / STEP);
        if (steps > MOST_STEPS
                || bias.from().equals(SinexHeader.OPEN_START)
                || bias.until().equals(SinexHeader.OPEN_END)) {
            throw lines.error(
                    "the bias of " + signal + " has a slope over an open interval, or drifts by more than 2 m",
                    "Use a product with shorter intervals.");
        }
        Epoch from = bias.from();
        for (int step = 1; step <= steps; step++) {
            Epoch until = step == steps ? bias.until() : bias.from().plusSeconds(span * step / steps);
            double value = bias.value() + slope * span * ((step - 0.5) / steps - 0.5);
            entries.add(new Bias(bias.satellite(), bias.type(), bias.otherType(), from, until, value));
            from = until;
        }
    }
}
