package org.brume.core.observation;

/**
 * A receiver antenna as RINEX and ANTEX name it; all parts are stripped of blanks at their ends.
 *
 * @param type columns 1 to 16 of the IGS name; empty if unknown
 * @param radome columns 17 to 20; empty if the field is blank
 * @param serial empty for a type mean or if unknown
 */
public record AntennaId(String type, String radome, String serial) {
    public static final String NO_RADOME = "NONE";

    @Override
    public String toString() {
        return (type + " " + radome).strip();
    }
}
