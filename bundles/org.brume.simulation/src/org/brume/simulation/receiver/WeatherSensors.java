package org.brume.simulation.receiver;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherRecords;
import org.brume.meteo.Humidity;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;

/** A barometer, thermometer and hygrometer 1 to 8 m below a station's antenna, read every 5 min. */
public final class WeatherSensors {
    /** s. */
    private static final int INTERVAL = 300;
    /** Pa: the most that a barometer is off for good. */
    private static final double PRESSURE_BIAS = 20;
    /** Pa. */
    private static final double PRESSURE_NOISE = 8;
    /** Pa, as the header states it. */
    private static final double PRESSURE_ACCURACY = 20;
    /** K. */
    private static final double TEMPERATURE_NOISE = 0.2;

    private static final double HUMIDITY_NOISE = 0.015;

    private final Station station;
    private final Seed seed;
    private final double noiseScale;
    private final Geodetic position;

    /** A noise scale of 1 is typical. */
    public WeatherSensors(Station station, double noiseScale) {
        this.station = station;
        this.noiseScale = noiseScale;
        seed = station.seed().of("weather sensors");
        Geodetic antenna = station.site().position();
        position = new Geodetic(
                antenna.latitude(),
                antenna.longitude(),
                antenna.ellipsoidalHeight() - seed.of("depth").between(1, 8));
    }

    /** Earth-fixed, m. */
    public Vector3 position() {
        return position.toCartesian();
    }

    public WeatherRecords read(Day day, AirColumn air) {
        SplittableRandom random = seed.of(day.index()).random();
        double bias = seed.of("bias").between(-PRESSURE_BIAS, PRESSURE_BIAS);
        double height = position.ellipsoidalHeight() - station.site().undulation();
        long[] times = day.times(INTERVAL);
        double[] pressure = new double[times.length];
        double[] temperature = new double[times.length];
        double[] humidity = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            Weather weather = air.weather(height, day.start() + i * INTERVAL);
            double relative = weather.vapourPressure() / Humidity.vapourPressure(1, weather.temperature());
            pressure[i] = weather.pressure() + noiseScale * (bias + PRESSURE_NOISE * random.nextGaussian());
            temperature[i] = weather.temperature() + noiseScale * TEMPERATURE_NOISE * random.nextGaussian();
            humidity[i] = Math.max(0.01, Math.min(1, relative + noiseScale * HUMIDITY_NOISE * random.nextGaussian()));
        }
        return new WeatherRecords(
                station.id(),
                station.id(),
                OptionalDouble.of(position.ellipsoidalHeight()),
                OptionalDouble.of(PRESSURE_ACCURACY),
                times,
                pressure,
                temperature,
                humidity);
    }
}
