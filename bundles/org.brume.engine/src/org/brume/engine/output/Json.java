package org.brume.engine.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.brume.engine.Version;

/** What Brume's JSON files have in common. */
public final class Json {
    /** Of summary.json and run.json. */
    public static final int FORMAT_VERSION = 1;

    private Json() {}

    /** Writes the members of an object. */
    @FunctionalInterface
    public interface Members {
        void write(JsonWriter json) throws IOException;
    }

    /** An indented object that starts with the versions of the format and of Brume. */
    public static String document(Members members) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject()
                    .name("format_version")
                    .value(FORMAT_VERSION)
                    .name("brume_version")
                    .value(Version.NUMBER);
            members.write(json);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** A number without an exponent. */
    public static void number(JsonWriter json, double value, int decimals) throws IOException {
        json.jsonValue(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    public static void strings(JsonWriter json, List<String> values) throws IOException {
        json.beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }
}
