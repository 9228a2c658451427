package org.brume.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.value.Numbers;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ExtensionsCommandTest {
    private final Extensions extensions = new Extensions(
            List.of(exporter("tro", "org.good"), exporter("csv", "org.first"), exporter("csv", "org.second")));

    @Test
    void showsContributionsAndProblems() {
        String text = run();
        assertTrue(text.contains("tro: A \"format\" [org.good]") && text.contains("IGS (2020)"), text);
        assertTrue(text.contains("step = 5 min (a whole number from 1 to 60)"), text);
        assertTrue(text.contains("declared by org.first and by org.second"), text);
    }

    @Test
    void jsonHoldsTheSame() {
        JsonObject json = JsonParser.parseString(run("--json")).getAsJsonObject();
        JsonObject tro = json.getAsJsonObject("points")
                .getAsJsonArray("exporters")
                .get(0)
                .getAsJsonObject();
        assertEquals("A \"format\"", tro.get("label").getAsString());
        assertEquals("org.good", tro.get("bundle").getAsString());
        assertEquals(
                "5",
                tro.getAsJsonArray("parameters")
                        .get(0)
                        .getAsJsonObject()
                        .get("default")
                        .getAsString());
        assertEquals(1, json.getAsJsonArray("problems").size());
    }

    private String run(String... arguments) {
        StringWriter text = new StringWriter();
        assertEquals(
                0,
                new CommandLine(new ExtensionsCommand(extensions))
                        .setOut(new PrintWriter(text))
                        .execute(arguments));
        return text.toString();
    }

    private static Contribution<?> exporter(String id, String bundle) {
        List<Parameter> parameters = List.of(new Parameter("step", new Numbers(true, 1, false, 60, "min"), "5", "H."));
        return new Contribution<>(
                ExtensionPoint.EXPORTERS, id, "A \"format\"", "IGS (2020)", bundle, parameters, Object::new);
    }
}
