package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.RinexText;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How observations are cut into files, and what their headers claim, does no harm. */
class ObservationFilesTest {
    private static final String DAY = Campaign.FIRST;
    private static final String NEXT_DAY = "SM0100XXX/2024-154";
    private static final RinexText DAILY = RinexText.read(Campaign.observations(DAY));
    private static final Run FROM_DAILY = Campaign.process(List.of(Campaign.observations(DAY)));

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "-3950072, 2522415, -4311637"})
    void aWrongHeaderPositionChangesNothing(double x, double y, double z) {
        RinexText file = DAILY.with("APPROX POSITION XYZ", String.format(Locale.ROOT, "%14.4f%14.4f%14.4f", x, y, z));

        Run run = Campaign.process(List.of(file.write("moved.rnx"))).expect(0);

        assertEquals(FROM_DAILY.summary(DAY).get("position_m"), run.summary(DAY).get("position_m"));
        assertSameZenith(FROM_DAILY, run, DAY);
    }

    @Test
    void hourlyFilesGiveWhatTheDailyFileGives() {
        List<Path> hours = IntStream.range(0, 24)
                .map(i -> 23 - i)
                .mapToObj(hour -> DAILY.hour(hour).write("hour" + hour + ".rnx"))
                .toList();

        assertSameZenith(FROM_DAILY, Campaign.process(hours).expect(0), DAY);
    }

    @Test
    void aFileOfTwoDaysGivesBothThoughItsHeaderDoesNotSaySo() {
        RinexText file = DAILY.without("TIME OF LAST OBS").followedBy(RinexText.read(Campaign.observations(NEXT_DAY)));

        Run run = Campaign.process(List.of(file.write("two-days.rnx"))).expect(0);

        assertEquals(List.of(DAY, NEXT_DAY), run.stationDays());
        assertSameZenith(Campaign.PROCESSED, run, DAY);
        assertSameZenith(Campaign.PROCESSED, run, NEXT_DAY);
    }

    @Test
    void aMarkerNameCannotLeadOutOfTheOutputFolder() {
        Path file = DAILY.with("MARKER NAME", "../x").write("marker.rnx");

        Run run = Campaign.process(List.of(file)).expect(0);

        assertEquals(1, run.stationDays().size());
        List<String> outside = Folders.entries(run.output().getParent()).stream()
                .filter(entry -> !Path.of(entry).startsWith(run.output().getFileName()))
                .toList();
        assertEquals(List.of(), outside);
    }

    private static void assertSameZenith(Run expected, Run actual, String stationDay) {
        String file = stationDay + "/zenith.csv";
        assertEquals(
                Folders.text(expected.output().resolve(file)),
                Folders.text(actual.output().resolve(file)));
    }
}
