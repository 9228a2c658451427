package org.brume.engine.process;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.brume.api.Context;
import org.brume.api.Parameters;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Notes;
import org.brume.core.weather.WeatherRecords;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.input.Provenance;
import org.brume.engine.strategy.Chosen;

/** The {@link Context} of a station-day, for one contribution's parameters. */
record StationContext(Site site, LocalDate day, Parameters parameters, ProductLibrary library, Provenance provenance)
        implements Context {
    StationContext of(Chosen<?> chosen) {
        return new StationContext(site, day, chosen.parameters(), library, provenance);
    }

    @Override
    public Notes notes() {
        return provenance.notes();
    }

    @Override
    public <T> List<T> inputs(Class<T> type) {
        List<T> contents = new ArrayList<>();
        if (type.equals(WeatherRecords.class)) {
            library.weather(site.station(), day, provenance).forEach(records -> contents.add(type.cast(records)));
        }
        contents.addAll(library.grids().inputs(type, day, provenance));
        return contents;
    }
}
