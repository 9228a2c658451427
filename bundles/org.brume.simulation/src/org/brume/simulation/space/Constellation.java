package org.brume.simulation.space;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Biases;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.simulation.random.Seed;

/** The satellites of some systems, and the flawless products that describe them. */
public final class Constellation implements AntennaCatalogue {
    public static final String AGENCY = "SIM";

    private static final String FRAME = "SIM";
    /** s. */
    private static final int ORBIT_INTERVAL = 900;

    private final List<Vehicle> vehicles;

    public Constellation(Seed seed, Set<GnssSystem> systems) {
        vehicles = systems.stream()
                .sorted()
                .flatMap(system -> Fleet.of(system, seed).stream())
                .toList();
    }

    /** In the order of their satellites. */
    public List<Transmitter> transmitters() {
        return vehicles.stream().map(Vehicle::transmitter).toList();
    }

    /** They leave out the antennas' offsets, which differ by frequency. */
    public Biases biases(Day day) {
        return new Biases(
                AGENCY,
                true,
                vehicles.stream()
                        .flatMap(vehicle -> vehicle.transmitter().biases(day).stream())
                        .toList());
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
