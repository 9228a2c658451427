package org.brume.formats.bias;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.brume.formats.sinex.SinexTimes;
import org.brume.formats.table.Comments;
import org.brume.formats.text.TextOutput;

/** Writes Bias-SINEX 1.00, in GPS time to the second and in nanoseconds. */
public final class BiasWriter {
    private static final int COMMENT_WIDTH = 79;

    private BiasWriter() {}

    /** Writes at least one entry and closes the stream. The end of the data stands for the time of creation. */
    public static void write(Biases biases, List<String> comments, OutputStream stream) throws IOException {
        try (var out = new TextOutput(stream)) {
            List<Bias> entries = biases.entries();
            if (entries.isEmpty()) {
                throw new IllegalArgumentException("there are no biases to write");
            }
            String from = time(Collections.min(entries.stream().map(Bias::from).toList()));
            String until =
                    time(Collections.max(entries.stream().map(Bias::until).toList()));
            boolean absolute =
                    entries.stream().allMatch(bias -> bias.otherType().isEmpty());
            out.put("%=BIA 1.00 ")
                    .left(biases.agency(), 3)
                    .put(" " + until + " ")
                    .left(biases.agency(), 3);
            out.put(String.format(Locale.ROOT, " %s %s %s %08d\n", from, until, absolute ? "A" : "R", entries.size()));
            out.put("+FILE/REFERENCE\n SOFTWARE           Brume\n-FILE/REFERENCE\n+FILE/COMMENT\n");
            for (String line : Comments.wrap(comments, COMMENT_WIDTH)) {
                out.put(' ').left(line, line.length()).newLine();
            }
            out.put("-FILE/COMMENT\n+BIAS/DESCRIPTION\n");
            keyword(out, "BIAS_MODE", absolute ? "ABSOLUTE" : "RELATIVE");
            keyword(out, "TIME_SYSTEM", "G");
            if (biases.referToPhaseCentres()) {
                keyword(out, "APC_MODEL", "UNNAMED");
            }
            out.put("-BIAS/DESCRIPTION\n+BIAS/SOLUTION\n");
            out.put("*BIAS SVN_ PRN STATION__ OBS1 OBS2 BIAS_START____ BIAS_END______ UNIT");
            out.put(" __ESTIMATED_VALUE____ _STD_DEV___\n");
            for (Bias bias : entries) {
                entry(out, bias);
            }
            out.put("-BIAS/SOLUTION\n%=ENDBIA\n");
        }
    }

    private static void keyword(TextOutput out, String keyword, String value) throws IOException {
        out.put(' ').left(keyword, 40).put(value).newLine();
    }

    private static void entry(TextOutput out, Bias bias) throws IOException {
        out.put(bias.otherType().isEmpty() ? " OSB  " : " DSB  ");
        // The vehicle's number is not known, so its field has the system alone.
        out.put(bias.satellite().system().letter())
                .left("", 4)
                .left(bias.satellite().toString(), 14);
        out.left(bias.type(), 5).left(bias.otherType(), 5);
        out.left(time(bias.from()), 15).left(time(bias.until()), 15).left("ns", 5);
        out.fixed(bias.value() / BiasReader.METRES_PER_NANOSECOND, 21, 9)
                .fixed(0, 12, 4)
                .newLine();
    }

    private static String time(Epoch time) {
        boolean open = time.compareTo(SinexHeader.OPEN_START) <= 0 || time.compareTo(SinexHeader.OPEN_END) >= 0;
        return open ? "0000:000:00000" : SinexTimes.format(time);
    }
}
