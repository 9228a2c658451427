package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;

/** The names, columns and keys that users' scripts rely on. More may be added, but these never change. */
class ResultFilesTest {
    private final Run run = Campaign.PROCESSED.expect(0);

    @Test
    void theFolderHoldsEveryStationDayAndTheRunsRecord() {
        assertEquals(Campaign.STATION_DAYS, run.stationDays());
        JsonObject record = JsonParser.parseString(Folders.text(run.output().resolve("run.json")))
                .getAsJsonObject();
        assertEquals(
                Campaign.STATION_DAYS.size(),
                record.getAsJsonArray("station_days").size());
        assertTrue(Files.isRegularFile(run.output().resolve("strategy.brume")));
    }

    @Test
    void zenithHasItsColumnsEveryFiveMinutes() {
        Csv zenith = run.zenith(Campaign.FIRST);

        assertColumns(
                "time,ztd_m,ztd_sigma_m,zhd_m,zwd_m,gradient_north_m,gradient_east_m,iwv_kg_m2,iwv_sigma_kg_m2",
                zenith);
        assertEquals(288, zenith.rows().size());
        for (int i = 0; i < zenith.rows().size(); i++) {
            Csv.Row row = zenith.rows().get(i);
            assertEquals(LocalDateTime.of(2024, 6, 1, 0, 0).plusMinutes(5L * i), LocalDateTime.parse(row.text("time")));
            assertEquals(row.number("ztd_m"), row.number("zhd_m") + row.number("zwd_m"), 2e-5);
        }
    }

    @Test
    void slantsHasItsColumnsForEveryObservationUsed() {
        Csv slants = run.slants(Campaign.FIRST);

        assertColumns(
                "time,satellite,azimuth_deg,elevation_deg,residual_m,normalized_residual,correction_m,swd_m,iwv_kg_m2",
                slants);
        assertEquals(
                run.summary(Campaign.FIRST)
                        .getAsJsonObject("observations_used")
                        .get("G")
                        .getAsInt(),
                slants.rows().size());
    }

    @Test
    void theSummaryHasItsKeys() {
        JsonObject summary = run.summary(Campaign.FIRST);

        assertEquals(1, summary.get("format_version").getAsInt());
        assertEquals("SM0100XXX", summary.get("station").getAsString());
        assertEquals(3, summary.getAsJsonArray("position_m").size());
        assertEquals(3, summary.getAsJsonArray("position_sigma_m").size());
        assertEquals("SIM", summary.get("frame").getAsString());
        assertTrue(summary.get("residual_rms_m").getAsDouble() > 0);
        assertTrue(summary.getAsJsonObject("excluded").get("below_mask").getAsInt() > 0);
        assertTrue(summary.getAsJsonObject("models").getAsJsonObject("applied").has("ocean loading"));
        assertEquals(
                Set.of(
                        "mapping function vmf3",
                        "mapping function vmf1",
                        "mapping function gpt3",
                        "mapping function gpt2",
                        "VMF weather",
                        "GPT3 weather",
                        "GPT2 weather",
                        "given coordinates"),
                summary.getAsJsonObject("models").getAsJsonObject("skipped").keySet());
        assertEquals(new JsonArray(), summary.get("warnings"));
    }

    @Test
    void arcsHasItsColumnsForEveryArc() {
        Csv arcs = run.arcs(Campaign.FIRST);

        assertColumns("arc,satellite,start,end,reference_arc,wide_lane_cycles,first_carrier_cycles", arcs);
        assertEquals(
                run.number(Campaign.FIRST, "ambiguities", "G", "arcs"),
                arcs.rows().size());
    }

    @Test
    void theSummaryCorrelatesTheParameterGroups() {
        JsonObject correlations = run.summary(Campaign.FIRST).getAsJsonObject("correlations");

        assertTrue(correlations.keySet().containsAll(Set.of("height_zenith", "height_clock", "zenith_clock")));
        correlations.asMap().forEach((pair, value) -> assertEquals(0, value.getAsDouble(), 1, pair));
        assertTrue(correlations.get("height_zenith").getAsDouble() < 0);
    }

    @Test
    void theSummaryListsEveryKindOfInputWithItsSha256() {
        Map<String, String> hashes = new HashMap<>();
        Campaign.HASHES.forEach(
                (path, hash) -> hashes.put(Path.of(path).getFileName().toString(), hash));
        Set<String> kinds = new HashSet<>();

        for (JsonElement element : run.summary(Campaign.FIRST).getAsJsonArray("inputs")) {
            JsonObject input = element.getAsJsonObject();
            assertEquals(
                    hashes.get(input.get("file").getAsString()),
                    input.get("sha256").getAsString(),
                    input.toString());
            kinds.add(input.get("kind").getAsString());
        }

        assertEquals(
                Set.of(
                        "observations",
                        "orbits",
                        "clocks",
                        "biases",
                        "antennas",
                        "ocean_loading",
                        "earth_rotation",
                        "weather"),
                kinds);
    }

    @Test
    void theInputsAreUnchanged() {
        assertEquals(Campaign.HASHES, Folders.hashes(Campaign.FOLDER));
    }

    private static void assertColumns(String fixed, Csv table) {
        List<String> columns = List.of(fixed.split(","));
        assertEquals(columns, table.header().subList(0, columns.size()));
    }
}
