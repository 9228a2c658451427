package org.brume.engine.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.junit.jupiter.api.Test;

class ProductChoiceTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 10);
    private static final Epoch MIDNIGHT = Epoch.startOf(DAY);

    private final Provenance provenance = new Provenance();

    private static InputFile orbit(String name, String agency, int daysLater) {
        Epoch first = Epoch.startOf(DAY.plusDays(daysLater));
        return new InputFile(Path.of(name), new FileInfo.OrbitInfo(agency, first, first.plusSeconds(85_500)));
    }

    private static List<String> names(List<InputFile> files) {
        return files.stream().map(InputFile::name).sorted().toList();
    }

    /** Five satellites whose clocks differ from product to product by multiples of {@code spread} seconds. */
    private static Clocks clocks(int interval, int fromHour, int toHour, double spread) {
        long[] times = IntStream.range(fromHour * 3600 / interval, toHour * 3600 / interval)
                .mapToLong(i -> MIDNIGHT.plusSeconds((double) i * interval).nanos())
                .toArray();
        SortedMap<Satellite, double[]> offsets = new TreeMap<>();
        for (int number = 1; number <= 5; number++) {
            double[] values = new double[times.length];
            Arrays.fill(values, number * (1e-5 + spread));
            offsets.put(new Satellite(GnssSystem.GPS, number), values);
        }
        return new Clocks("AAA", times, offsets);
    }

    private List<Clocks> choose(Clocks... files) {
        Orbits orbits = new Orbits("AAA", "IGS20", new long[0], new TreeMap<>(), clocks(900, 0, 24, 0));
        List<Loaded<Clocks>> loaded = Stream.of(files)
                .map(file -> new Loaded<>(file, List.of(), new InputRecord("clocks", "a.clk", "")))
                .toList();
        return ClockChoice.choose(
                DAY, loaded, new Loaded<>(orbits, List.of(), new InputRecord("orbits", "a.sp3", "")), provenance);
    }

    @Test
    void neighboursComeFromTheSameCentreOnly() {
        List<InputFile> files =
                List.of(orbit("a0", "AAA", 0), orbit("a1", "AAA", 1), orbit("a2", "AAA", 2), orbit("b-1", "BBB", -1));
        assertEquals(List.of("a0", "a1"), names(new OrbitChoice(DAY, files, List.of()).files()));
    }

    @Test
    void finalOrbitsWinOverRapidOnesAndThatIsSaid() {
        OrbitChoice choice =
                new OrbitChoice(DAY, List.of(orbit("igr1.sp3", "IGS", 0), orbit("igs1.sp3", "IGS", 0)), List.of());
        choice.noteRivals(provenance.notes());
        assertEquals(List.of("igs1.sp3"), names(choice.files()));
        assertTrue(provenance.notes().warnings().get(0).cause().contains("not igr1.sp3"));
    }

    @Test
    void theNeighboursAloneDoNotMakeADay() {
        List<InputFile> files = List.of(orbit("before", "AAA", -1), orbit("after", "AAA", 1));
        assertTrue(assertThrows(ProblemException.class, () -> new OrbitChoice(DAY, files, List.of()))
                .getMessage()
                .contains("no orbits cover 2024-06-10"));
    }

    @Test
    void theDensestClocksOfTheOrbitsOwnProductWin() {
        Clocks own = clocks(30, 0, 24, 0);
        assertEquals(List.of(own), choose(clocks(5, 0, 24, 1e-10), clocks(300, 0, 24, 0), own));
        assertEquals(List.of(), provenance.notes().warnings());
    }

    @Test
    void anotherProductsClocksAreAWarning() {
        choose(clocks(30, 0, 24, 1e-10));
        assertTrue(provenance.notes().warnings().get(0).cause().contains("differ by 30 mm"));
    }

    @Test
    void clocksThatEndEarlyAreAWarning() {
        choose(clocks(30, 0, 23, 0));
        assertTrue(provenance.notes().warnings().get(0).cause().contains("end at 2024-06-10T22:59:30"));
    }

    @Test
    void piecesOfADayAreAllUsed() {
        assertEquals(2, choose(clocks(30, 0, 12, 0), clocks(30, 12, 24, 0)).size());
    }

    @Test
    void withoutAClockFileThoseOfTheOrbitsServeWithAWarning() {
        assertEquals(96, choose().get(0).times().length);
        assertTrue(provenance.notes().warnings().get(0).cause().contains("900 s apart"));
    }
}
