package org.brume.simulation.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Geodetic;
import org.brume.formats.rinex.StationIds;
import org.brume.simulation.random.Seed;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private final Network network = new Network(new Seed(1), new Geodetic(Math.toRadians(48), Math.toRadians(9), 0), 1);

    @Test
    void allShortIdsDifferAndSortByNumber() {
        List<String> ids = IntStream.rangeClosed(1, 999)
                .mapToObj(number -> StationIds.shortId(network.station(number).id()))
                .toList();
        assertEquals(List.copyOf(new TreeSet<>(ids)), ids);
    }

    @Test
    void sixtyFourStationsSpreadOverHills() {
        List<Station> stations =
                IntStream.rangeClosed(1, 64).mapToObj(network::station).toList();
        for (Station one : stations) {
            for (Station other : stations.subList(one.number(), stations.size())) {
                double distance = one.marker().minus(other.marker()).norm();
                assertTrue(distance > 10e3 && distance < 215e3, one.id() + " to " + other.id());
            }
        }
        double[] heights = stations.stream()
                .mapToDouble(station -> station.site().heightAboveSeaLevel())
                .sorted()
                .toArray();
        assertTrue(heights[0] > 100 && heights[63] > heights[0] + 500);
    }
}
