package org.brume.formats.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.product.StationCoordinate;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the stations' coordinates from SINEX or a Bernese CRD file. */
public final class CoordinateReader {
    /** m. The distances from the geocentre between which all land lies. */
    private static final double LEAST_RADIUS = 6_350_000;

    private static final double GREATEST_RADIUS = 6_390_000;

    private CoordinateReader() {}

    /** The coordinates in the file's order. A station has one for each of its solutions. */
    public static List<StationCoordinate> read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            if (!Damage.skipBlankLines(lines)) {
                throw Damage.nothingUsable(lines, "station coordinates");
            }
            List<StationCoordinate> all = lines.has(0, "%=SNX")
                    ? new SinexCoordinates(lines).read(warnings)
                    : CrdCoordinates.read(lines, warnings);
            List<StationCoordinate> kept = new ArrayList<>();
            for (StationCoordinate coordinate : all) {
                double radius = coordinate.position().norm();
                if (radius > LEAST_RADIUS && radius < GREATEST_RADIUS) {
                    kept.add(coordinate);
                } else {
                    String cause = "the position of " + coordinate.station() + " is not on the Earth and is left out";
                    warnings.accept(new Problem(source.name(), 0, cause, "Give geocentric X, Y and Z in metres."));
                }
            }
            return List.copyOf(kept);
        }
    }

    /** Tells a SINEX file with estimated positions from one of metadata or other parameters. */
    public static FileInfo sinexHead(Source source) {
        try (Lines lines = Lines.open(source)) {
            return SinexCoordinates.hasPositions(lines)
                    ? new FileInfo.CoordinateInfo()
                    : new FileInfo.Unused("a SINEX file without estimated station coordinates");
        }
    }
}
