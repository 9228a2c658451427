package org.brume.formats.erp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brume.core.product.EarthRotation;
import org.brume.core.time.Epoch;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;

class ErpTest extends ReaderContract {
    private static final double ARCSECOND = 4.84813681109536e-6;

    @Override
    protected String sample() {
        return """
                version 2
                2020 weekly solution
                  MJD      Xpole   Ypole  UT1-UTC    LOD  Xsig  Ysig   UTsig LODsig  Nr Nf Nt
                             10**-6"        .1us    .1us/d    10**-6"     .1us  .1us/d
                59026.50  -51000   43000 -2400000   1000     5     5       0     10 100  0 32
                59025.50   50000   44000 -2410000   1000     5     5       0     10 100  0 32
                59027.25   52000   42000 -2390000   1000     5     5       0     10 100  0 32
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        EarthRotation rotation = read(source);
        Map<String, Double> values = new HashMap<>();
        name(values, "x", rotation.times(), rotation.poleX());
        name(values, "y", rotation.times(), rotation.poleY());
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        return !start.endsWith("\n") && !start.endsWith(" 32") && !start.endsWith(" 0 3");
    }

    private EarthRotation read(Source source) {
        return ErpReader.read(source, warnings::add);
    }

    @Test
    void readsMicroarcsecondsInOrderOfTime() {
        EarthRotation rotation = read(source(sample()));
        assertEquals(Epoch.of(2020, 6, 25, 12, 0, 0).nanos(), rotation.times()[0]);
        assertArrayEquals(
                new double[] {0.05 * ARCSECOND, -0.051 * ARCSECOND, 0.052 * ARCSECOND}, rotation.poleX(), 1e-18);
        assertEquals(0.044 * ARCSECOND, rotation.poleY()[0], 1e-18);
    }

    @Test
    void version1HasATenTimesLargerUnit() {
        assertEquals(0.5 * ARCSECOND, read(edited("version 2", "VERSION 1")).poleX()[0], 1e-18);
        String unnamed = sample().replace("version 2\n", "").replace("10**-6", "10**-5");
        assertEquals(0.5 * ARCSECOND, read(source(unnamed)).poleX()[0], 1e-18);
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited("version 2", "version 3"), 1, "version \"3\"");
        assertRefused(edited("version 2", "a title"), 5, "neither the version nor the unit");
        assertRefused(edited("44000", "NaN"), 6, "not a number");
        assertRefused(edited("59026.50", "NaN"), 5, "not a number");
        assertRefused(edited("44000", "4400000"), 6, "more than an arcsecond");
        assertRefused(edited("50000   44000", "0.050   0.044"), 6, "in arcseconds");
        assertRefused(edited("59027.25", "59025.50"), 7, "two different positions");
    }

    @Test
    void readsEveryRealFile() throws IOException {
        for (Path file : sharedFiles("\\.erp", "formats", "cases")) {
            assertEquals(
                    file.toString().contains("_01D_") ? 1 : 7,
                    read(Source.of(file)).times().length);
        }
        EarthRotation week = read(shared("formats/erp/igs18877.erp"));
        assertEquals(57459.5, new Epoch(week.times()[6]).mjd());
        assertEquals(-0.025242, week.poleX()[6] / ARCSECOND, 1e-12);
        assertEquals(0.379883, week.poleY()[6] / ARCSECOND, 1e-12);
        assertEquals(List.of(), warnings);
    }

    @Test
    void writesWhatItReads() throws IOException {
        String text = written(stream -> ErpWriter.write(read(source(sample())), "a copy", stream));
        assertEquals(values(source(sample())), values(source(text)));
        assertEquals(List.of(), warnings);
    }
}
