package org.brume.core.result;

import java.util.Locale;

/** Why an observation was not used. Each one counts under the first reason that it met. */
public enum Exclusion {
    SYSTEM_NOT_SELECTED,
    /** Phase or code is missing on one of the two frequencies. */
    UNPAIRED,
    NO_ORBIT,
    NO_CLOCK,
    NO_SATELLITE_ANTENNA,
    /** The epoch has too few satellites to find and check the receiver clock. */
    TOO_FEW_SATELLITES,
    BELOW_MASK,
    /** In or just after an eclipse, or in a noon or midnight turn. */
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
