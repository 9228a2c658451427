package org.brume.core.result;

import java.time.LocalDate;

/** All numbers of one station and one day of GPS time. */
public record StationDayResult(
        String station, LocalDate day, Positioning positioning, ZenithVapour zenith, SlantVapour slants) {}
