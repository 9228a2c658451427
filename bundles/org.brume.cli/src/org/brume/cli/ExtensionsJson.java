package org.brume.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import org.brume.core.problem.Problem;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;

/** The output of {@code brume extensions --json}. */
final class ExtensionsJson {
    private ExtensionsJson() {}

    static void write(Extensions extensions, PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("points").beginObject();
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            json.name(point.name()).beginArray();
            for (Contribution<?> contribution : extensions.contributions(point)) {
                write(contribution, json);
            }
            json.endArray();
        }
        json.endObject().name("problems").beginArray();
        for (Problem problem : extensions.problems()) {
            json.beginObject();
            json.name("cause").value(problem.cause());
            json.name("remedy").value(problem.remedy());
            json.endObject();
        }
        json.endArray().endObject().flush();
        out.println();
    }

    private static void write(Contribution<?> contribution, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("id").value(contribution.id());
        json.name("label").value(contribution.label());
        json.name("bundle").value(contribution.bundle());
        json.name("reference").value(contribution.reference());
        json.name("parameters").beginArray();
        for (Parameter parameter : contribution.parameters()) {
            json.beginObject();
            json.name("name").value(parameter.name());
            json.name("default").value(parameter.defaultValue());
            json.name("unit").value(parameter.domain().unit());
            json.name("values").value(parameter.domain().description());
            json.name("help").value(parameter.help());
            json.endObject();
        }
        json.endArray().endObject();
    }
}
