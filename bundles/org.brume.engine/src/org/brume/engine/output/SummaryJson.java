package org.brume.engine.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.result.ArcReport;
import org.brume.core.result.Diagnostics;
import org.brume.core.result.Exclusion;
import org.brume.core.result.Positioning;
import org.brume.core.result.StationDayResult;
import org.brume.engine.input.InputRecord;
import org.brume.engine.input.Provenance;

/** A station-day's summary.json. It holds no folder names and no times of day, so a rerun gives the same bytes. */
public final class SummaryJson {
    private static final String FILES = "files";

    private SummaryJson() {}

    /**
     * @param strategy every key with its value
     * @param fileNames the other files of the station-day
     */
    public static String text(
            StationDayResult result, Provenance provenance, Map<String, String> strategy, List<String> fileNames) {
        return Json.document(json -> {
            json.name("station")
                    .value(result.station())
                    .name("date")
                    .value(result.day().toString());
            writePosition(result.positioning(), json);
            writeObservations(result.positioning(), json);
            writeDiagnostics(result.positioning().diagnostics(), json);
            Notes notes = provenance.notes();
            json.name("models").beginObject();
            writeMap(json.name("applied"), notes.appliedModels());
            writeMap(json.name("skipped"), notes.skippedModels());
            json.endObject();
            Json.strings(
                    json.name("warnings"),
                    notes.warnings().stream().map(SummaryJson::withoutFolder).toList());
            writeMap(json.name("strategy"), strategy);
            json.name("inputs").beginArray();
            for (InputRecord input : provenance.inputs()) {
                json.beginObject().name("kind").value(input.kind()).name("file").value(input.fileName());
                json.name("sha256").value(input.sha256()).endObject();
            }
            json.endArray();
            Json.strings(json.name(FILES), fileNames);
        });
    }

    /** The files that a stored summary claims; none if it cannot be understood. */
    static List<String> fileNames(Path summary) throws IOException {
        List<String> names = new ArrayList<>();
        try {
            JsonElement root = JsonParser.parseString(new String(Files.readAllBytes(summary), StandardCharsets.UTF_8));
            if (root instanceof JsonObject object && object.get(FILES) instanceof JsonArray files) {
                files.forEach(name -> names.add(name.isJsonPrimitive() ? name.getAsString() : ""));
            }
            return names;
        } catch (JsonParseException e) {
            return names;
        }
    }

    private static void writePosition(Positioning positioning, JsonWriter json) throws IOException {
        writeVector(json.name("position_m"), positioning.position(), 4);
        writeVector(json.name("position_sigma_m"), positioning.positionSigma(), 5);
        writeVector(json.name("position_sigma_east_north_up_m"), positioning.localPositionSigma(), 5);
        json.name("frame").value(positioning.frame());
        Geodetic antenna = positioning.antenna();
        json.name("antenna").beginObject();
        Json.number(json.name("latitude_deg"), Math.toDegrees(antenna.latitude()), 9);
        Json.number(json.name("longitude_deg"), Math.toDegrees(antenna.longitude()), 9);
        Json.number(json.name("ellipsoidal_height_m"), antenna.ellipsoidalHeight(), 4);
        json.endObject();
    }

    private static void writeObservations(Positioning positioning, JsonWriter json) throws IOException {
        Json.number(json.name("residual_rms_m"), positioning.residualRms(), 5);
        Json.number(json.name("unit_weight_sigma"), positioning.diagnostics().unitWeightSigma(), 3);
        int[] counts = new int[GnssSystem.values().length];
        for (Satellite satellite : positioning.sightings().satellites()) {
            counts[satellite.system().ordinal()]++;
        }
        json.name("observations_used").beginObject();
        for (GnssSystem system : GnssSystem.values()) {
            if (counts[system.ordinal()] > 0) {
                json.name(String.valueOf(system.letter())).value(counts[system.ordinal()]);
            }
        }
        json.endObject();
    }

    private static void writeDiagnostics(Diagnostics diagnostics, JsonWriter json) throws IOException {
        writeExcluded(json.name("excluded"), diagnostics.excludedInAll());
        json.name("excluded_by_system").beginObject();
        for (Map.Entry<GnssSystem, Map<Exclusion, Integer>> entry :
                diagnostics.excluded().entrySet()) {
            writeExcluded(json.name(String.valueOf(entry.getKey().letter())), entry.getValue());
        }
        json.endObject().name("ambiguities").beginObject();
        for (GnssSystem system : GnssSystem.values()) {
            List<ArcReport> arcs = diagnostics.arcs().stream()
                    .filter(arc -> arc.satellite().system() == system)
                    .toList();
            List<ArcReport> fixed =
                    arcs.stream().filter(arc -> arc.integers().isPresent()).toList();
            if (!arcs.isEmpty()) {
                json.name(String.valueOf(system.letter())).beginObject();
                json.name("arcs").value(arcs.size()).name("fixed").value(fixed.size());
                json.name("arcs_over_30_min")
                        .value(arcs.stream().filter(ArcReport::isLong).count());
                json.name("fixed_over_30_min")
                        .value(fixed.stream().filter(ArcReport::isLong).count());
                json.endObject();
            }
        }
        json.endObject();
        writeNumbers(json.name("receiver_code_biases_m"), diagnostics.codeBiases());
        writeNumbers(json.name("correlations"), diagnostics.correlations());
    }

    private static void writeExcluded(JsonWriter json, Map<Exclusion, Integer> counts) throws IOException {
        json.beginObject();
        for (Map.Entry<Exclusion, Integer> entry : counts.entrySet()) {
            json.name(entry.getKey().key()).value(entry.getValue());
        }
        json.endObject();
    }

    private static void writeNumbers(JsonWriter json, Map<String, Double> numbers) throws IOException {
        json.beginObject();
        for (Map.Entry<String, Double> entry : numbers.entrySet()) {
            Json.number(json.name(entry.getKey()), entry.getValue(), 2);
        }
        json.endObject();
    }

    private static void writeVector(JsonWriter json, Vector3 vector, int decimals) throws IOException {
        json.beginArray();
        for (double component : new double[] {vector.x(), vector.y(), vector.z()}) {
            Json.number(json, component, decimals);
        }
        json.endArray();
    }

    private static void writeMap(JsonWriter json, Map<String, String> map) throws IOException {
        json.beginObject();
        for (Map.Entry<String, String> entry : map.entrySet()) {
            json.name(entry.getKey()).value(entry.getValue());
        }
        json.endObject();
    }

    private static String withoutFolder(Problem problem) {
        String file = problem.file().isEmpty()
                ? ""
                : String.valueOf(Path.of(problem.file()).getFileName());
        return new Problem(file, problem.line(), problem.cause(), problem.remedy()).toString();
    }
}
