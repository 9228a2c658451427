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
     * neighbours. Asking for them lists the files in the summary. The types on offer are {@link
     * org.brume.core.weather.WeatherRecords} and these grids, of which the list holds the best or none:
     *
     * <ul>
     *   <li>{@link org.brume.core.grid.VmfDay.Vmf1} and {@link org.brume.core.grid.VmfDay.Vmf3}
     *   <li>{@link org.brume.core.grid.VmfDelays}, from VMF3 or else from VMF1
     *   <li>{@link org.brume.core.grid.GptGrid.Gpt2} and {@link org.brume.core.grid.GptGrid.Gpt3}
     * </ul>
     *
     * <p>Asking for a grid again is cheap. Any other type gives an empty list.
     */
    <T> List<T> inputs(Class<T> type);
}
