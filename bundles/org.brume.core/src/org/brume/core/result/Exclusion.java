package org.brume.core.result;

import java.util.Locale;

/** Why an observation was not used. Each one counts under the first reason that it met. */
public enum Exclusion {
    SYSTEM_NOT_SELECTED,
    /** No satellite of the system could be used; the summary says why. */
    SYSTEM_DROPPED,
    /** Such orbits err by decimetres to metres, and a direction that never changes tells little. */
    GEOSTATIONARY,
    /** A GLONASS satellite whose frequency cannot be told. */
    UNKNOWN_CHANNEL,
    /** Phase or code is missing on one of the two frequencies. */
    UNPAIRED,
    NO_ORBIT,
    NO_CLOCK,
    NO_SATELLITE_ANTENNA,
    /** The epoch has too few satellites to find and check the receiver clock. */
    TOO_FEW_SATELLITES,
    BELOW_MASK,
    /** In an eclipse or a turn for which there is no yaw law. */
    UNCERTAIN_ATTITUDE,
    GROSS_ERROR,
    SHORT_ARC,
    /** The nearest satellite clock record is so far off that interpolating would err by centimetres. */
    BETWEEN_CLOCK_RECORDS,
    /** Between the epochs of the strategy's interval. */
    THINNED,
    OUTLIER;

    /** The key in a summary. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
