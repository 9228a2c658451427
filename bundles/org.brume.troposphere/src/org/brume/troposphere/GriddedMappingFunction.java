package org.brume.troposphere;

import java.util.List;
import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** A mapping function that takes its leading coefficients from grids among the inputs. */
abstract class GriddedMappingFunction<G> implements MappingFunction {
    private final Class<G> type;
    private final String absence;

    /** @param absence the obstacle where the inputs hold no grids of the type */
    GriddedMappingFunction(Class<G> type, String absence) {
        this.type = type;
        this.absence = absence;
    }

    abstract Mapping mapping(G grids, Geodetic place, Epoch time);

    @Override
    public final Optional<String> obstacle(Context context) {
        return context.inputs(type).isEmpty() ? Optional.of(absence) : Optional.empty();
    }

    @Override
    public final Mapping at(Epoch time, Weather weather, Context context) {
        List<G> grids = context.inputs(type);
        if (grids.isEmpty()) {
            throw new ProblemException(absence, "Add TU Wien's grids to the inputs, or choose another mapping.");
        }
        return mapping(grids.get(0), context.site().position(), time);
    }
}
