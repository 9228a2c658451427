package org.brume.engine.input;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;

/** Picks a day's biases. Phase biases fit one product's clocks only, so Bias-SINEX files are never mixed. */
final class BiasChoice {
    private BiasChoice() {}

    /** The files that hold at the day's noon: those named like the orbits first, then the shortest in span. */
    static List<InputFile> candidates(LocalDate day, List<InputFile> files, String orbitFile) {
        Epoch noon = Epoch.startOf(day).plusSeconds(Epoch.SECONDS_PER_DAY / 2.0);
        return files.stream()
                .filter(file -> info(file).from().compareTo(noon) <= 0
                        && noon.compareTo(info(file).until()) < 0)
                .sorted(Comparator.comparingInt((InputFile file) -> -sharedPrefix(file.name(), orbitFile))
                        .thenComparingDouble(file -> (double) info(file).until().nanos()
                                - info(file).from().nanos()))
                .toList();
    }

    /** The first file with observable-specific biases; if there is none, all with differential ones. */
    static List<Biases> choose(List<Loaded<Biases>> candidates, Provenance provenance) {
        List<Loaded<Biases>> absolute = candidates.stream()
                .filter(file -> file.content().entries().stream()
                        .anyMatch(bias -> bias.otherType().isEmpty()))
                .toList();
        if (absolute.size() > 1) {
            provenance
                    .notes()
                    .warn(
                            "several bias files cover this day; "
                                    + absolute.get(0).record().fileName() + " was used, not "
                                    + absolute.get(1).record().fileName(),
                            "Give only the one that belongs to the clocks.");
        }
        return (absolute.isEmpty() ? candidates : absolute.subList(0, 1))
                .stream().map(provenance::use).toList();
    }

    /** Names agree by chance in a letter or two; a centre's code has three. */
    private static int sharedPrefix(String first, String second) {
        int length = 0;
        while (length < first.length() && first.regionMatches(true, length, second, length, 1)) {
            length++;
        }
        return length < 3 ? 0 : length;
    }

    private static FileInfo.BiasInfo info(InputFile file) {
        return (FileInfo.BiasInfo) file.info();
    }
}
