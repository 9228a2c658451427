package org.brume.formats.table;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.brume.core.time.Epoch;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;
import org.orekit.data.DataSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/** Lets Orekit's parsers run without its data files, as an independent check. */
public final class OrekitPeer {
    /** TAI minus UTC since 2017; the files that are compared are all in GPS time. */
    public static final TimeScales SCALES = TimeScales.of(
            List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, scales) -> List.of());

    private OrekitPeer() {}

    /** The unpacked text of a file. */
    public static DataSource data(Source source) {
        StringBuilder text = new StringBuilder();
        try (Lines lines = Lines.open(source)) {
            while (lines.next()) {
                text.append(lines.line()).append('\n');
            }
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return new DataSource(source.fileName(), (DataSource.StreamOpener) () -> new ByteArrayInputStream(bytes));
    }

    public static long nanos(AbsoluteDate date) {
        return Math.round(date.durationFrom(SCALES.getGpsEpoch())) * Epoch.NANOS_PER_SECOND;
    }

    public static AbsoluteDate date(Epoch time) {
        return SCALES.getGpsEpoch().shiftedBy(time.nanos() / 1e9);
    }
}
