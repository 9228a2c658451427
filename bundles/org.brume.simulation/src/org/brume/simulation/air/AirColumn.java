package org.brume.simulation.air;

import java.time.LocalDate;
import java.util.List;
import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.Parameters;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Notes;
import org.brume.core.weather.Weather;
import org.brume.meteo.Humidity;
import org.brume.simulation.space.Day;
import org.brume.troposphere.GlobalMappingFunction;
import org.brume.troposphere.Saastamoinen;

/** The atmosphere as one antenna sees it on one day. Delays are mapped with the Global Mapping Function. */
public final class AirColumn {
    /** J/(kg K). */
    private static final double VAPOUR_GAS_CONSTANT = 461.5;
    /** K/Pa and K²/Pa: Bevis et al. (1994). */
    private static final double K2_PRIME = 0.221;

    private static final double K3 = 3739;
    private static final double GRADIENT_ELEVATION = Math.toRadians(10);
    private static final int GRADIENT_AZIMUTHS = 12;
    private static final Place ZERO = new Place(0, 0);

    private final Atmosphere atmosphere;
    private final Site site;
    private final Place place;
    private final Front front;
    private final Mapping mapping;
    /** The part of the vapour above sea level that lies above the antenna. */
    private final double share;

    public AirColumn(Atmosphere atmosphere, Site site, Place place, Day day) {
        this.atmosphere = atmosphere;
        this.site = site;
        this.place = place;
        front = atmosphere.front(day.index());
        share = Math.exp(-site.heightAboveSeaLevel() / Atmosphere.SCALE_HEIGHT);
        mapping = new GlobalMappingFunction()
                .at(
                        day.midnight(),
                        weather(site.heightAboveSeaLevel(), day.start()),
                        new BareContext(site, day.date(), Parameters.NONE, new Notes()));
    }

    public Mapping mapping() {
        return mapping;
    }

    /** At a height (m above sea level) near the antenna's. */
    public Weather weather(double height, double time) {
        Synoptic synoptic = atmosphere.synoptic();
        double temperature = synoptic.temperature(place, height, time);
        double density = vapour(ZERO, time) / Atmosphere.SCALE_HEIGHT;
        double vapourPressure =
                Math.min(density * VAPOUR_GAS_CONSTANT * temperature, Humidity.vapourPressure(1, temperature));
        return new Weather(synoptic.pressure(place, height, time), temperature, vapourPressure);
    }

    /** Toward the zenith, m. */
    public double hydrostaticDelay(double time) {
        return Saastamoinen.hydrostaticDelay(
                atmosphere.synoptic().pressure(place, site.heightAboveSeaLevel(), time), site);
    }

    /** The zenith wet delay (m) of 1 kg/m² of vapour. */
    public double delayPerVapour(double time) {
        double meanTemperature = atmosphere.synoptic().meanTemperature(place, site.heightAboveSeaLevel(), time);
        return 1e-6 * VAPOUR_GAS_CONSTANT * (K2_PRIME + K3 / meanTemperature);
    }

    /** kg/m². */
    public double zenithVapour(double time) {
        return vapour(ZERO, time);
    }

    /** Along a direction (rad), scaled to the zenith, kg/m². */
    public double vapour(double azimuth, double elevation, double time) {
        // The mapping factor in place of 1/sin E allows for the Earth's curvature.
        return vapour(ZERO.plus(mapping.wet(elevation) * Math.cos(elevation), Place.toward(azimuth)), time);
    }

    /** The tilt (m) that best fits the wet delays all round at 10° of elevation. */
    public Place gradient(double time) {
        double scale = 2
                * delayPerVapour(time)
                * mapping.wet(GRADIENT_ELEVATION)
                / mapping.wetSlope(GRADIENT_ELEVATION)
                / GRADIENT_AZIMUTHS;
        Place gradient = ZERO;
        for (int i = 0; i < GRADIENT_AZIMUTHS; i++) {
            double azimuth = 2 * Math.PI * i / GRADIENT_AZIMUTHS;
            gradient = gradient.plus(scale * vapour(azimuth, GRADIENT_ELEVATION, time), Place.toward(azimuth));
        }
        return gradient;
    }

    private double vapour(Place run, double time) {
        return share * atmosphere.vapour(front, place, run, time);
    }

    private record BareContext(Site site, LocalDate day, Parameters parameters, Notes notes) implements Context {
        @Override
        public <T> List<T> inputs(Class<T> type) {
            return List.of();
        }
    }
}
