package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.api.Parameters;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** Marini's (1972) continued fraction with the user's coefficients, the same at every place and time. */
public final class MariniMappingFunction implements MappingFunction {
    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        Parameters given = context.parameters();
        return new FractionMapping(
                new ContinuedFraction(given.number("a"), given.number("b"), given.number("c")),
                new ContinuedFraction(given.number("wetA"), given.number("wetB"), given.number("wetC")),
                0);
    }
}
