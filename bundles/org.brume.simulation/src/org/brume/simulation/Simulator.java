package org.brume.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.simulation.network.Station;
import org.brume.simulation.space.Day;

/**
 * Writes a simulated campaign into {@code obs/}, {@code products/}, {@code meteo/} and {@code truth/}. A station-day's
 * bytes do not depend on the number of threads, stations or days.
 */
public final class Simulator {
    /** Where the files go. */
    @FunctionalInterface
    public interface Sink {
        /** Opens a new file, which the simulator closes. Called from any thread; folders are parted by a slash. */
        OutputStream create(String relativePath) throws IOException;
    }

    private Simulator() {}

    /**
     * Returns the truth of each station, in the order of their ids.
     *
     * @param jobs the number of threads
     * @param stationDayDone called from any thread, once for each station and day
     */
    public static List<Truth> run(Scenario scenario, Sink sink, int jobs, Runnable stationDayDone) throws IOException {
        World world = World.of(scenario);
        Archive archive = new Archive(sink, scenario.seed());
        ProductFiles products = new ProductFiles(world, archive);
        StationFiles stations = new StationFiles(world, archive);
        TruthFiles truth = new TruthFiles(world, archive);
        try (Workers workers = new Workers(jobs)) {
            workers.start(products::writeCommon);
            workers.start(truth::writeCoordinates);
            workers.start(truth::writeBiases);
            for (int index = 0; index < scenario.days(); index++) {
                Day day = world.day(index);
                Ephemeris ephemeris = world.constellation().ephemeris(day);
                // The day before ends first, so that no more than two are in memory.
                workers.finish();
                for (Station station : world.stations()) {
                    workers.start(() -> {
                        stations.write(station, day, ephemeris);
                        stationDayDone.run();
                    });
                }
                workers.start(() -> products.writeDay(day));
            }
            Map<String, Truth> truths = new ConcurrentHashMap<>();
            for (Station station : world.stations()) {
                workers.start(() -> truths.put(station.id(), truth.writeZenith(station)));
            }
            workers.finish();
            return List.copyOf(new TreeMap<>(truths).values());
        }
    }
}
