package org.brume.formats.antex;

import java.util.Optional;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/** The lines that both the index and the decoder of entries must understand, and in the same way. */
final class AntexLines {
    static final String TYPE = "TYPE / SERIAL NO";

    private AntexLines() {}

    /** The label of the current line; empty, and at no cost, for a row of numbers. */
    static String label(Lines lines) {
        char first = lines.at(HeaderLines.LABEL_COLUMN);
        return first >= 'A' || first == '#' ? HeaderLines.label(lines) : "";
    }

    /** The satellite that a type line names. A receiver's serial number may look alike, but follows a radome. */
    static Optional<Satellite> satellite(Lines lines) {
        Optional<GnssSystem> system = GnssSystem.ofLetter(lines.at(20));
        boolean named = system.isPresent()
                && Fields.isDigit(lines.at(21))
                && Fields.isDigit(lines.at(22))
                && !lines.has(21, "00")
                && lines.isBlank(23, 40);
        if (!named || !lines.isBlank(16, 20) && lines.isBlank(40, 50)) {
            return Optional.empty();
        }
        return Optional.of(new Satellite(system.get(), lines.integer(21, 23, "the satellite number")));
    }
}
