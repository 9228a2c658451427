package org.brume.simulation.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomTest {
    @Test
    void aFieldHasUnitVariance() {
        SmoothField field = new SmoothField(new Seed(1), 10);
        SplittableRandom random = new SplittableRandom(1);
        double[] values = DoubleStream.generate(
                        () -> field.at(random.nextDouble(-1e4, 1e4), random.nextDouble(-1e4, 1e4)))
                .limit(20_000)
                .toArray();
        assertEquals(0, DoubleStream.of(values).average().orElseThrow(), 0.03);
        assertEquals(
                1, DoubleStream.of(values).map(value -> value * value).average().orElseThrow(), 0.03);
    }

    @Test
    void aWalkRunsOnOverMidnightWithStepsOfTheGivenSize() {
        RandomWalk walk = new RandomWalk(new Seed(1), 2);
        double[] day = walk.day(0, 2880);
        assertEquals(walk.day(-1, 2880)[2880], day[0], 1e-9);
        assertEquals(
                4,
                IntStream.range(0, 2880)
                        .mapToDouble(i -> Math.pow(day[i + 1] - day[i], 2))
                        .average()
                        .orElseThrow(),
                0.3);
    }
}
