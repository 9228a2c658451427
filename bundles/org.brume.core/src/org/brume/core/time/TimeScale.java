package org.brume.core.time;

import java.util.Optional;

/** The time scales in which GNSS files are stamped. */
public enum TimeScale {
    /** Also Galileo, QZSS and NavIC time, which are steered to it. */
    GPS,
    BEIDOU,
    TAI,
    /** Also what RINEX calls GLONASS time. */
    UTC;

    /** The scale with this three-letter code of RINEX and SP3. */
    public static Optional<TimeScale> ofCode(String code) {
        return switch (code) {
            case "GPS", "GAL", "QZS", "IRN" -> Optional.of(GPS);
            case "BDT", "BDS" -> Optional.of(BEIDOU);
            case "TAI" -> Optional.of(TAI);
            case "UTC", "GLO" -> Optional.of(UTC);
            default -> Optional.empty();
        };
    }

    /** The instant at which a clock of this scale shows the reading. */
    public Epoch toGps(Epoch reading) {
        return switch (this) {
            case GPS -> reading;
            case BEIDOU -> reading.plusSeconds(14);
            case TAI -> reading.plusSeconds(-19);
            case UTC -> reading.plusSeconds(LeapSeconds.gpsMinusUtcAtReading(reading));
        };
    }
}
