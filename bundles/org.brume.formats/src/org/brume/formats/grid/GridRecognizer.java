package org.brume.formats.grid;

import java.util.Optional;
import org.brume.formats.FileInfo;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Tells TU Wien's grids from other text. */
public final class GridRecognizer {
    /** Holds the longest head: the headings and the first row of GPT3. */
    private static final int HEAD_LENGTH = 2048;

    private GridRecognizer() {}

    /**
     * What grid the file is; empty if it is none.
     *
     * @throws ProblemException if it is a grid whose head is broken
     */
    public static Optional<FileInfo> recognize(Source source) {
        String head = Lines.head(source, HEAD_LENGTH);
        if (VmfHeader.announces(head)) {
            try (Lines lines = Lines.open(source)) {
                VmfHeader header = VmfHeader.read(lines);
                return Optional.of(new FileInfo.GridInfo(header.kind(), Optional.of(header.time())));
            }
        }
        if (GptReader.announces(head)) {
            return Optional.of(new FileInfo.GridInfo(GptReader.kind(source), Optional.empty()));
        }
        if (OrographyReader.recognizes(source, head)) {
            return Optional.of(new FileInfo.GridInfo(FileInfo.GridInfo.Kind.OROGRAPHY, Optional.empty()));
        }
        return Optional.empty();
    }
}
