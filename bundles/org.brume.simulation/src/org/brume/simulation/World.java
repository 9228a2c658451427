package org.brume.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.brume.simulation.air.Atmosphere;
import org.brume.simulation.network.Network;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Constellation;
import org.brume.simulation.space.Day;

/** All that a scenario's seed decides once for the whole campaign. Immutable. */
record World(Scenario scenario, Constellation constellation, Atmosphere atmosphere, List<Station> stations) {
    static World of(Scenario scenario) {
        Seed seed = new Seed(scenario.seed());
        Network network = new Network(seed.of("network"), scenario.coverage().centre(), scenario.multipath());
        return new World(
                scenario,
                new Constellation(seed.of("constellation"), scenario.coverage().systems()),
                new Atmosphere(seed.of("troposphere"), scenario.turbulence()),
                IntStream.rangeClosed(1, scenario.stations())
                        .mapToObj(network::station)
                        .toList());
    }

    /** The first day has the index 0. */
    Day day(int index) {
        return new Day(index, scenario.firstDay().plusDays(index));
    }
}
