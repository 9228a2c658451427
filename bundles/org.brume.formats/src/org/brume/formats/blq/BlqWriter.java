package org.brume.formats.blq;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.product.OceanLoading;
import org.brume.formats.table.Comments;
import org.brume.formats.text.TextOutput;

/** Writes ocean loading coefficients in the columns of the Onsala service. */
public final class BlqWriter {
    private static final int COMMENT_WIDTH = 77;

    private BlqWriter() {}

    /** Writes amplitudes to 0.01 mm and phases to 0.1 degrees, and closes the stream. */
    public static void write(List<OceanLoading> stations, List<String> comments, OutputStream stream)
            throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            out.put("$$ Ocean loading displacement\n$$\n");
            for (String comment : Comments.wrap(comments, COMMENT_WIDTH)) {
                out.put("$$ ").put(comment).newLine();
            }
            out.put("$$ COLUMN ORDER: " + BlqReader.TIDES).newLine();
            out.put("$$ ROW ORDER: amplitudes (m) up, west, south; then their phase lags (degrees)\n");
            out.put("$$ END HEADER\n");
            for (OceanLoading station : stations) {
                writeStation(out, station);
            }
            out.put("$$ END TABLE\n");
        }
    }

    private static void writeStation(TextOutput out, OceanLoading station) throws IOException {
        out.put("$$\n  ").put(station.name()).newLine();
        if (station.position().isPresent()) {
            Geodetic position = station.position().get();
            out.put("$$ ").left(station.name() + ",", 27).put("RADI TANG  lon/lat:");
            out.fixed(Math.toDegrees(position.longitude()), 10, 4).fixed(Math.toDegrees(position.latitude()), 10, 4);
            out.put(' ').fixed(position.ellipsoidalHeight(), 8, 3).newLine();
        }
        for (double[] amplitudes : station.amplitudes()) {
            out.put(' ');
            for (double amplitude : amplitudes) {
                if (!(amplitude >= 0 && amplitude < 0.99999)) {
                    throw new IllegalArgumentException("BLQ cannot hold an amplitude of " + amplitude + " m");
                }
                // Seven columns leave no room for a zero before the point.
                out.put(String.format(Locale.ROOT, " .%05d", Math.round(amplitude * 1e5)));
            }
            out.newLine();
        }
        for (double[] phaseLags : station.phaseLags()) {
            out.put(' ');
            for (double phaseLag : phaseLags) {
                out.fixed(Math.IEEEremainder(Math.toDegrees(phaseLag), 360), 7, 1);
            }
            out.newLine();
        }
    }
}
