package org.brume.engine.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.formats.grid.GridRecognizer;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridLibraryTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 1);

    @TempDir
    Path folder;

    private final List<InputFile> files = new ArrayList<>();
    private final Provenance provenance = new Provenance();

    @Test
    void aWholeDayListsOnlyTheFilesThatServe() throws IOException {
        grids(5, -6, 0, 6, 12, 18, 24, 30);
        orography(5, "10.00");
        GridLibrary library = library();
        assertEquals(
                5,
                library.inputs(VmfDay.Vmf3.class, DAY, provenance)
                        .get(0)
                        .grids()
                        .size());
        assertEquals(5, provenance.inputs().size());
        assertEquals(1, library.inputs(VmfDelays.class, DAY, provenance).size());
        assertEquals(6, provenance.inputs().size());
        assertEquals(List.of(), library.inputs(VmfDay.Vmf1.class, DAY, provenance));
        assertEquals(List.of(), library.inputs(GptGrid.Gpt3.class, DAY, provenance));
        assertEquals(List.of(), library.inputs(String.class, DAY, provenance));
        assertEquals(List.of(), provenance.notes().warnings());
    }

    @Test
    void gridsOfOtherDaysAreNoFault() throws IOException {
        grids(5, -6, 24, 30);
        assertEquals(List.of(), library().inputs(VmfDelays.class, DAY, provenance));
        assertEquals(List.of(), provenance.notes().warnings());
    }

    @Test
    void withoutTheNextMidnightTheEveningIsHeld() throws IOException {
        grids(5, 0, 6, 12, 18);
        assertEquals(1, library().inputs(VmfDay.Vmf3.class, DAY, provenance).size());
        assertWarns("18 h was held");
    }

    @Test
    void aFinerLatticeWithAGapGivesWay() throws IOException {
        grids(5, 0, 6, 12, 18, 24);
        grids(1, 6);
        assertEquals(
                "VMF3 5x5",
                library().inputs(VmfDay.Vmf3.class, DAY, provenance).get(0).label());
        assertWarns("VMF3 1x1 grids of 2024-06-01 were not used, for lack of H00, H12, H18");
    }

    @Test
    void aBrokenGridIsAWarningToEveryStation() throws IOException {
        grids(5, 0, 6, 12, 18, 24);
        Path noon = files.get(2).path();
        Files.write(noon, Files.readAllLines(noon).subList(0, 100));
        GridLibrary library = library();
        assertEquals(List.of(), library.inputs(VmfDay.Vmf3.class, DAY, new Provenance()));
        assertEquals(List.of(), library.inputs(VmfDay.Vmf3.class, DAY, provenance));
        assertWarns("line 100: the file is truncated");
        assertWarns("for lack of H12");
    }

    @Test
    void delaysNeedTheOrographyOfTheirOwnLattice() throws IOException {
        grids(5, 0, 6, 12, 18, 24);
        orography(1, "10.00");
        assertEquals(List.of(), library().inputs(VmfDelays.class, DAY, provenance));
        assertWarns("orography_ell_5x5");
    }

    @Test
    void heightsThatContradictTheDelaysAreRefused() throws IOException {
        grids(5, 0, 6, 12, 18, 24);
        orography(5, "3000.00");
        assertEquals(List.of(), library().inputs(VmfDelays.class, DAY, provenance));
        assertWarns("do not fit");
    }

    @Test
    void rivalGridsAreAWarning() throws IOException {
        grids(5, 0, 6, 12, 18, 24);
        add("forecast", Files.readString(files.get(1).path()).replace("2.3000", "2.3100"));
        VmfDay day = library().inputs(VmfDay.Vmf3.class, DAY, provenance).get(0);
        assertEquals(2.3, day.grids().get(1).hydrostaticDelay()[0], 1e-6);
        assertWarns("of one epoch differ");
    }

    @Test
    void midnightIsReadOnceAndOldDaysAreForgotten() throws IOException {
        grids(5, 0, 6, 12, 18, 24, 30, 36, 42, 48);
        GridLibrary library = library();
        assertEquals(1, library.inputs(VmfDay.Vmf3.class, DAY, provenance).size());
        for (InputFile file : files.subList(0, 5)) {
            Files.delete(file.path());
        }
        library.finish(DAY);
        assertEquals(
                1,
                library.inputs(VmfDay.Vmf3.class, DAY.plusDays(1), provenance).size());
        library.finish(DAY.plusDays(1));
        assertEquals(List.of(), library.inputs(VmfDay.Vmf3.class, DAY, provenance));
    }

    private void assertWarns(String text) {
        String warnings = provenance.notes().warnings().toString();
        assertTrue(warnings.contains(text), warnings);
    }

    private GridLibrary library() {
        return new GridLibrary(new Inventory(files, List.of(), List.of()));
    }

    private void grids(int step, int... hours) throws IOException {
        for (int hour : hours) {
            LocalDateTime time = DAY.atStartOfDay().plusHours(hour);
            StringBuilder text = new StringBuilder("! Data_types: VMF3 (lat lon ah aw zhd zwd)\n! Epoch: ")
                    .append(DateTimeFormatter.ofPattern("yyyy MM dd HH mm ss", Locale.ROOT)
                            .format(time))
                    .append("\n! Range/resolution: ")
                    .append(step == 5 ? "-87.5 87.5 2.5 357.5 5 5\n" : "-89.5 89.5 0.5 359.5 1 1\n");
            for (int row = 0; row < 180; row += step) {
                for (int column = 0; column < 360; column += step) {
                    text.append(90 - row - step / 2.0).append(' ').append(column + step / 2.0);
                    text.append(" 0.00120000 0.00050000 2.3000 0.1000\n");
                }
            }
            add("grid-" + step + "-" + hour, text.toString());
        }
    }

    private void orography(int step, String lastHeight) throws IOException {
        add("heights-" + step, "10.00\n".repeat(64_800 / (step * step) - 1) + lastHeight + "\n");
    }

    private void add(String name, String text) throws IOException {
        Path path = Files.writeString(folder.resolve(name), text);
        files.add(new InputFile(path, GridRecognizer.recognize(Source.of(path)).orElseThrow()));
    }
}
