package org.brume.formats.csv;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.brume.api.Context;
import org.brume.api.Exporter;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.gnss.Satellite;
import org.brume.core.result.ArcReport;
import org.brume.core.result.Positioning;
import org.brume.core.result.Sightings;
import org.brume.core.result.SlantVapour;
import org.brume.core.result.StationDayResult;
import org.brume.core.result.ZenithVapour;
import org.brume.core.time.Epoch;
import org.brume.formats.text.TextOutput;

/**
 * Writes zenith.csv, slants.csv, clock.csv and arcs.csv. Columns may be added at the end, but never renamed or removed.
 */
public final class CsvExporter implements Exporter {
    private static final int METRE_DECIMALS = 5;
    private static final int VAPOUR_DECIMALS = 3;

    @Override
    public void export(StationDayResult result, Folder folder, Context context) throws IOException {
        try (TextOutput out = new TextOutput(folder.create("zenith.csv"))) {
            writeZenith(result.positioning(), result.zenith(), out);
        }
        try (TextOutput out = new TextOutput(folder.create("slants.csv"))) {
            writeSlants(result.positioning().sightings(), result.slants(), out);
        }
        try (TextOutput out = new TextOutput(folder.create("clock.csv"))) {
            writeClock(result.positioning(), out);
        }
        try (TextOutput out = new TextOutput(folder.create("arcs.csv"))) {
            writeArcs(result.positioning().diagnostics().arcs(), out);
        }
    }

    /** The rows run from the first value to the last; those in a gap between have a time only. */
    private static void writeZenith(Positioning positioning, ZenithVapour vapour, TextOutput out) throws IOException {
        String header = "time,ztd_m,ztd_sigma_m,zhd_m,zwd_m,gradient_north_m,gradient_east_m,iwv_kg_m2,iwv_sigma_kg_m2,"
                + "gradient_north_sigma_m,gradient_east_sigma_m,pressure_hpa,temperature_k,meteo_source,"
                + "tilt_angle_deg,tilt_azimuth_deg";
        out.put(header).newLine();
        Troposphere delays = positioning.troposphere();
        BitSet reported = positioning.reported();
        for (int i = Math.max(0, reported.nextSetBit(0)); i < reported.length(); i++) {
            out.put(new Epoch(delays.times()[i]).toString());
            if (!reported.get(i)) {
                out.put(",".repeat(header.split(",").length - 1)).newLine();
                continue;
            }
            cell(out, delays.zenith().values()[i], METRE_DECIMALS);
            cell(out, delays.zenith().sigmas()[i], METRE_DECIMALS);
            cell(out, vapour.hydrostaticDelay()[i], METRE_DECIMALS);
            cell(out, vapour.wetDelay().values()[i], METRE_DECIMALS);
            cell(out, delays.northGradient().values()[i], METRE_DECIMALS + 1);
            cell(out, delays.eastGradient().values()[i], METRE_DECIMALS + 1);
            cell(out, vapour.vapour().values()[i], VAPOUR_DECIMALS);
            cell(out, vapour.vapour().sigmas()[i], VAPOUR_DECIMALS);
            cell(out, delays.northGradient().sigmas()[i], METRE_DECIMALS + 1);
            cell(out, delays.eastGradient().sigmas()[i], METRE_DECIMALS + 1);
            cell(out, vapour.pressure()[i] / 100, 2);
            cell(out, vapour.temperature()[i], 2);
            // An id has only letters, digits and hyphens.
            out.put(',').put(vapour.sources().get(i));
            cell(out, Math.toDegrees(delays.tiltAngle(i)), 4);
            cell(out, Math.toDegrees(delays.tiltAzimuth(i)), 1);
            out.newLine();
        }
    }

    private static void writeSlants(Sightings sightings, SlantVapour vapour, TextOutput out) throws IOException {
        out.put("time,satellite,azimuth_deg,elevation_deg,residual_m,normalized_residual,correction_m,swd_m,iwv_kg_m2,")
                .put("iwv_sigma_kg_m2,apriori_normalized_residual")
                .newLine();
        byte[] time = {};
        for (int row = 0; row < sightings.size(); row++) {
            if (row == 0 || sightings.times()[row] != sightings.times()[row - 1]) {
                time = new Epoch(sightings.times()[row]).toString().getBytes(StandardCharsets.US_ASCII);
            }
            Satellite satellite = sightings.satellites()[row];
            out.put(time).put(',').put(satellite.system().letter());
            out.put((char) ('0' + satellite.number() / 10)).put((char) ('0' + satellite.number() % 10));
            cell(out, Math.toDegrees(sightings.azimuth()[row]), 3);
            cell(out, Math.toDegrees(sightings.elevation()[row]), 3);
            cell(out, sightings.residual()[row], METRE_DECIMALS);
            cell(out, sightings.normalizedResidual()[row], 3);
            cell(out, sightings.correction()[row], METRE_DECIMALS);
            cell(out, vapour.wetDelay()[row], METRE_DECIMALS);
            cell(out, vapour.vapour().values()[row], VAPOUR_DECIMALS);
            cell(out, vapour.vapour().sigmas()[row], VAPOUR_DECIMALS);
            cell(out, sightings.aprioriNormalizedResidual()[row], 3);
            out.newLine();
        }
    }

    private static void writeClock(Positioning positioning, TextOutput out) throws IOException {
        out.put("time,clock_s,clock_sigma_s").newLine();
        for (int i = 0; i < positioning.clockTimes().length; i++) {
            out.put(new Epoch(positioning.clockTimes()[i]).toString());
            cell(out, positioning.clock().values()[i], 13);
            cell(out, positioning.clock().sigmas()[i], 13);
            out.newLine();
        }
    }

    private static void writeArcs(List<ArcReport> arcs, TextOutput out) throws IOException {
        out.put("arc,satellite,start,end,reference_arc,wide_lane_cycles,first_carrier_cycles")
                .newLine();
        for (int index = 0; index < arcs.size(); index++) {
            ArcReport arc = arcs.get(index);
            String integers = arc.integers()
                    .map(fixed -> fixed.reference() + "," + fixed.wideLane() + "," + fixed.first())
                    .orElse(",,");
            out.put(index + "," + arc.satellite() + "," + arc.first() + "," + arc.last() + "," + integers)
                    .newLine();
        }
    }

    private static void cell(TextOutput out, double value, int decimals) throws IOException {
        out.put(',');
        if (!Double.isNaN(value)) {
            out.fixed(value, decimals);
        }
    }
}
