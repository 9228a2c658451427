package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one call of the product printed and left behind. */
public record Run(int status, String out, String err, Path output) {
    private static final Pattern STACK_TRACE = Pattern.compile("(?m)^\\s+at \\S+\\(|\\w(Exception|Error)\\b");

    /** Asserts the exit status, and what holds for every run: no stack trace, and nothing half-written. */
    public Run expect(int expectedStatus) {
        assertEquals(expectedStatus, status, err);
        assertFalse(STACK_TRACE.matcher(out + err).find(), out + err);
        for (Path day : stationDays().stream().map(output::resolve).toList()) {
            for (String file : List.of("zenith.csv", "slants.csv", "clock.csv", "summary.json")) {
                assertTrue(Files.isRegularFile(day.resolve(file)), day + " lacks " + file);
            }
        }
        for (String entry : Folders.entries(output)) {
            // The demo marks its campaign with a hidden file.
            boolean hidden = ("/" + entry).contains("/.") && !entry.equals("campaign/.demo");
            assertFalse(hidden, entry + " was left in " + output);
        }
        return this;
    }

    /** Asserts that one line of standard error has all these parts. */
    public Run says(String... parts) {
        assertTrue(
                err.lines().anyMatch(line -> Stream.of(parts).allMatch(line::contains)),
                "no line has " + List.of(parts) + " in\n" + err);
        return this;
    }

    /** Each as STATION/YYYY-DDD, in order. */
    public List<String> stationDays() {
        return Folders.entries(output).stream()
                .filter(entry -> entry.matches("[^/]+/\\d{4}-\\d{3}"))
                .toList();
    }

    /** The SHA-256 of each file but run.json, which holds the timings. */
    public Map<String, String> resultHashes() {
        Map<String, String> hashes = Folders.hashes(output);
        hashes.remove("run.json");
        return hashes;
    }

    public Csv zenith(String stationDay) {
        return Csv.read(output.resolve(stationDay).resolve("zenith.csv"));
    }

    public Csv slants(String stationDay) {
        return Csv.read(output.resolve(stationDay).resolve("slants.csv"));
    }

    public JsonObject summary(String stationDay) {
        return JsonParser.parseString(Folders.text(output.resolve(stationDay).resolve("summary.json")))
                .getAsJsonObject();
    }

    /** Asserts that the summary has a warning with this part. */
    public Run records(String stationDay, String part) {
        String warnings = summary(stationDay).get("warnings").toString();
        assertTrue(warnings.contains(part), warnings);
        return this;
    }
}
