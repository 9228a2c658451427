package org.brume.api;

import java.time.LocalDate;
import java.util.List;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Notes;

/** The station-day that a contribution is working on. */
public interface Context {
    Site site();

    LocalDate day();

    Parameters parameters();

    /** Where warnings go, and models that were applied or skipped. */
    Notes notes();

    /**
     * The contents of the user's input files of one type that belong to this station and to this day or its
     * neighbours. Asking for them lists the files in the summary. The type on offer is {@link
     * org.brume.core.weather.WeatherRecords}; any other gives an empty list.
     */
    <T> List<T> inputs(Class<T> type);
}
