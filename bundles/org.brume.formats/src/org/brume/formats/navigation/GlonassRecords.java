package org.brume.formats.navigation;

import java.util.OptionalInt;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/** A cursor over the GLONASS FDMA records of a navigation file of RINEX 2, 3 or 4. */
final class GlonassRecords {
    private static final int FIELD_WIDTH = 19;

    private final Lines lines;
    private final int version;
    private final boolean possible;
    private boolean cut;

    /** Reads the header, unless its first line rules GLONASS out. */
    GlonassRecords(Lines lines) {
        this.lines = lines;
        Damage.nextHeaderLine(lines);
        if (!HeaderLines.label(lines).startsWith("RINEX VERSION")) {
            throw lines.error("the line is not the start of a RINEX file");
        }
        version = (int) lines.decimal(0, 9, "the RINEX version");
        char type = Character.toUpperCase(lines.at(20));
        char system = Character.toUpperCase(lines.at(40));
        possible = type == 'G' || type == 'N' && version > 2 && (system == 'R' || system == 'M' || system == ' ');
        if (possible && (version < 2 || version > 4)) {
            throw lines.error(
                    "RINEX version " + lines.text(0, 9) + " is not supported", "Use a file of version 2, 3 or 4.");
        }
        while (possible && !HeaderLines.label(lines).equals("END OF HEADER")) {
            Damage.nextHeaderLine(lines);
        }
    }

    /** Moves to the first line of the next record; false at the end of the file, or if that line is cut. */
    boolean next() {
        boolean announced = version < 4;
        while (possible && nextLine() && lines.isTerminated()) {
            if (version == 4 && lines.at(0) == '>') {
                // CDMA records have other quantities in the channel's place.
                announced = lines.has(0, "> EPH R") && lines.has(10, "FDMA");
            } else if (announced && (version == 2 ? !lines.isBlank(0, 2) : lines.at(0) == 'R')) {
                return true;
            }
        }
        return false;
    }

    /** On a record's first line: its slot, which is 0 where the receiver did not know it. */
    int slot() {
        int from = version == 2 ? 0 : 1;
        int slot = lines.integer(from, from + 2, "the satellite's number");
        if (slot < 0) {
            throw lines.error("there is no satellite " + slot);
        }
        return slot;
    }

    /** On a record's first line: its epoch, in GPS time. */
    Epoch epoch() {
        return TimeScale.UTC.toGps(version == 2 ? Fields.epoch(lines, 2, 5, 3, 22) : Fields.epoch(lines, 3, 8, 3, 23));
    }

    /** Moves from a record's first line to its third, and gives the channel there; empty if the file ends before. */
    OptionalInt channel() {
        int end = indent() + 4 * FIELD_WIDTH;
        for (int line = 0; line < 2; line++) {
            if (!nextLine() || cut) {
                return OptionalInt.empty();
            }
            requireContinuation();
        }
        Fields.aligned(lines, end - FIELD_WIDTH, end, "the frequency channel");
        int channel = lines.integer(end - FIELD_WIDTH, end, "the frequency channel");
        // Had a line been lost, the age of the data would stand here, and the next record would follow.
        if (!nextLine()) {
            return OptionalInt.empty();
        }
        requireContinuation();
        // Some converters write a negative channel as an unsigned byte.
        return OptionalInt.of(channel > Byte.MAX_VALUE && channel < 256 ? channel - 256 : channel);
    }

    private boolean nextLine() {
        boolean found = Damage.skipBlankLines(lines);
        cut |= found && !lines.isTerminated() && lines.length() < indent() + 4 * FIELD_WIDTH;
        return found;
    }

    private int indent() {
        return version == 2 ? 3 : 4;
    }

    private void requireContinuation() {
        if (!lines.isBlank(0, indent())) {
            throw lines.error("the GLONASS record before this line is incomplete");
        }
    }

    /** At the end of the file: whether its last line has no end and is not of full length. */
    boolean endsWithinLine() {
        return cut;
    }
}
