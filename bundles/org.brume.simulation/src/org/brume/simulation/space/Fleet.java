package org.brume.simulation.space;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.SatelliteAntenna;
import org.brume.simulation.random.Seed;

/** The satellites of each system, laid out about as in 2024. */
public final class Fleet {
    /** Of R01 to R24. Satellites on opposite sides of the Earth share one. */
    public static final List<Integer> GLONASS_CHANNELS =
            List.of(1, -4, 5, 6, 1, -4, 5, 6, -2, -7, 0, -1, -2, -7, 0, -1, 4, -3, 3, 2, 4, -3, 3, 2);

    private static final int GPS_SATELLITES = 31;
    private static final int GPS_PLANES = 6;
    private static final List<Block> GPS_BLOCKS = List.of(Block.IIR_M, Block.IIF, Block.IIIA);
    /** The other medium orbits are Walker constellations of three planes. */
    private static final int WALKER_SATELLITES = 24;

    private static final int WALKER_SLOTS = 8;

    /** The node's longitude and the argument of latitude are in turns. */
    private record Slot(int number, Block block, Shell shell, double node, double argumentOfLatitude) {}

    private Fleet() {}

    /** In the order of their numbers. No system's satellites depend on those of another. */
    static List<Vehicle> of(GnssSystem system, Seed seed) {
        Seed own = system == GnssSystem.GPS ? seed : seed.of(system.label());
        return slots(system)
                .sorted(Comparator.comparingInt(Slot::number))
                .map(slot -> vehicle(new Satellite(system, slot.number()), slot, own.of(slot.number() - 1)))
                .toList();
    }

    private static Vehicle vehicle(Satellite satellite, Slot slot, Seed seed) {
        SatelliteAntenna antenna = slot.block().antenna(satellite, seed.of("antenna"));
        int channel = satellite.system() == GnssSystem.GLONASS ? GLONASS_CHANNELS.get(slot.number() - 1) : 0;
        return new Vehicle(
                slot.shell().orbit(slot.node(), slot.argumentOfLatitude(), seed),
                antenna,
                Transmitter.of(antenna, channel, seed.of("biases")),
                seed.of("clock"));
    }

    private static Stream<Slot> slots(GnssSystem system) {
        return switch (system) {
            case GPS -> IntStream.range(0, GPS_SATELLITES).mapToObj(Fleet::gps);
            case GLONASS ->
                IntStream.range(0, WALKER_SATELLITES)
                        .mapToObj(i ->
                                walker(i, i + 1, i % 7 == 3 ? Block.GLONASS_K1 : Block.GLONASS_M, Shell.GLONASS, 0.07));
            case GALILEO ->
                IntStream.range(0, WALKER_SATELLITES)
                        .mapToObj(i -> walker(
                                i,
                                i + 1,
                                i == 10 || i == 11 ? Block.GALILEO_IOV : Block.GALILEO_FOC,
                                Shell.GALILEO,
                                0.13));
            case BEIDOU ->
                Stream.concat(
                        IntStream.range(0, WALKER_SATELLITES).mapToObj(Fleet::mediumBeidou),
                        Stream.of(
                                synchronous(38, Block.BEIDOU_IGSO, Shell.INCLINED_SYNCHRONOUS, 118, 0),
                                synchronous(39, Block.BEIDOU_IGSO, Shell.INCLINED_SYNCHRONOUS, 118, 1),
                                synchronous(40, Block.BEIDOU_IGSO, Shell.INCLINED_SYNCHRONOUS, 118, 2),
                                synchronous(59, Block.BEIDOU_GEO, Shell.GEOSTATIONARY, 140, 0),
                                synchronous(60, Block.BEIDOU_GEO, Shell.GEOSTATIONARY, 80, 1),
                                synchronous(61, Block.BEIDOU_GEO, Shell.GEOSTATIONARY, 110.5, 2)));
            case QZSS ->
                Stream.of(
                        synchronous(2, Block.QZSS_2I, Shell.QUASI_ZENITH, 139, 0),
                        synchronous(3, Block.QZSS_2I, Shell.QUASI_ZENITH, 139, 1),
                        synchronous(4, Block.QZSS_2A, Shell.QUASI_ZENITH, 139, 2),
                        synchronous(7, Block.QZSS_2G, Shell.GEOSTATIONARY, 127, 0));
            case NAVIC, SBAS -> throw new IllegalArgumentException(system.label() + " is not simulated");
        };
    }

    private static Slot gps(int index) {
        int plane = index % GPS_PLANES;
        int slot = index / GPS_PLANES;
        int slots = (GPS_SATELLITES - plane + GPS_PLANES - 1) / GPS_PLANES;
        double node = (double) plane / GPS_PLANES;
        return new Slot(index + 1, GPS_BLOCKS.get(slot % GPS_BLOCKS.size()), Shell.GPS, node, (slot + node) / slots);
    }

    /** C19 to C30, C32 to C37, and C41 to C46. */
    private static Slot mediumBeidou(int index) {
        int number = index + (index < 12 ? 19 : index < 18 ? 20 : 23);
        return walker(index, number, index % 4 < 2 ? Block.BEIDOU_CAST : Block.BEIDOU_SECM, Shell.BEIDOU_MEDIUM, 0.26);
    }

    private static Slot walker(int index, int number, Block block, Shell shell, double firstNode) {
        int plane = index / WALKER_SLOTS;
        double argument = (double) (index % WALKER_SLOTS) / WALKER_SLOTS + (double) plane / WALKER_SATELLITES;
        return new Slot(number, block, shell, firstNode + plane / 3.0, argument);
    }

    /** Over a mean longitude in degrees, so many thirds of a revolution past the node. */
    private static Slot synchronous(int number, Block block, Shell shell, double longitude, int thirds) {
        return new Slot(number, block, shell, longitude / 360 - thirds / 3.0, thirds / 3.0);
    }
}
