package org.brume.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.brume.core.problem.Problem;
import org.brume.model.strategy.Campaign;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignResourceTest {
    private static final String WRITTEN = """
            campaign = 1
            input = my obs
            input = "run #2"
            stations = ALGO00CAN, ROAP
            from = 2024-02-29
            to = 2024-11-23
            strategy = classic
            mask = 5
            mapping.absent.grid = ""

            station.ALGO.coordinates = fixed
            station.ALGO.position = 918129.1412 -4346071.331 4561977.918
            station.ALGO.frame = IGS20
            station.ALGO.epoch = 2015-01-01
            station.ALGO.velocity = -0.016 0 0
            """;

    private final Resource resource = new CampaignResourceFactory().createResource(URI.createFileURI("my.campaign"));

    @Test
    void savesWhatItLoaded() throws IOException {
        Campaign campaign = load(WRITTEN);
        assertEquals(List.of("my obs", "run #2"), campaign.getInputs());
        assertEquals(
                List.of(-0.016, 0.0, 0.0), campaign.getStationSettings().get(0).getVelocity());
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        resource.save(saved, Map.of());
        assertEquals(WRITTEN, saved.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-02-29              | 2024-060
            2024-11-23              | 2024-328 # the last
            2015-01-01              | 2015.0
            2015-01-01              | 2014,9999
            ALGO00CAN, ROAP         | algo00can roap;
            my obs                  | my obs # hourly
            station.ALGO.position   | Station.algo.POSITION
            .1412 -4346071.331 4561 | ,1412 -4346071,331 4561
            .1412 -4346071.331 4561 | .1412, \u22124346071.331, 4561
            .1412 -4346071.331 4561 | .1412,-4346071.331,4561
            -0.016 0 0              | -0,016;0;0
            """)
    void readsTypingHabits(String written, String typed) throws IOException {
        assertTrue(WRITTEN.contains(written));
        assertTrue(EcoreUtil.equals(load(WRITTEN), load(WRITTEN.replace(written, typed))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void isToldByItsFirstEntryAfterACommentOfAnyLength(String charset) throws IOException {
        for (int length = 0; length < 1100; length++) {
            String text = "\uFEFF#" + "x".repeat(length) + "\r\n  Campaign   =1\r\n";
            assertTrue(CampaignReader.isCampaign(new ByteArrayInputStream(text.getBytes(charset))), "length " + length);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "format = 1\ncampaign = 1", "#dP2024\n## 2341\n+   32", "campaign notes"})
    void otherFilesAreNoCampaigns(String text) throws IOException {
        assertFalse(CampaignReader.isCampaign(stream(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs = obs                                  | 2 | Did you mean input?
            maks = 5                                      | 2 | Did you mean mask?
            station = ALGO                                | 2 | Did you mean stations?
            ALGO.mask = 5                                 | 2 | Did you mean station.NAME.mask?
            station.ALGO.postion = 1 2 3                  | 2 | Did you mean station.ALGO.position?
            station.ALGO.coordinates = 1 2 3              | 2 | as station.ALGO.position
            station.ALGO.mask = low                       | 2 | not a number
            station.ALGO.mask = 5~station.algo.mask = 6   | 3 | already set in line 2
            stations = Algonquin                          | 2 | not the id of a station
            stations =                                    | 2 | has no value
            input =                                       | 2 | has no value
            input = run #2                                | 2 | quotation marks
            from = 01/02/2024                             | 2 | YYYY-MM-DD
            from = 2024-11                                | 2 | YYYY-MM-DD
            from = 2023-366                               | 2 | no such day
            to = 0224-001                                 | 2 | from 1980
            from = 2024-002~to = 2024-01-01               | 3 | before the first
            station.A.epoch = 2024.328                    | 2 | 2024-328 for the day
            station.A.position = 6378137 0                | 2 | not three numbers
            station.A.position = 0 0 0                    | 2 | not on the Earth
            station.A.position = 45.96 -78.07 201         | 2 | not on the Earth
            station.A.position = 6388137 0 0              | 2 | height of 10.0 km
            station.A.frame = IGS20                       | 2 | no position
            stations = ALGO~station.ALG0.mask = 5         | 3 | Did you mean ALGO?
            station.ALGO.mask=5~station.ALGO00CAN.mask=6  | 3 | the same station
            station.A.position=6378137 0 0~station.A.velocity=0.01 0 0 | 3 | Add station.A.epoch
            station.A.position=6378137 0 0~station.A.velocity=16 4 3   | 3 | not in millimetres
            """)
    void namesFileLineAndCause(String lines, int line, String words) throws IOException {
        List<Problem> problems = CampaignReader.read(
                        "my.campaign", stream("campaign = 1\n" + lines.replace('~', '\n')), List.of())
                .problems();
        assertEquals(1, problems.size(), problems.toString());
        String message = problems.get(0).toString();
        assertTrue(message.startsWith("my.campaign, line " + line + ": ") && message.contains(words), message);
    }

    @Test
    void faultyLinesAndLaterFormatsFailTheLoad() {
        assertThrows(IOException.class, () -> load("campaign = 1\nto = soon\nmask\n"));
        assertEquals(
                List.of(2, 3),
                resource.getErrors().stream().map(Resource.Diagnostic::getLine).toList());
        assertTrue(assertThrows(IOException.class, () -> load("campaign = 2"))
                .getMessage()
                .contains("later version"));
    }

    private Campaign load(String text) throws IOException {
        resource.unload();
        resource.load(stream(text), Map.of());
        return EcoreUtil.copy((Campaign) resource.getContents().get(0));
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
