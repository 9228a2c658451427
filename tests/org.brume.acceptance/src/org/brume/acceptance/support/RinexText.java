package org.brume.acceptance.support;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A RINEX 3 observation file as text, to be cut up and edited. Each epoch is a block of lines. */
public record RinexText(List<String> header, List<String> epochs) {
    private static final int LABEL_COLUMN = 60;

    public static RinexText read(Path gzipped) {
        List<String> blocks =
                List.of(new String(Folders.gunzip(gzipped), StandardCharsets.US_ASCII).split("(?m)^(?=>)"));
        return new RinexText(blocks.get(0).lines().toList(), blocks.subList(1, blocks.size()));
    }

    public RinexText with(String label, String value) {
        List<String> lines = new ArrayList<>(header);
        lines.set(indexOf(label), value + " ".repeat(LABEL_COLUMN - value.length()) + label);
        return new RinexText(lines, epochs);
    }

    public RinexText without(String label) {
        List<String> lines = new ArrayList<>(header);
        lines.remove(indexOf(label));
        return new RinexText(lines, epochs);
    }

    public RinexText followedBy(RinexText later) {
        return new RinexText(
                header, Stream.concat(epochs.stream(), later.epochs.stream()).toList());
    }

    /** One hour of a daily file, with that hour's first and last epoch in its header. */
    public RinexText hour(int hour) {
        List<String> kept = epochs.stream()
                .filter(epoch -> Integer.parseInt(epoch.substring(13, 15)) == hour)
                .toList();
        return new RinexText(header, kept)
                .with("TIME OF FIRST OBS", headerTime(kept.get(0)))
                .with("TIME OF LAST OBS", headerTime(kept.get(kept.size() - 1)));
    }

    public Path write(String name) {
        String text = String.join("\n", header) + "\n" + String.join("", epochs);
        return Folders.newFile(name, text.getBytes(StandardCharsets.US_ASCII));
    }

    private int indexOf(String label) {
        return IntStream.range(0, header.size())
                .filter(i -> header.get(i).startsWith(label, LABEL_COLUMN))
                .findFirst()
                .orElseThrow();
    }

    private static String headerTime(String epoch) {
        Object[] fields = epoch.substring(2, 29).split(" +");
        return String.format(Locale.ROOT, "%6s%6s%6s%6s%6s%13s     GPS", fields);
    }
}
