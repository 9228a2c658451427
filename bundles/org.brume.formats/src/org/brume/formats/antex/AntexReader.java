package org.brume.formats.antex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.problem.Problem;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/**
 * Reads ANTEX (Rothacher and Schmid 2010). A run needs a few dozen of a file's hundreds of entries, so this pass only
 * indexes them; a fault in an entry's numbers is raised when the catalogue is asked for that entry.
 */
public final class AntexReader {
    private static final String START = "START OF ANTENNA";
    private static final String END = "END OF ANTENNA";

    private final Lines lines;
    private final Consumer<Problem> warnings;
    private final AntexCatalogue catalogue = new AntexCatalogue();
    private byte[] text = new byte[1 << 16];
    private int textLength;

    private AntexReader(Lines lines, Consumer<Problem> warnings) {
        this.lines = lines;
        this.warnings = warnings;
    }

    /** The catalogue of a file with absolute calibrations, or of several such files joined end to end. */
    public static AntennaCatalogue read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new AntexReader(lines, warnings).read();
        }
    }

    private AntennaCatalogue read() {
        readHeader();
        while (lines.next()) {
            String label = AntexLines.label(lines);
            if (label.equals(START)) {
                readEntry();
            } else if (!lines.isTerminated()) {
                // A line that starts an entry is blank up to its label.
                warnings.accept(Damage.truncated(lines, "its last line is incomplete"));
            } else if (label.equals("ANTEX VERSION / SYST")) {
                lines.hold();
                readHeader();
            } else if (!label.equals("COMMENT") && !lines.isBlank()) {
                throw lines.error("the line " + START + " is missing");
            }
        }
        if (catalogue.isEmpty()) {
            throw Damage.nothingUsable(lines, "whole antenna entry");
        }
        return catalogue;
    }

    private void readHeader() {
        Damage.nextHeaderLine(lines);
        if (!AntexLines.label(lines).equals("ANTEX VERSION / SYST")) {
            throw lines.error("this is no ANTEX file", "Give a file that starts with the line ANTEX VERSION / SYST.");
        }
        double version = lines.decimal(0, 20, "the version");
        if (version < 1 || version > 1.4) {
            throw lines.error(
                    "ANTEX version " + lines.text(0, 20) + " is not supported", "Use a file of version 1.3 or 1.4.");
        }
        boolean absolute = false;
        for (String label = ""; !label.equals("END OF HEADER"); ) {
            Damage.nextHeaderLine(lines);
            label = AntexLines.label(lines);
            if (label.equals("PCV TYPE / REFANT")) {
                if (lines.at(0) == 'R') {
                    throw lines.error(
                            "the calibrations are relative to a reference antenna (PCV type R)",
                            "Use the absolute calibrations that the orbits were made with, such as igs20.atx.");
                }
                absolute = lines.at(0) == 'A';
            } else if (label.equals(START)) {
                throw lines.error("the line END OF HEADER is missing");
            }
        }
        if (!absolute) {
            throw lines.error("the header lacks the line PCV TYPE / REFANT with the type A, for absolute");
        }
    }

    private void readEntry() {
        int startLine = lines.number();
        textLength = 0;
        Name name = null;
        Epoch from = new Epoch(Long.MIN_VALUE);
        Epoch until = new Epoch(Long.MAX_VALUE);
        String release = "";
        while (lines.next()) {
            String label = AntexLines.label(lines);
            if (label.equals(END)) {
                if (name == null) {
                    throw lines.error("the antenna's entry has no line " + AntexLines.TYPE);
                }
                add(name, from, until, release, startLine);
                return;
            } else if (label.equals(START)) {
                lines.hold();
                break;
            } else if (label.equals(AntexLines.TYPE)) {
                if (name != null) {
                    throw lines.error("the lines " + END + " and " + START + " are missing");
                }
                name = readName();
            } else if (label.equals("VALID FROM")) {
                from = Fields.epoch(lines, 0, 6, 6, 43);
            } else if (label.equals("VALID UNTIL")) {
                until = Fields.epoch(lines, 0, 6, 6, 43);
            } else if (label.equals("SINEX CODE")) {
                release = lines.text(0, HeaderLines.LABEL_COLUMN);
            }
            keepLine();
        }
        warnings.accept(Damage.truncated(lines, "the entry from line " + startLine + " has no end and is left out"));
    }

    private void keepLine() {
        int needed = textLength + lines.length() + 1;
        if (needed > text.length) {
            text = Arrays.copyOf(text, 2 * needed);
        }
        lines.copyTo(text, textLength);
        text[needed - 1] = '\n';
        textLength = needed;
    }

    private Name readName() {
        Optional<Satellite> satellite = AntexLines.satellite(lines);
        if (satellite.isPresent()) {
            return new SatelliteName(satellite.get(), lines.text(0, 20), lines.text(40, 50));
        }
        // Radome codes have four characters, so one that starts a column late also ends a column late.
        int shift = lines.at(16) == ' ' && lines.text(17, 21).matches("[A-Z]{4}") ? 1 : 0;
        String radome = lines.text(16 + shift, 20 + shift);
        AntennaId id = new AntennaId(
                lines.text(0, 16), radome.isEmpty() ? AntennaId.NO_RADOME : radome, lines.text(20 + shift, 40 + shift));
        if (shift > 0) {
            warnings.accept(lines.problem(
                    "the radome stands one column too far right; read as " + id + " with serial number \"" + id.serial()
                            + "\"",
                    "Put the radome into columns 17 to 20."));
        }
        return new ReceiverName(id);
    }

    private void add(Name name, Epoch from, Epoch until, String release, int startLine) {
        String file = lines.source().name();
        AntexEntry entry = new AntexEntry(file, startLine, Arrays.copyOf(text, textLength));
        String repeated = "";
        if (name instanceof SatelliteName vehicle) {
            var tenure = new AntexCatalogue.Tenure(vehicle.block(), vehicle.vehicle(), from, until, release, entry);
            repeated = catalogue.add(vehicle.satellite(), tenure) ? "" : vehicle.satellite() + " for this period";
        } else if (name instanceof ReceiverName receiver && !catalogue.add(receiver.id(), entry)) {
            repeated = (receiver.id() + " " + receiver.id().serial()).strip();
        }
        if (!repeated.isEmpty()) {
            warnings.accept(new Problem(
                    file,
                    startLine,
                    "this is a second entry of " + repeated + ", and the first one is used",
                    "Remove the entry that does not apply."));
        }
    }

    private sealed interface Name {}

    private record SatelliteName(Satellite satellite, String block, String vehicle) implements Name {}

    private record ReceiverName(AntennaId id) implements Name {}
}
