package org.brume.engine.process;

import java.nio.file.Path;
import org.brume.core.problem.Problem;
import org.brume.engine.output.Json;
import org.brume.engine.output.ResultLayout;

/** A run's run.json, the only result file with timings and paths. */
final class RunJson {
    private RunJson() {}

    static String text(ProcessRequest request, RunReport report) {
        return Json.document(json -> {
            Json.strings(
                    json.name("inputs"),
                    request.inputs().stream().map(Path::toString).toList());
            json.name("jobs").value(request.jobs());
            Json.number(json.name("seconds"), report.seconds(), 3);
            json.name("station_days").beginArray();
            for (Outcome outcome : report.outcomes()) {
                json.beginObject().name("station").value(outcome.stationDay().station());
                json.name("day").value(ResultLayout.dayName(outcome.stationDay().day()));
                if (outcome instanceof Outcome.Done done) {
                    json.name("status")
                            .value("done")
                            .name("warnings")
                            .value(done.warnings().size());
                    Json.number(json.name("seconds"), done.seconds(), 3);
                } else if (outcome instanceof Outcome.Failed failed) {
                    json.name("status")
                            .value("failed")
                            .name("error")
                            .value(failed.failure().getMessage());
                }
                json.endObject();
            }
            json.endArray();
            Json.strings(
                    json.name("unreadable"),
                    report.unreadable().stream().map(Problem::toString).toList());
            Json.strings(
                    json.name("ignored"),
                    report.ignored().stream().map(Problem::toString).toList());
        });
    }
}
