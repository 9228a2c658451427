package org.brume.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.brume.core.time.Epoch;
import org.brume.core.time.LeapSeconds;
import org.brume.core.time.TimeScale;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
    @Test
    void countsFromTheStartOfGpsTime() {
        assertEquals(0, Epoch.of(1980, 1, 6, 0, 0, 0).nanos());
        // The second rollover of the broadcast week.
        assertEquals(
                2048 * 7 * Epoch.NANOS_PER_DAY,
                Epoch.startOf(LocalDate.of(2019, 4, 7)).nanos());
    }

    @Test
    void knowsJulianDates() {
        Epoch noon = Epoch.of(2000, 1, 1, 12, 0, 0);
        assertEquals(51_544.5, noon.mjd());
        assertEquals(noon, Epoch.ofMjd(51_544.5));
        assertEquals(0, noon.plusSeconds(-51.184).julianCenturies(), 1e-16);
        // Meeus (1998), example 25.a.
        assertEquals(
                -0.072183436,
                Epoch.of(1992, 10, 13, 0, 0, 0).plusSeconds(-51.184).julianCenturies(),
                5e-10);
    }

    @Test
    void dayOfYearStartsAtOne() {
        assertEquals(1, Epoch.of(2023, 1, 1, 0, 0, 0).dayOfYear());
        assertEquals(366.75, Epoch.of(2024, 12, 31, 18, 0, 0).dayOfYear());
    }

    @Test
    void calendarRoundTripKeepsNanoseconds() {
        Random random = new Random(1980);
        for (int i = 0; i < 1000; i++) {
            LocalDateTime time =
                    LocalDate.of(1970, 1, 1).atStartOfDay().plusNanos(random.nextLong(40_000 * Epoch.NANOS_PER_DAY));
            Epoch epoch = Epoch.of(
                    time.getYear(),
                    time.getMonthValue(),
                    time.getDayOfMonth(),
                    time.getHour(),
                    time.getMinute(),
                    time.getSecond() + time.getNano() / 1e9);
            assertEquals(time, epoch.dateTime());
            assertEquals(epoch, Epoch.of(time));
        }
    }

    @Test
    void acceptsTheEndOfAMinuteOrDay() {
        Epoch midnight = Epoch.of(2021, 1, 1, 0, 0, 0);
        assertEquals(midnight, Epoch.of(2020, 12, 31, 23, 59, 60));
        assertEquals(midnight, Epoch.of(2020, 12, 31, 24, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "2023, 2, 29, 0, 0, 0",
        "23, 1, 1, 0, 0, 0",
        "2023, 1, 1, 25, 0, 0",
        "2023, 1, 1, 24, 30, 0",
        "2023, 1, 1, 0, 60, 0",
        "2023, 1, 1, 0, 0, 61",
        "2023, 1, 1, 0, 0, NaN"
    })
    void refusesTimesThatDoNotExist(int year, int month, int day, int hour, int minute, double second) {
        assertThrows(DateTimeException.class, () -> Epoch.of(year, month, day, hour, minute, second));
    }

    @Test
    void printsSecondsAlways() {
        assertEquals("2009-06-30T00:05:00", Epoch.of(2009, 6, 30, 0, 5, 0).toString());
        assertEquals(
                "2009-06-30T00:05:15.188", Epoch.of(2009, 6, 30, 0, 5, 15.188).toString());
    }

    @Test
    void ordersAndSubtracts() {
        Epoch first = Epoch.of(2016, 12, 31, 23, 59, 30);
        Epoch second = Epoch.of(2017, 1, 1, 0, 0, 0.5);
        assertEquals(30.5, second.secondsSince(first));
        assertTrue(first.compareTo(second) < 0);
    }

    @Test
    void leapSecondsAreThoseOfBulletinC() throws IOException {
        List<String[]> steps = Files.readAllLines(SharedData.path("models/leap-seconds.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> Integer.parseInt(cells[2]) > 19)
                .toList();
        assertEquals(steps.size(), LeapSeconds.gpsMinusUtcAt(Epoch.of(2100, 1, 1, 0, 0, 0)));
        for (String[] step : steps) {
            LocalDateTime midnight = LocalDate.parse(step[0]).atStartOfDay();
            int difference = Integer.parseInt(step[2]) - 19;
            Epoch after = Epoch.ofUtc(midnight);
            assertEquals(difference, after.secondsSince(Epoch.of(midnight)), step[0]);
            assertEquals(2, after.secondsSince(Epoch.ofUtc(midnight.minusSeconds(1))), step[0]);
            assertEquals(difference, LeapSeconds.gpsMinusUtcAt(after), step[0]);
            assertEquals(difference - 1, LeapSeconds.gpsMinusUtcAt(after.plusSeconds(-0.001)), step[0]);
            assertEquals(Double.parseDouble(step[1]), after.utcMjd(), 1e-10, step[0]);
        }
    }

    @Test
    void utcDayLagsTheGpsDay() {
        assertEquals(0.25, Epoch.of(2020, 6, 25, 6, 0, 18).utcDayFraction());
        assertEquals(1 - 18.0 / 86_400, Epoch.of(2020, 6, 25, 0, 0, 0).utcDayFraction(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"GPS, 0", "GAL, 0", "QZS, 0", "IRN, 0", "BDT, 14", "TAI, -19", "UTC, 18", "GLO, 18"})
    void scalesHaveTheirOffsetsOf2020(String code, double gpsAhead) {
        Epoch reading = Epoch.of(2020, 6, 25, 0, 0, 0);
        assertEquals(
                gpsAhead, TimeScale.ofCode(code).orElseThrow().toGps(reading).secondsSince(reading));
    }

    @Test
    void unknownScaleIsNotGuessed() {
        assertEquals(Optional.empty(), TimeScale.ofCode("MEZ"));
    }
}
