package org.brume.simulation.network;

import java.util.Locale;
import java.util.SplittableRandom;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Site;
import org.brume.core.geodesy.Vector3;
import org.brume.meteo.CoarseGeoid;
import org.brume.simulation.air.Place;
import org.brume.simulation.random.Seed;
import org.brume.simulation.random.SmoothField;

/** Stations in a hilly square of 150 km. Each one's place follows from its number alone. */
public final class Network {
    /** m. */
    private static final double SIDE = 150e3;
    /** Multiples of its powers fill a square evenly, however many are taken (a Kronecker sequence). */
    private static final double PLASTIC_NUMBER = 1.324717957244746;

    private final Seed seed;
    private final Geodetic centre;
    private final double multipathScale;

    /** A multipath scale of 1 is typical. */
    public Network(Seed seed, Geodetic centre, double multipathScale) {
        this.seed = seed;
        this.centre = centre;
        this.multipathScale = multipathScale;
    }

    /** The station with a number from 1 to 999. */
    public Station station(int number) {
        Seed own = seed.of(number);
        String id = id(number);
        Place place = new Place(
                spread("east", number / PLASTIC_NUMBER), spread("north", number / (PLASTIC_NUMBER * PLASTIC_NUMBER)));
        double latitude = centre.latitude() + place.north() / Earth.SEMI_MAJOR_AXIS;
        double eastward = place.east() / (Earth.SEMI_MAJOR_AXIS * Math.cos(centre.latitude()));
        double longitude = Math.IEEEremainder(centre.longitude() + eastward, 2 * Math.PI);
        double undulation = CoarseGeoid.undulation(new Geodetic(latitude, longitude, 0));
        Geodetic marker = new Geodetic(latitude, longitude, terrain(place) + undulation);
        Vector3 eccentricity = eccentricity(own.of("eccentricity").random());
        Geodetic antenna =
                Geodetic.of(marker.toCartesian().plus(LocalFrame.at(marker).toEarthFixed(eccentricity)));
        return new Station(
                number,
                new Site(id, antenna, undulation),
                place,
                marker.toCartesian(),
                eccentricity,
                AntennaType.values()[(number - 1) % AntennaType.values().length],
                new Multipath(own.of("multipath"), multipathScale),
                InlandLoading.at(id, marker, place),
                own);
    }

    /** SM01 to SM99, then SN00 and so on, so that short ids differ too. XXX is no country's code. */
    private static String id(int number) {
        return String.format(Locale.ROOT, "S%c%02d00XXX", 'M' + number / 100, number % 100);
    }

    private double spread(String axis, double turns) {
        return SIDE * ((turns + seed.of(axis).between(0, 1)) % 1 - 0.5);
    }

    /** Height above sea level, m. */
    private double terrain(Place place) {
        double ranges = new SmoothField(seed.of("ranges"), 45e3).at(place.east(), place.north());
        double hills = new SmoothField(seed.of("hills"), 11e3).at(place.east(), place.north());
        return 450 * Math.exp(0.4 * ranges + 0.2 * hills);
    }

    /** In whole millimetres, so that the header holds it exactly. */
    private static Vector3 eccentricity(SplittableRandom random) {
        return new Vector3(
                random.nextInt(-20, 21) / 1e3, random.nextInt(-20, 21) / 1e3, random.nextInt(50, 1200) / 1e3);
    }
}
