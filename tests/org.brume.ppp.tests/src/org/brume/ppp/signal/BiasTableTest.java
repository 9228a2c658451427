package org.brume.ppp.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;

class BiasTableTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 20);
    private static final Satellite SATELLITE = Satellite.of("G05");
    private static final double[] TIMES = {0, 43_200, 86_399.9};

    private static Bias bias(String type, String other, int from, int until, double value) {
        return new Bias(
                SATELLITE,
                type,
                other,
                Epoch.startOf(DAY).plusSeconds(from),
                Epoch.startOf(DAY).plusSeconds(until),
                value);
    }

    private static BiasTable table(Bias... entries) {
        return new BiasTable(DAY, List.of(new Biases("SIM", false, List.of(entries))));
    }

    @Test
    void eachTimeHasTheBiasOfItsInterval() {
        BiasTable table = table(bias("L1C", "", 0, 43_200, 0.1), bias("L1C", "", 43_200, 86_399, 0.2));
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.2},
                table.absolute(SATELLITE, "L1C", TIMES).orElseThrow());
    }

    @Test
    void aBiasForPartOfTheTimesIsNone() {
        assertEquals(Optional.empty(), table(bias("L1C", "", 0, 43_200, 0.1)).absolute(SATELLITE, "L1C", TIMES));
    }

    /** P1 - C1 = 0.6 m means that C1 reads 0.6 m short, so its bias is -0.6 m. */
    @Test
    void aDifferentialBiasBringsACodeToTheReference() {
        assertEquals(
                -0.6,
                table(bias("C1W", "C1C", 0, 86_400, 0.6))
                        .code(SATELLITE, "C1C", TIMES)
                        .orElseThrow()[1]);
        assertEquals(
                0.6,
                table(bias("C1C", "C1W", 0, 86_400, 0.6))
                        .code(SATELLITE, "C1C", TIMES)
                        .orElseThrow()[1]);
        assertEquals(Optional.empty(), table(bias("C1W", "C2W", 0, 86_400, 3)).code(SATELLITE, "C2W", TIMES));
    }
}
