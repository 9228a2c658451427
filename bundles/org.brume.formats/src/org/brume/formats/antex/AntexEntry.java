package org.brume.formats.antex;

import java.util.SortedMap;
import org.brume.core.gnss.Band;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.PhasePattern;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;
import org.jspecify.annotations.Nullable;

/** The text of one antenna's entry, decoded when it is first asked for. Safe for threads. */
final class AntexEntry {
    private final String file;
    private final int linesBefore;
    private final byte[] text;
    private @Nullable SortedMap<Band, PhasePattern> patterns;

    /** The text starts after {@code linesBefore} lines of the file. */
    AntexEntry(String file, int linesBefore, byte[] text) {
        this.file = file;
        this.linesBefore = linesBefore;
        this.text = text;
    }

    synchronized SortedMap<Band, PhasePattern> patterns() {
        SortedMap<Band, PhasePattern> decoded = patterns;
        if (decoded == null) {
            decoded = decode();
            patterns = decoded;
        }
        return decoded;
    }

    private SortedMap<Band, PhasePattern> decode() {
        try (Lines lines = Lines.open(Source.of(file, text))) {
            return new PatternDecoder(lines).decode();
        } catch (ProblemException e) {
            Problem inEntry = e.problem();
            throw new ProblemException(
                    new Problem(file, linesBefore + inEntry.line(), inEntry.cause(), inEntry.remedy()), e);
        }
    }
}
