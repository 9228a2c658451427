package org.brume.simulation.space;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.simulation.random.Seed;

/** 31 satellites in six planes, like GPS, and the flawless products that describe them. */
public final class Constellation implements AntennaCatalogue {
    public static final String AGENCY = "SIM";
    public static final FrequencyPair CARRIERS =
            FrequencyPair.of(new Band(GnssSystem.GPS, 1), new Band(GnssSystem.GPS, 2));

    private static final String FRAME = "SIM";
    private static final int SATELLITES = 31;
    private static final int PLANES = 6;
    /** s. */
    private static final int ORBIT_INTERVAL = 900;
    /** s. */
    private static final double MEAN_REPEAT_TIME = Epoch.SECONDS_PER_DAY - 245.0;

    private final List<Vehicle> vehicles;

    public Constellation(Seed seed) {
        vehicles = IntStream.range(0, SATELLITES)
                .mapToObj(index -> vehicle(index, seed.of(index)))
                .toList();
    }

    private static Vehicle vehicle(int index, Seed seed) {
        SplittableRandom random = seed.random();
        int plane = index % PLANES;
        int slot = index / PLANES;
        int slots = (SATELLITES - plane + PLANES - 1) / PLANES;
        double argumentOfLatitude =
                2 * Math.PI * (slot + (double) plane / PLANES) / slots + random.nextDouble(-0.1, 0.1);
        double perigee = random.nextDouble(2 * Math.PI);
        KeplerOrbit orbit = new KeplerOrbit(
                MEAN_REPEAT_TIME + random.nextDouble(-5, 5),
                random.nextDouble(0.001, 0.02),
                Math.toRadians(random.nextDouble(54, 56)),
                2 * Math.PI * plane / PLANES + random.nextDouble(-0.04, 0.04),
                perigee,
                argumentOfLatitude - perigee);
        Block block = Block.values()[slot % Block.values().length];
        return new Vehicle(
                orbit, block.antenna(new Satellite(GnssSystem.GPS, index + 1), seed.of("antenna")), seed.of("clock"));
    }

    public List<Satellite> satellites() {
        return vehicles.stream().map(Vehicle::satellite).toList();
    }

    public List<SatelliteAntenna> antennas() {
        return vehicles.stream().map(Vehicle::antenna).toList();
    }

    /** Positions every 15 min, with clocks every 30 s. */
    public Orbits orbits(Day day) {
        SortedMap<Satellite, Orbits.Path> paths = new TreeMap<>();
        SortedMap<Satellite, double[]> offsets = new TreeMap<>();
        for (Vehicle vehicle : vehicles) {
            paths.put(vehicle.satellite(), vehicle.path(day, ORBIT_INTERVAL));
            offsets.put(vehicle.satellite(), vehicle.clock(day));
        }
        return new Orbits(
                AGENCY, FRAME, day.times(ORBIT_INTERVAL), paths, new Clocks(AGENCY, day.times(Day.INTERVAL), offsets));
    }

    public Ephemeris ephemeris(Day day) {
        Orbits own = orbits(day);
        return new Ephemeris(
                day.date(),
                List.of(own, orbits(day.plus(-1)), orbits(day.plus(1))),
                List.of(own.clocks()),
                List.of(this));
    }

    @Override
    public Optional<SatelliteAntenna> satellite(Satellite satellite, Epoch time) {
        return antennas().stream()
                .filter(antenna -> antenna.satellite().equals(satellite))
                .findFirst();
    }

    @Override
    public Optional<ReceiverAntenna> receiver(AntennaId id) {
        return Optional.empty();
    }

    @Override
    public List<AntennaId> receiverIds() {
        return List.of();
    }
}
