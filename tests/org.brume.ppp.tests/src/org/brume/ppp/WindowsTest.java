package org.brume.ppp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.brume.core.adjustment.ModelledObservations;
import org.junit.jupiter.api.Test;

class WindowsTest {
    /** Two systems at each of three times, with two rows each; the misclosures count the rows from {@code first}. */
    private static ModelledObservations table(long start, int first) {
        ModelledObservations table = ModelledObservations.blank(6, 12, 4);
        Arrays.setAll(table.times(), epoch -> start + epoch / 2);
        Arrays.setAll(table.firstRows(), epoch -> 2 * epoch);
        Arrays.setAll(table.ambiguity(), row -> row % 4);
        Arrays.setAll(table.misclosure(), row -> first + row);
        return table;
    }

    @Test
    void aCutKeepsAllSystemsOfATime() {
        ModelledObservations part = Windows.cut(table(100, 0), 101, 102);
        assertArrayEquals(new long[] {101, 101}, part.times());
        assertArrayEquals(new int[] {0, 2, 4}, part.firstRows());
        assertArrayEquals(new double[] {4, 5, 6, 7}, part.misclosure());
    }

    @Test
    void joinedTablesShareNoAmbiguity() {
        ModelledObservations whole =
                Windows.join(List.of(table(100, 0), Windows.cut(table(150, 0), 0, 0), table(200, 12)));
        assertArrayEquals(IntStream.range(0, 24).asDoubleStream().toArray(), whole.misclosure());
        assertArrayEquals(IntStream.rangeClosed(0, 12).map(epoch -> 2 * epoch).toArray(), whole.firstRows());
        assertArrayEquals(new int[] {3, 8}, new int[] {whole.ambiguity()[11], whole.ambiguity()[12]});
    }
}
