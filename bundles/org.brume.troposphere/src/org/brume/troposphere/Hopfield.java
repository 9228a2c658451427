package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.ZenithModel;
import org.brume.core.weather.Weather;
import org.brume.core.weather.ZenithDelay;

/** Hopfield (1969): refractivity falls with the fourth power of the distance to the top of its layer. */
public final class Hopfield implements ZenithModel {
    /** m. */
    private static final double WET_LAYER = 11_000;

    @Override
    public ZenithDelay delay(Weather weather, Context context) {
        double temperature = weather.temperature();
        // The constants are published per hPa.
        double dryRefractivity = 0.776 * weather.pressure() / temperature;
        double wetRefractivity = (3718 / temperature - 0.1296) * weather.vapourPressure() / temperature;
        double dryLayer = 40_136 + 148.72 * (temperature - 273.16);
        return new ZenithDelay(integral(dryRefractivity, dryLayer), integral(wetRefractivity, WET_LAYER));
    }

    private static double integral(double surfaceRefractivity, double thickness) {
        return 1e-6 * surfaceRefractivity * thickness / 5;
    }
}
