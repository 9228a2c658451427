package org.brume.api;

import java.io.IOException;
import java.io.OutputStream;
import org.brume.core.result.StationDayResult;

/** A contribution to {@code org.brume.api.exporters}: writes a station-day's results as files. */
public interface Exporter {
    void export(StationDayResult result, Folder folder, Context context) throws IOException;

    /** The folder of one station-day. Its files appear together, once all exporters have finished. */
    @FunctionalInterface
    interface Folder {
        /** Opens a new file, which the caller closes. The name has no folders in it and is not yet taken. */
        OutputStream create(String fileName) throws IOException;
    }
}
