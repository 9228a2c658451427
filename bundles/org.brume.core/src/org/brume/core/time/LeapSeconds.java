package org.brume.core.time;

import java.time.LocalDate;

/** GPS time minus UTC, from IERS Bulletin C. The last leap second was at the end of 2016. */
public final class LeapSeconds {
    /** Year and month on whose first day the difference grew by one second, from zero in January 1980. */
    private static final int[] MONTHS = {
        198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601,
        200901, 201207, 201507, 201701
    };

    private static final long[] MIDNIGHTS = new long[MONTHS.length];

    static {
        for (int i = 0; i < MONTHS.length; i++) {
            MIDNIGHTS[i] = Epoch.startOf(LocalDate.of(MONTHS[i] / 100, MONTHS[i] % 100, 1))
                    .nanos();
        }
    }

    private LeapSeconds() {}

    /** The difference (s) at an instant of GPS time. */
    public static int gpsMinusUtcAt(Epoch time) {
        int count = MIDNIGHTS.length;
        while (count > 0 && time.nanos() < MIDNIGHTS[count - 1] + count * Epoch.NANOS_PER_SECOND) {
            count--;
        }
        return count;
    }

    /** The difference (s) when a UTC clock shows this reading. */
    static int gpsMinusUtcAtReading(Epoch utcReading) {
        int count = MIDNIGHTS.length;
        while (count > 0 && utcReading.nanos() < MIDNIGHTS[count - 1]) {
            count--;
        }
        return count;
    }
}
