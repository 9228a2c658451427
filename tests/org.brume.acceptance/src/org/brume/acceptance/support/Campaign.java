package org.brume.acceptance.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A simulated campaign of two stations and two days, and one run on it. Tests share both, and change neither. */
public final class Campaign {
    public static final String FIRST = "SM0100XXX/2024-153";
    public static final List<String> STATION_DAYS =
            List.of(FIRST, "SM0100XXX/2024-154", "SM0200XXX/2024-153", "SM0200XXX/2024-154");

    public static final Path FOLDER = Product.run("simulate", "--stations", "2", "--days", "2", "--out", "results")
            .expect(0)
            .output();
    public static final Path PRODUCTS = FOLDER.resolve("products");
    public static final Path METEO = FOLDER.resolve("meteo");
    public static final List<Path> INPUTS = List.of(FOLDER.resolve("obs"), PRODUCTS, METEO);

    /** Taken before any run has seen the files. */
    public static final Map<String, String> HASHES = Folders.hashes(FOLDER);

    public static final Run PROCESSED = Product.process(INPUTS, "--jobs", "2");

    private Campaign() {}

    /** The observation file of one of {@link #STATION_DAYS}. */
    public static Path observations(String stationDay) {
        String prefix = stationDay.replace("/", "_U_").replace("-", "");
        return FOLDER.resolve("obs").resolve(prefix + "0000_01D_30S_GO.rnx.gz");
    }

    /** Processes these observations with the campaign's products and weather. */
    public static Run process(List<Path> observations, String... options) {
        return Product.process(
                Stream.concat(observations.stream(), Stream.of(PRODUCTS, METEO)).toList(), options);
    }
}
