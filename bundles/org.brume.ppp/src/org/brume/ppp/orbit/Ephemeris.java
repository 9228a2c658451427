package org.brume.ppp.orbit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.ppp.attitude.YawLaw;

/** The satellites of one day. Immutable, and shared by all stations. */
public final class Ephemeris {
    private final Epoch midnight;
    private final String frame;
    private final ClockGrid clocks;
    private final SunPath sun;
    private final Map<Satellite, SatelliteDay> satellites = new TreeMap<>();

    /** In each list the earlier entry takes precedence; the orbits start with the day's own. */
    public Ephemeris(LocalDate day, List<Orbits> orbits, List<Clocks> clockFiles, List<AntennaCatalogue> antennas) {
        midnight = Epoch.startOf(day);
        frame = orbits.get(0).frame();
        clocks = new ClockGrid(midnight, clockFiles);
        sun = new SunPath(midnight);
        OrbitJoiner joiner = new OrbitJoiner(midnight, orbits);
        Set<Satellite> known = new TreeSet<>();
        for (Orbits file : orbits) {
            known.addAll(file.paths().keySet());
        }
        for (Satellite satellite : known) {
            Orbit orbit = joiner.orbit(satellite);
            Optional<SatelliteAntenna> antenna = antenna(satellite, antennas);
            YawLaw law = antenna.isPresent()
                    ? YawLaw.of(antenna.get().block(), antenna.get().vehicle())
                    : YawLaw.NONE;
            satellites.put(
                    satellite,
                    new SatelliteDay(
                            satellite, orbit, clocks.clock(satellite), antenna, new Attitude(orbit, law, sun)));
        }
    }

    private Optional<SatelliteAntenna> antenna(Satellite satellite, List<AntennaCatalogue> catalogues) {
        for (AntennaCatalogue catalogue : catalogues) {
            Optional<SatelliteAntenna> antenna =
                    catalogue.satellite(satellite, midnight.plusSeconds(Epoch.SECONDS_PER_DAY / 2.0));
            if (antenna.isPresent()) {
                return antenna;
            }
        }
        return Optional.empty();
    }

    public Epoch midnight() {
        return midnight;
    }

    /** The terrestrial frame of the orbits. */
    public String frame() {
        return frame;
    }

    public ClockGrid clocks() {
        return clocks;
    }

    public SunPath sun() {
        return sun;
    }

    /** Empty for a satellite without an orbit. */
    public Optional<SatelliteDay> of(Satellite satellite) {
        return Optional.ofNullable(satellites.get(satellite));
    }
}
