package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one call of the product printed and left behind. */
public record Run(int status, String out, String err, Path output) {
    private static final Pattern STACK_TRACE = Pattern.compile("(?m)^\\s+at \\S+\\(|\\w(Exception|Error)\\b");

    /** Asserts the exit status, and what holds for every run: no stack trace, and nothing half-written. */
    public Run expect(int expectedStatus) {
        assertEquals(expectedStatus, status, err);
        assertFalse(STACK_TRACE.matcher(out + err).find(), out + err);
        for (Path day : stationDays().stream().map(output::resolve).toList()) {
            for (String file : List.of("zenith.csv", "slants.csv", "clock.csv", "arcs.csv", "summary.json")) {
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

    public List<String> stations() {
        return stationDays().stream().map(day -> day.split("/")[0]).distinct().toList();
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

    /** The zenith rows of all the station's days. */
    public Csv series(String station) {
        List<Csv> days = stationDays().stream()
                .filter(day -> day.startsWith(station + "/"))
                .map(this::zenith)
                .toList();
        return new Csv(
                days.get(0).header(),
                days.stream().flatMap(day -> day.rows().stream()).toList());
    }

    public Csv arcs(String stationDay) {
        return Csv.read(output.resolve(stationDay).resolve("arcs.csv"));
    }

    public Csv slants(String stationDay) {
        return Csv.read(output.resolve(stationDay).resolve("slants.csv"));
    }

    /** How many slants each system has, by its letter. */
    public Map<String, Long> slantsBySystem(String stationDay) {
        return slants(stationDay).rows().stream()
                .collect(Collectors.groupingBy(row -> row.text("satellite").substring(0, 1), Collectors.counting()));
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

    /** The number that these keys lead to in the summary. */
    public double number(String stationDay, String... keys) {
        return entry(stationDay, keys).getAsDouble();
    }

    /** Asserts that the summary lists the model as applied, with this part in its text. */
    public Run applied(String stationDay, String model, String part) {
        return lists(entry(stationDay, "models", "applied", model), part);
    }

    /** Asserts that the summary lists the model as skipped, with this part in the reason. */
    public Run skipped(String stationDay, String model, String part) {
        return lists(entry(stationDay, "models", "skipped", model), part);
    }

    private Run lists(JsonElement text, String part) {
        assertTrue(text.getAsString().contains(part), text + " lacks " + part);
        return this;
    }

    private JsonElement entry(String stationDay, String... keys) {
        JsonElement element = summary(stationDay);
        for (String key : keys) {
            assertTrue(element.getAsJsonObject().has(key), stationDay + " has no " + key + " in " + element);
            element = element.getAsJsonObject().get(key);
        }
        return element;
    }
}
