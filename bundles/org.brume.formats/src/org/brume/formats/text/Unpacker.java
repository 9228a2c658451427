package org.brume.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** Undoes gzip and Unix compress, told by their magic bytes. */
final class Unpacker {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int DEEPEST_NESTING = 4;

    private Unpacker() {}

    /** The unpacked bytes; closing them closes the stored ones. */
    static InputStream unpack(InputStream stored) throws IOException {
        InputStream stream = stored;
        for (int depth = 0; depth <= DEEPEST_NESTING; depth++) {
            // Not buffered: a buffer reads ahead, and would fail on damage beyond the lines that are asked for.
            var peeked = new PushbackInputStream(stream, 2);
            byte[] first = peeked.readNBytes(2);
            peeked.unread(first);
            stream = peeked;
            int magic = first.length < 2 ? 0 : (first[0] & 0xff) << 8 | first[1] & 0xff;
            if (magic == 0x1f8b) {
                stream = new GZIPInputStream(stream, BUFFER_SIZE);
            } else if (magic == 0x1f9d) {
                stream = UnixCompress.open(stream);
            } else {
                return stream;
            }
        }
        throw new IOException("it is compressed more than " + DEEPEST_NESTING + " times over");
    }

    /**
     * A class of its own, so that the library is loaded only for such files. It needs Commons IO but declares it
     * optional, which is why the manifest imports that too.
     */
    private static final class UnixCompress {
        private static final int MEMORY_LIMIT_KIB = 1024;

        static InputStream open(InputStream stream) throws IOException {
            try {
                return new ZCompressorInputStream(new BufferedInputStream(stream, BUFFER_SIZE), MEMORY_LIMIT_KIB);
            } catch (IllegalArgumentException e) {
                throw new IOException("its compression header is damaged", e);
            }
        }
    }
}
