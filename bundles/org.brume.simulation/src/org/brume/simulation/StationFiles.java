package org.brume.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.brume.core.observation.Observations;
import org.brume.core.problem.ProblemException;
import org.brume.formats.meteo.MeteoWriter;
import org.brume.formats.observation.ObservationWriter;
import org.brume.formats.text.TextOutput;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.network.Station;
import org.brume.simulation.receiver.Noise;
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
        TruthFiles truth = new TruthFiles(world, archive);

        Receiver receiver = new Receiver(
                station,
                day,
                scenario.coverage().session(),
                world.constellation().transmitters(),
                new Noise(scenario.noise(), scenario.correlated()),
                scenario.faults());
        Observations observations;
        try (TextOutput slants = truth.openSlants(station, day)) {
            observations = receiver.observe(
                    new SignalPaths(station, day, ephemeris, air),
                    (time, seen) -> TruthFiles.writeSlants(slants, time, seen));
        }
        if (observations.times().length == 0) {
            throw new ProblemException(
                    "no satellite of the chosen systems is in view of " + station.id() + " on " + day.date(),
                    "Add a system, or move the centre: QZSS is seen from East Asia and Oceania.");
        }
        truth.writeAmbiguities(station, day, receiver.stretches());
        try (OutputStream out = archive.create(observationPath(station, day))) {
            ObservationWriter.write(observations, notice, out);
        }

        WeatherSensors sensors = new WeatherSensors(station, scenario.noise());
        String name = station.id() + "_U_" + Archive.period(day);
        try (OutputStream out = archive.create("meteo/" + name + "_05M_MM.rnx.gz")) {
            MeteoWriter.write(sensors.read(day, air), sensors.position(), notice, out);
        }
    }

    private String observationPath(Station station, Day day) {
        Coverage coverage = world.scenario().coverage();
        char system = coverage.systems().size() == 1
                ? coverage.systems().iterator().next().letter()
                : 'M';
        return "obs/" + station.id() + "_U_" + Archive.period(day, coverage) + "_30S_" + system + "O.rnx.gz";
    }
}
