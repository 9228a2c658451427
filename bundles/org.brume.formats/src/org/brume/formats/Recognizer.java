package org.brume.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.FileInfo.AntennaInfo;
import org.brume.formats.FileInfo.CoordinateInfo;
import org.brume.formats.FileInfo.Unknown;
import org.brume.formats.FileInfo.Unused;
import org.brume.formats.bias.BiasReader;
import org.brume.formats.clock.ClockReader;
import org.brume.formats.coordinates.CoordinateReader;
import org.brume.formats.grid.GridRecognizer;
import org.brume.formats.meteo.MeteoReader;
import org.brume.formats.navigation.GlonassChannelReader;
import org.brume.formats.observation.ObservationReader;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.sp3.Sp3Reader;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Tells what a file is from the head of its content, whatever its name and under gzip or Unix compress. */
public final class Recognizer {
    /** Holds the first line of every known format, and the signature of a tar archive. */
    private static final int HEAD_LENGTH = 512;

    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    private static final Pattern SP3 = Pattern.compile("#[a-z ][PV ][ 0-9]{2}[0-9]{2} [ 0-9][0-9] ");
    /** The start of a first line that was cut or has lost its label. */
    private static final Pattern BROKEN_RINEX = Pattern.compile(
            " *[0-9](\\.[0-9]+)? {4,}(OBSERVATION|COMPACT RINEX|METEOROLOGICAL|CLOCK DATA)", Pattern.CASE_INSENSITIVE);

    private static final Pattern DCB = Pattern.compile("(?m)^DIFFERENTIAL \\(..-..\\) CODE BIASES");
    /** Bernese files of velocities and eccentricities have the same head, but for these columns. */
    private static final Pattern CRD = Pattern.compile("(?im)^ *NUM\\s+STATION NAME\\s+X \\(M\\)");

    private Recognizer() {}

    /**
     * What the file is.
     *
     * @throws ProblemException if it cannot be read at all, or is of a usable kind and broken in its head
     */
    public static FileInfo recognize(Source source) {
        String bytes = Lines.head(source, HEAD_LENGTH);
        String head = bytes.startsWith(UTF8_MARK) ? bytes.substring(UTF8_MARK.length()) : bytes;
        if (head.isBlank() && bytes.length() < HEAD_LENGTH) {
            return new Unknown("an empty file");
        }
        String firstLine = head.lines().findFirst().orElse("").toUpperCase(Locale.ROOT);
        // The label starts in column 61, in clock files of version 3.04 in column 66.
        String label = firstLine
                .substring(Math.min(firstLine.length(), HeaderLines.LABEL_COLUMN))
                .strip();
        if (label.startsWith("CRINEX VERS")) {
            return ObservationReader.head(source);
        }
        if (label.startsWith("RINEX VERSION")) {
            return rinex(source, firstLine);
        }
        if (label.startsWith("ANTEX VERSION")) {
            return antex(source);
        }
        if (SP3.matcher(head).lookingAt()) {
            return Sp3Reader.head(source);
        }
        if (BROKEN_RINEX.matcher(firstLine).lookingAt()) {
            throw new ProblemException(new Problem(
                    source.name(), 1, "the first line of this RINEX file is truncated or damaged", Lines.GET_AGAIN));
        }
        if (head.stripLeading().startsWith("%=BIA")) {
            return BiasReader.head(source);
        }
        if (head.stripLeading().startsWith("%=SNX")) {
            return CoordinateReader.sinexHead(source);
        }
        return OtherFiles.recognize(head).orElseGet(() -> text(source, head));
    }

    /** Text whose first line is no signature. */
    private static FileInfo text(Source source, String head) {
        if (DCB.matcher(head).find()) {
            return BiasReader.head(source);
        }
        if (CRD.matcher(head).find()) {
            return new CoordinateInfo();
        }
        FileInfo table = Tables.recognize(source);
        return table instanceof Unknown ? GridRecognizer.recognize(source).orElse(table) : table;
    }

    private static FileInfo rinex(Source source, String firstLine) {
        String type = firstLine.substring(20, 40).strip();
        return switch (type.isEmpty() ? ' ' : type.charAt(0)) {
            case 'O' -> ObservationReader.head(source);
            case 'C' -> ClockReader.head(source);
            case 'M' -> MeteoReader.head(source);
            case 'N', 'G' -> GlonassChannelReader.head(source);
            case 'H', 'E', 'L', 'J' -> new Unused("a RINEX navigation file without GLONASS records");
            default -> new Unused("a RINEX file of the type \"" + type + "\"");
        };
    }

    private static FileInfo antex(Source source) {
        try (Lines lines = Lines.open(source)) {
            while (lines.next()) {
                if (HeaderLines.label(lines).equals("END OF HEADER")) {
                    return new AntennaInfo();
                }
            }
            throw lines.error("the file is truncated: it ends before END OF HEADER", Lines.GET_AGAIN);
        }
    }
}
