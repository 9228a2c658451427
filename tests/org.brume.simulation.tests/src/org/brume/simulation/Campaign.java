package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Observations;
import org.brume.core.problem.Problem;
import org.brume.formats.observation.ObservationReader;
import org.brume.formats.text.Source;

/** A simulated campaign in memory. */
record Campaign(Map<String, byte[]> files, List<Truth> truths, int stationDays) {
    static final Set<GnssSystem> SYSTEMS = Set.of(GnssSystem.values());

    static Campaign of(Scenario scenario, int jobs) {
        Map<String, byte[]> files = new ConcurrentHashMap<>();
        AtomicInteger done = new AtomicInteger();
        Simulator.Sink sink = path -> new ByteArrayOutputStream() {
            @Override
            public void close() {
                files.put(path, toByteArray());
            }
        };
        try {
            List<Truth> truths = Simulator.run(scenario, sink, jobs, done::incrementAndGet);
            return new Campaign(new TreeMap<>(files), truths, done.get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one file whose path holds this text. */
    Source source(String part) {
        List<String> paths =
                files.keySet().stream().filter(path -> path.contains(part)).toList();
        assertEquals(1, paths.size(), part + " matches " + paths);
        return Source.of(paths.get(0), files.get(paths.get(0)));
    }

    String text(String part) throws IOException {
        Source source = source(part);
        try (InputStream stored = source.opener().open();
                InputStream in = source.name().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        }
    }

    /** The cells of a truth file, without its notice and header. */
    List<String[]> rows(String part) throws IOException {
        return text(part).lines().skip(2).map(line -> line.split(",")).toList();
    }

    Observations observations(String part) {
        return ObservationReader.read(source("obs/" + part), SYSTEMS, Campaign::refuse)
                .observations();
    }

    static void refuse(Problem warning) {
        throw new AssertionError(warning.toString());
    }
}
