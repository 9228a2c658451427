package org.brume.formats.bias;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.product.Biases;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.table.SatelliteFilter;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the satellites' biases from Bias-SINEX or a DCB file. Those of stations are passed over. */
public final class BiasReader {
    static final double METRES_PER_NANOSECOND = Band.SPEED_OF_LIGHT / 1e9;

    private BiasReader() {}

    /** The biases of these systems, in GPS time. Two of one satellite and signal never differ at one time. */
    public static Biases read(Source source, Set<GnssSystem> systems, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            Damage.nextHeaderLine(lines);
            var filter = new SatelliteFilter(systems);
            Biases all = lines.has(0, SinexHeader.SIGNATURE)
                    ? new SinexBiases(lines, filter, warnings).read()
                    : DcbBiases.read(lines, filter, warnings);
            return new Biases(
                    all.agency(), all.referToPhaseCentres(), Conflicts.leaveOut(all.entries(), source, warnings));
        }
    }

    /** What the header of a Bias-SINEX or DCB file announces. */
    public static FileInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            Damage.nextHeaderLine(lines);
            if (!lines.has(0, SinexHeader.SIGNATURE)) {
                Optional<FileInfo.BiasInfo> title = DcbTitle.read(lines);
                return title.isPresent() ? title.get() : new FileInfo.Unused("a DCB file whose title gives no dates");
            }
            return SinexHeader.isSupported(lines)
                    ? SinexHeader.read(lines).info()
                    : new FileInfo.Unused("a Bias-SINEX file of another version than 1.00");
        }
    }
}
