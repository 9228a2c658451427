package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** 1/cos z: flat layers over a flat Earth. */
public final class CosecantMappingFunction implements MappingFunction {
    /** Without its coefficients the fraction is the cosecant. */
    private static final ContinuedFraction COSECANT = new ContinuedFraction(0, 0, 0);

    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        return new FractionMapping(COSECANT, COSECANT, 0);
    }
}
