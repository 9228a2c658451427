package org.brume.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.brume.core.observation.Observations;
import org.brume.formats.meteo.MeteoWriter;
import org.brume.formats.observation.ObservationWriter;
import org.brume.formats.text.TextOutput;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.network.Station;
import org.brume.simulation.receiver.Receiver;
import org.brume.simulation.receiver.SignalPaths;
import org.brume.simulation.receiver.WeatherSensors;
import org.brume.simulation.space.Day;

/** Writes a station-day: observations, weather records, and the truth of each observation. */
record StationFiles(World world, Archive archive) {
    void write(Station station, Day day, Ephemeris ephemeris) throws IOException {
        Scenario scenario = world.scenario();
        AirColumn air = new AirColumn(world.atmosphere(), station.site(), station.place(), day);
        List<String> notice = List.of(archive.notice());
        String name = station.id() + "_U_" + Archive.period(day);

        List<SatelliteDay> satellites = world.constellation().satellites().stream()
                .map(satellite -> ephemeris.of(satellite).orElseThrow())
                .toList();
        Receiver receiver = new Receiver(station, day, satellites, scenario.noise(), scenario.faults());
        Observations observations;
        try (TextOutput slants = new TruthFiles(world, archive).openSlants(station, day)) {
            observations = receiver.observe(
                    new SignalPaths(station, day, ephemeris, air),
                    (time, seen) -> TruthFiles.writeSlants(slants, time, seen));
        }
        try (OutputStream out = archive.create("obs/" + name + "_30S_GO.rnx.gz")) {
            ObservationWriter.write(observations, notice, out);
        }

        WeatherSensors sensors = new WeatherSensors(station, scenario.noise());
        try (OutputStream out = archive.create("meteo/" + name + "_05M_MM.rnx.gz")) {
            MeteoWriter.write(sensors.read(day, air), sensors.position(), notice, out);
        }
    }
}
