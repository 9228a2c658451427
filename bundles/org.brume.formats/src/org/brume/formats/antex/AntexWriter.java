package org.brume.formats.antex;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Comments;
import org.brume.formats.table.Fields;
import org.brume.formats.text.TextOutput;

/** Writes absolute calibrations as ANTEX 1.4. */
public final class AntexWriter {
    private static final double MILLIMETRES_PER_METRE = 1e3;

    private AntexWriter() {}

    /**
     * Writes values to 0.01 mm, and closes the stream. The patterns of one antenna must share a grid, in whole tenths
     * of a degree.
     *
     * @param validFrom when the satellites' entries begin; they have no end
     */
    public static void write(
            List<SatelliteAntenna> satellites,
            Epoch validFrom,
            List<ReceiverAntenna> receivers,
            List<String> comments,
            OutputStream stream)
            throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            HeaderLines.write(out, "ANTEX VERSION / SYST", "     1.4            M");
            HeaderLines.write(out, "PCV TYPE / REFANT", "A");
            Comments.write(out, comments);
            HeaderLines.write(out, "END OF HEADER", "");
            for (SatelliteAntenna antenna : satellites) {
                String name = String.format(
                        Locale.ROOT, "%-20.20s%-20s%-10.10s", antenna.block(), antenna.satellite(), antenna.vehicle());
                writeStart(out, name, antenna.patterns());
                double second = Fields.writeUpToMinute(out, validFrom, 6, 6);
                out.fixed(second, 13, 7).left("", 17).put("VALID FROM").newLine();
                writeFrequencies(out, antenna.patterns(), false);
            }
            for (ReceiverAntenna antenna : receivers) {
                AntennaId id = antenna.id();
                String name = String.format(Locale.ROOT, "%-16.16s%-4.4s%-20.20s", id.type(), id.radome(), id.serial());
                writeStart(out, name, antenna.patterns());
                writeFrequencies(out, antenna.patterns(), true);
            }
        }
    }

    private static void writeStart(TextOutput out, String name, SortedMap<Band, PhasePattern> patterns)
            throws IOException {
        List<Grid> grids = patterns.values().stream().map(Grid::of).distinct().toList();
        if (grids.size() != 1) {
            throw new IllegalArgumentException(name.strip() + " has " + grids.size() + " grids instead of one");
        }
        Grid grid = grids.get(0);
        HeaderLines.write(out, "START OF ANTENNA", "");
        HeaderLines.write(out, AntexLines.TYPE, "%s", name);
        HeaderLines.write(out, "METH / BY / # / DATE", "%-20s%-20s%6d", "", "Brume", 0);
        HeaderLines.write(out, "DAZI", "%8.1f", grid.azimuthStep());
        HeaderLines.write(out, "ZEN1 / ZEN2 / DZEN", "%8.1f%6.1f%6.1f", grid.first(), grid.last(), grid.step());
        HeaderLines.write(out, "# OF FREQUENCIES", "%6d", patterns.size());
    }

    private static void writeFrequencies(TextOutput out, SortedMap<Band, PhasePattern> patterns, boolean northFirst)
            throws IOException {
        for (var entry : patterns.entrySet()) {
            Vector3 offset = entry.getValue().offset().times(MILLIMETRES_PER_METRE);
            double[][] rows = entry.getValue().variations();
            HeaderLines.write(out, "START OF FREQUENCY", "   %s", entry.getKey());
            out.fixed(northFirst ? offset.y() : offset.x(), 10, 2)
                    .fixed(northFirst ? offset.x() : offset.y(), 10, 2)
                    .fixed(offset.z(), 10, 2);
            out.left("", 30).put("NORTH / EAST / UP").newLine();
            writeRow(out.put("   NOAZI"), meanOverAzimuth(rows));
            if (rows.length > 1) {
                for (int row = 0; row < rows.length; row++) {
                    writeRow(out.fixed(360.0 * row / (rows.length - 1), 8, 1), rows[row]);
                }
            }
            HeaderLines.write(out, "END OF FREQUENCY", "   %s", entry.getKey());
        }
        HeaderLines.write(out, "END OF ANTENNA", "");
    }

    /** Leaves out the row at 360 degrees, which repeats the first. */
    private static double[] meanOverAzimuth(double[][] rows) {
        int count = Math.max(1, rows.length - 1);
        double[] mean = new double[rows[0].length];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += rows[row][i] / count;
            }
        }
        return mean;
    }

    private static void writeRow(TextOutput out, double[] variations) throws IOException {
        for (double variation : variations) {
            out.put(' ').fixed(variation * MILLIMETRES_PER_METRE, 7, 2);
        }
        out.newLine();
    }

    /** In degrees. */
    private record Grid(double azimuthStep, double first, double last, double step) {
        static Grid of(PhasePattern pattern) {
            int azimuthSteps = pattern.variations().length - 1;
            return new Grid(
                    azimuthSteps == 0 ? 0 : degrees(2 * Math.PI / azimuthSteps),
                    degrees(pattern.firstAngle()),
                    degrees(pattern.lastAngle()),
                    degrees(pattern.angleStep()));
        }

        private static double degrees(double angle) {
            double tenths = 10 * Math.toDegrees(angle);
            if (Math.abs(tenths - Math.rint(tenths)) > 1e-6) {
                throw new IllegalArgumentException("ANTEX cannot hold an angle of " + tenths / 10 + " degrees");
            }
            return Math.rint(tenths) / 10;
        }
    }
}
