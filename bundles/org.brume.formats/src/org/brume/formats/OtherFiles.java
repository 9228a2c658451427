package org.brume.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.brume.formats.FileInfo.Unknown;
import org.brume.formats.FileInfo.Unused;

/** The signatures of files that lie among a user's inputs and that Brume does not read. */
final class OtherFiles {
    private static final Map<String, String> BY_START = Map.ofEntries(
            Map.entry("%=TRO", "a SINEX_TRO file"),
            Map.entry("%=ORBEX", "an ORBEX file"),
            Map.entry("PK\3\4", "a zip archive"),
            Map.entry("PK\5\6", "a zip archive"),
            Map.entry("BZh", "a file compressed with bzip2"),
            Map.entry("\u00fd7zXZ", "a file compressed with xz"),
            Map.entry("CDF\1", "a NetCDF file"),
            Map.entry("CDF\2", "a NetCDF file"),
            Map.entry("\u0089HDF", "a NetCDF or HDF5 file"));

    /** By words in the head, in capitals; the first that matches counts. */
    private static final List<Map.Entry<String, String>> BY_WORDS = List.of(
            Map.entry("<!DOCTYPE HTML", "an HTML page"),
            Map.entry("<HTML", "an HTML page"),
            Map.entry("IONEX VERSION / TYPE", "an IONEX file"),
            Map.entry("COST-716 V", "a COST-716 file"),
            Map.entry("SITE INFORMATION FORM", "a site log"));

    private static final int TAR_SIGNATURE_OFFSET = 257;

    private OtherFiles() {}

    /** Empty for text without a signature. */
    static Optional<FileInfo> recognize(String head) {
        for (Map.Entry<String, String> signature : BY_START.entrySet()) {
            if (head.startsWith(signature.getKey())) {
                return Optional.of(new Unused(signature.getValue()));
            }
        }
        if (head.startsWith("ustar", TAR_SIGNATURE_OFFSET)) {
            return Optional.of(new Unused("a tar archive"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return Optional.of(new Unknown("text in UTF-16, which must be saved as ASCII or UTF-8 to be read"));
        }
        if (head.chars().anyMatch(character -> character < '\t')) {
            return Optional.of(new Unknown("a binary file"));
        }
        String capitals = head.toUpperCase(Locale.ROOT);
        for (Map.Entry<String, String> signature : BY_WORDS) {
            if (capitals.contains(signature.getKey())) {
                return Optional.of(new Unused(signature.getValue()));
            }
        }
        return Optional.empty();
    }
}
