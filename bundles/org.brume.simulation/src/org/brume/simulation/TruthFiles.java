package org.brume.simulation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.time.Epoch;
import org.brume.core.weather.ZenithDelay;
import org.brume.formats.text.TextOutput;
import org.brume.ppp.model.DayGrid;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.air.Place;
import org.brume.simulation.network.Station;
import org.brume.simulation.receiver.ReceiverBiases;
import org.brume.simulation.receiver.Slant;
import org.brume.simulation.receiver.Stretch;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;

/** Writes the truth as CSV, with the column names of the results. One line that starts with # comes first. */
record TruthFiles(World world, Archive archive) {
    private static final int TIMES_PER_DAY = Epoch.SECONDS_PER_DAY / DayGrid.STEP;

    void writeCoordinates() throws IOException {
        try (TextOutput out = open("coordinates.csv", "station,x_m,y_m,z_m")) {
            for (Station station : world.stations()) {
                Vector3 marker = station.marker();
                cells(out.put(station.id()), 4, marker.x(), marker.y(), marker.z())
                        .newLine();
            }
        }
    }

    /** A row for each system beside GPS, and for GLONASS one for each satellite. */
    void writeBiases() throws IOException {
        try (TextOutput out = open("biases.csv", "station,system,satellite,channel,inter_system_m,inter_channel_m")) {
            for (Station station : world.stations()) {
                for (GnssSystem system : world.scenario().coverage().systems()) {
                    writeBiases(out, station, system);
                }
            }
        }
    }

    private void writeBiases(TextOutput out, Station station, GnssSystem system) throws IOException {
        ReceiverBiases biases = new ReceiverBiases(station);
        String lead = station.id() + "," + system.letter() + ",";
        if (system == GnssSystem.GLONASS) {
            for (Transmitter transmitter : world.constellation().transmitters()) {
                if (transmitter.satellite().system() == system) {
                    out.put(lead + transmitter.satellite() + "," + transmitter.channel());
                    cells(out, 4, biases.interSystem(system), biases.interChannel(transmitter))
                            .newLine();
                }
            }
        } else if (system != GnssSystem.GPS) {
            cells(out.put(lead + ","), 4, biases.interSystem(system), 0).newLine();
        }
    }

    void writeAmbiguities(Station station, Day day, List<Stretch> stretches) throws IOException {
        try (TextOutput out = open(name(station, day, "ambiguities.csv"), "satellite,start,end,n1,n2")) {
            for (Stretch stretch : stretches) {
                out.put(stretch.satellite() + "," + stretch.start() + "," + stretch.end());
                out.put("," + stretch.first() + "," + stretch.second()).newLine();
            }
        }
    }

    Truth writeZenith(Station station) throws IOException {
        int count = world.scenario().days() * TIMES_PER_DAY;
        Truth truth = new Truth(station.id(), station.marker(), new long[count], new double[count], new double[count]);
        String header = "time,ztd_m,zhd_m,zwd_m,gradient_north_m,gradient_east_m,iwv_kg_m2";
        try (TextOutput out = open(station.id() + ".zenith.csv", header)) {
            for (int index = 0; index < world.scenario().days(); index++) {
                writeZenith(out, station, world.day(index), truth);
            }
        }
        return truth;
    }

    private void writeZenith(TextOutput out, Station station, Day day, Truth truth) throws IOException {
        AirColumn air = new AirColumn(world.atmosphere(), station.site(), station.place(), day);
        for (int node = 0; node < TIMES_PER_DAY; node++) {
            double time = day.start() + node * DayGrid.STEP;
            double vapour = air.zenithVapour(time);
            ZenithDelay delay = new ZenithDelay(air.hydrostaticDelay(time), vapour * air.delayPerVapour(time));
            Place gradient = air.gradient(time);
            Epoch epoch = DayGrid.time(day.midnight(), node);
            int row = day.index() * TIMES_PER_DAY + node;
            truth.times()[row] = epoch.nanos();
            truth.zenithDelay()[row] = delay.total();
            truth.vapour()[row] = vapour;
            cells(out.put(epoch.toString()), 5, delay.total(), delay.hydrostatic(), delay.wet());
            cells(out, 6, gradient.north(), gradient.east());
            cells(out, 3, vapour).newLine();
        }
    }

    TextOutput openSlants(Station station, Day day) throws IOException {
        return open(
                name(station, day, "slants.csv.gz"),
                "time,satellite,azimuth_deg,elevation_deg,swd_m,iwv_kg_m2,multipath_m,wind_up_cycles");
    }

    static void writeSlants(TextOutput out, Epoch time, List<Slant> slants) throws IOException {
        byte[] stamp = time.toString().getBytes(StandardCharsets.US_ASCII);
        for (Slant slant : slants) {
            out.put(stamp).put(',').put(slant.satellite().toString());
            cells(out, 3, Math.toDegrees(slant.azimuth()), Math.toDegrees(slant.elevation()));
            cells(out, 5, slant.wetDelay());
            cells(out, 3, slant.vapour());
            cells(out, 5, slant.multipath());
            cells(out, 3, slant.windUp()).newLine();
        }
    }

    private static String name(Station station, Day day, String ending) {
        return String.format(Locale.ROOT, "%s.%2$tY-%2$tj.%3$s", station.id(), day.date(), ending);
    }

    private TextOutput open(String name, String header) throws IOException {
        return head(new TextOutput(archive.create("truth/" + name)), header);
    }

    private TextOutput head(TextOutput out, String header) throws IOException {
        return out.put("# " + archive.notice()).newLine().put(header).newLine();
    }

    private static TextOutput cells(TextOutput out, int decimals, double... values) throws IOException {
        for (double value : values) {
            out.put(',').fixed(value, decimals);
        }
        return out;
    }
}
