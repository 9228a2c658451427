package org.brume.acceptance.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of one call of {@code brume simulate}. Tests share them and the runs on them, and change neither. */
public final class Simulation {
    private static final Once<String, Simulation> MADE = new Once<>();

    private final Path folder;
    private final Once<List<String>, Run> runs = new Once<>();

    private Simulation(String options) {
        folder = Product.run(("simulate --out results " + options).split(" "))
                .expect(0)
                .output();
    }

    /** The options are separated by blanks. */
    public static Simulation of(String options) {
        return MADE.get(options, () -> new Simulation(options));
    }

    /** Three stations and four days of GPS, with every effect at its typical size. */
    public static Simulation network() {
        return of("--stations 3 --days 4 --seed 2");
    }

    /** A day of all five systems at two stations in Japan. */
    public static Simulation allSystems() {
        return of("--stations 2 --days 1 --systems GRECJ --centre 35.7,139.7");
    }

    public List<Path> inputs() {
        return Stream.of("obs", "products", "meteo").map(folder::resolve).toList();
    }

    public Run processed(String... options) {
        return runs.get(List.of(options), () -> Product.process(inputs(), options))
                .expect(0);
    }

    public Csv truth(String file) {
        return Csv.read(folder.resolve("truth").resolve(file));
    }

    /** The RMS error of a station's zenith delay over all its days. */
    public double errorMm(Run run, String station) {
        return Differences.zenithRmsMm(run.series(station), truth(station + ".zenith.csv"));
    }
}
