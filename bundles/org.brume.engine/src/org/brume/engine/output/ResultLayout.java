package org.brume.engine.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;

/** Where results lie in an output folder. */
public record ResultLayout(Path root) {
    public static final String SUMMARY = "summary.json";

    public Path run() {
        return root.resolve("run.json");
    }

    public Path strategy() {
        return root.resolve("strategy.brume");
    }

    public Path stationDay(String station, LocalDate day) {
        return root.resolve(folderName(station)).resolve(dayName(day));
    }

    /** YYYY-DDD. */
    public static String dayName(LocalDate day) {
        return day.getYear() + "-" + String.valueOf(1000 + day.getDayOfYear()).substring(1);
    }

    /** A marker name is anybody's text: all but letters, digits, hyphens and underscores is written as %XX. */
    static String folderName(String station) {
        StringBuilder name = new StringBuilder();
        for (byte code : station.getBytes(StandardCharsets.UTF_8)) {
            if (code >= 'A' && code <= 'Z'
                    || code >= '0' && code <= '9'
                    || code == '_'
                    || code == '-' && name.length() > 0) {
                name.append((char) code);
            } else {
                name.append('%').append(HexFormat.of().withUpperCase().toHexDigits(code));
            }
        }
        return name.toString();
    }
}
