package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.ZenithModel;
import org.brume.core.geodesy.Site;
import org.brume.core.weather.Weather;
import org.brume.core.weather.ZenithDelay;

/** Saastamoinen's (1972) zenith delays, split into hydrostatic and wet, or into dry air and vapour. */
public final class Saastamoinen implements ZenithModel {
    /** m/Pa: IERS Conventions (2010), equation 9.11, where it is per hPa. */
    private static final double HYDROSTATIC_SCALE = 2.2768e-5;

    /** m/Pa, as Saastamoinen rounded it. */
    private static final double ORIGINAL_SCALE = 2.277e-5;

    /** The hydrostatic term counts this share of the vapour pressure, which the dry delay must not. */
    private static final double VAPOUR_SHARE = 0.155471;

    /** The zenith hydrostatic delay (m), after Davis et al. (1985). */
    public static double hydrostaticDelay(double pressurePa, Site site) {
        return HYDROSTATIC_SCALE * pressurePa / relativeGravity(site);
    }

    @Override
    public ZenithDelay delay(Weather weather, Context context) {
        Site site = context.site();
        String form = context.parameters().text("form");
        return switch (form) {
            case "hydrostatic" ->
                new ZenithDelay(
                        hydrostaticDelay(weather.pressure(), site),
                        HYDROSTATIC_SCALE * wetPressure(weather) / relativeGravity(site));
            case "dry" ->
                dryAndWet(weather, 1 + 0.0026 * Math.cos(2 * site.latitude()) + 0.28e-6 * site.heightAboveSeaLevel());
            case "dry-unscaled" -> dryAndWet(weather, 1);
            default -> throw new IllegalArgumentException("Saastamoinen's model has no form " + form);
        };
    }

    /** The split of Fuhrmann et al. (2010), whose D is the gravity correction. */
    private static ZenithDelay dryAndWet(Weather weather, double gravityCorrection) {
        double scale = ORIGINAL_SCALE * gravityCorrection;
        double moved = VAPOUR_SHARE * weather.vapourPressure();
        return new ZenithDelay(scale * (weather.pressure() - moved), scale * (wetPressure(weather) + moved));
    }

    /** The total pressure (Pa) whose hydrostatic delay equals the wet delay. */
    private static double wetPressure(Weather weather) {
        return (1255 / weather.temperature() + 0.05) * weather.vapourPressure();
    }

    /** Gravity at the air column's centre of mass, over its value at 45° and sea level. */
    private static double relativeGravity(Site site) {
        return 1 - 0.00266 * Math.cos(2 * site.latitude()) - 0.28e-6 * site.heightAboveSeaLevel();
    }
}
