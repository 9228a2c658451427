package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Six days at two stations join without a step. */
class MidnightTest {
    private static final String CASE = "brus-cagz-2011";
    private static final int MIDNIGHTS = 10;

    /** The last change of the zenith delay before each full hour (mm), by the hour of the day. */
    private record Steps(Map<Integer, List<Double>> byHour) {
        static Steps of(Run run, int longestMinutes) {
            Steps steps = new Steps(new TreeMap<>());
            run.expect(0)
                    .stations()
                    .forEach(station -> steps.add(run.series(station).rows(), longestMinutes));
            assertEquals(MIDNIGHTS, steps.midnight().size());
            return steps;
        }

        private void add(List<Csv.Row> rows, int longestMinutes) {
            for (int i = 1; i < rows.size(); i++) {
                LocalDateTime time = rows.get(i).time("time");
                long minutes =
                        Duration.between(rows.get(i - 1).time("time"), time).toMinutes();
                assertTrue(minutes > 0 && minutes <= longestMinutes, "a row is doubled or missing at " + time);
                double step =
                        1000 * (rows.get(i).number("ztd_m") - rows.get(i - 1).number("ztd_m"));
                if (time.getMinute() == 0 && Double.isFinite(step)) {
                    byHour.computeIfAbsent(time.getHour(), hour -> new ArrayList<>())
                            .add(step);
                }
            }
        }

        List<Double> midnight() {
            return byHour.get(0);
        }

        /** Each hour is measured by itself, as midnight is: the weather makes so few steps differ severalfold. */
        double mostAtAnotherHour(ToDoubleFunction<List<Double>> measure) {
            return IntStream.range(1, 24)
                    .mapToObj(byHour::get)
                    .mapToDouble(measure)
                    .max()
                    .orElseThrow();
        }

        List<Double> otherHours() {
            return IntStream.range(1, 24)
                    .mapToObj(byHour::get)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"default, ''", "classic, --strategy=classic", "overlap, --set=midnight=overlap"})
    void theStepAtMidnightIsNoLargerThanAtOtherHours(String name, String option) {
        Steps steps = Steps.of(option.isEmpty() ? RealCases.processed(CASE) : RealCases.processed(CASE, option), 5);

        Figures.atMost(
                "largest step at midnight, " + name + ", mm",
                Samples.largest(steps.midnight()),
                steps.mostAtAnotherHour(Samples::largest));
        Figures.atMost(
                "RMS step at midnight, " + name + ", mm",
                Samples.rms(steps.midnight()),
                steps.mostAtAnotherHour(Samples::rms));
        Figures.show("RMS step at all other hours together, " + name + ", mm", Samples.rms(steps.otherHours()));
    }

    /** With clocks every 15 min, a day by itself ends at 23:45. */
    @Test
    void daysThatAreNotJoinedFailTheSameCheck() {
        Steps steps = Steps.of(RealCases.processed(CASE, "--set=midnight=none"), 15);

        Figures.atLeast(
                "largest step at midnight, not joined, mm",
                Samples.largest(steps.midnight()),
                Math.nextUp(steps.mostAtAnotherHour(Samples::largest)));
        Figures.atLeast(
                "RMS step at midnight, not joined, mm",
                Samples.rms(steps.midnight()),
                Math.nextUp(steps.mostAtAnotherHour(Samples::rms)));
    }
}
