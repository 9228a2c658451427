package org.brume.formats.erp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.brume.core.product.EarthRotation;
import org.brume.core.time.Epoch;
import org.brume.formats.table.Comments;
import org.brume.formats.text.TextOutput;

/** Writes the pole as an IGS ERP file of version 2. */
public final class ErpWriter {
    private static final int TITLE_WIDTH = 120;

    private static final String COLUMN_NAMES = """
              MJD      Xpole    Ypole  UT1-UTC    LOD   Xsig   Ysig  UTsig LODsig  Nr  Nf  Nt    Xrt    Yrt
                      10**-6"  10**-6"    .1us .1us/d 10**-6" 10**-6" .1us .1us/d            10**-6"/d
            """;

    private static final String UNKNOWN_FIELDS =
            "        0      0      0      0      0      0   0   0   0      0      0";

    private ErpWriter() {}

    /** Writes the pole to 1 microarcsecond, with zeros for UT1, the rates and the errors, and closes the stream. */
    public static void write(EarthRotation rotation, String title, OutputStream stream) throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            out.put("version 2").newLine();
            for (String line : Comments.wrap(List.of(title), TITLE_WIDTH)) {
                out.put(line).newLine();
            }
            out.put(COLUMN_NAMES);
            for (int row = 0; row < rotation.times().length; row++) {
                long time = rotation.times()[row];
                boolean twoDecimalsSuffice = time % (Epoch.NANOS_PER_DAY / 100) == 0;
                out.fixed(new Epoch(time).mjd(), twoDecimalsSuffice ? 2 : 6)
                        .fixed(rotation.poleX()[row] / ErpReader.MICROARCSECOND, 9, 0)
                        .fixed(rotation.poleY()[row] / ErpReader.MICROARCSECOND, 9, 0)
                        .put(UNKNOWN_FIELDS)
                        .newLine();
            }
        }
    }
}
