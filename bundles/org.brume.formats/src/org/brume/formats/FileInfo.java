package org.brume.formats;

import java.util.Optional;
import org.brume.core.time.Epoch;

/** What the head of a file says about it: enough to match it to stations and days. Epochs are in GPS time. */
public sealed interface FileInfo {
    /**
     * RINEX observations, plain or compact.
     *
     * @param first the first epoch of the data
     * @param last the last epoch that the header promises, if it states one that is not before the first
     */
    record ObservationInfo(String station, Epoch first, Optional<Epoch> last) implements FileInfo {}

    /** SP3 orbits. */
    record OrbitInfo(String agency, Epoch first, Epoch last) implements FileInfo {}

    /**
     * RINEX clocks.
     *
     * @param first the epoch of the first data record
     */
    record ClockInfo(String agency, Epoch first) implements FileInfo {}

    /** ANTEX antenna calibrations. */
    record AntennaInfo() implements FileInfo {}

    /** BLQ ocean loading coefficients. */
    record LoadingInfo() implements FileInfo {}

    /** IGS Earth rotation parameters. */
    record RotationInfo() implements FileInfo {}

    /** RINEX meteorological data. */
    record WeatherInfo(String station, Epoch first) implements FileInfo {}

    /** Bias-SINEX or DCB biases, with the span for which they hold. */
    record BiasInfo(String agency, Epoch from, Epoch until) implements FileInfo {}

    /**
     * RINEX navigation data with GLONASS records, which give the frequency channels.
     *
     * @param first the epoch of the first record
     */
    record NavigationInfo(Epoch first) implements FileInfo {}

    /** Station coordinates in SINEX or Bernese CRD. */
    record CoordinateInfo() implements FileInfo {}

    /**
     * A grid of a troposphere model.
     *
     * @param time empty for a grid that holds at all times
     */
    record GridInfo(Kind kind, Optional<Epoch> time) implements FileInfo {
        public enum Kind {
            VMF1,
            VMF3,
            OROGRAPHY,
            GPT2,
            GPT3
        }
    }

    /**
     * A known kind of file that Brume does not use.
     *
     * @param description a noun phrase with its article, such as "a RINEX navigation file"
     */
    record Unused(String description) implements FileInfo {}

    /**
     * Any other file.
     *
     * @param description a noun phrase with its article, such as "an empty file"
     */
    record Unknown(String description) implements FileInfo {}
}
