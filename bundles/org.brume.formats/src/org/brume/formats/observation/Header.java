package org.brume.formats.observation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.rinex.StationIds;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** The header of an observation file, as the events read so far have changed it. */
final class Header {
    private static final Set<String> MOVING_MARKER_TYPES =
            Set.of("SPACEBORNE", "AIRBORNE", "WATER_CRAFT", "GROUND_CRAFT", "FLOATING_BUOY", "BALLISTIC");

    private final Lines lines;
    private final Consumer<Problem> warnings;
    private final Dialect dialect;
    private final TypeTable types;
    private final Map<Satellite, Integer> glonassChannels = new TreeMap<>();
    private String markerName = "";
    private String markerNumber = "";
    private Vector3 position = Vector3.ZERO;
    private String receiver = "";
    private AntennaId antenna = new AntennaId("", "", "");
    private @Nullable Vector3 eccentricity;
    private @Nullable TimeScale statedScale;
    private @Nullable Epoch lastReading;

    /** Reads up to and including the line END OF HEADER. */
    Header(Lines lines, Consumer<Problem> warnings) {
        this.lines = lines;
        this.warnings = warnings;
        dialect = Dialect.read(lines);
        types = new TypeTable(lines, dialect, warnings);
        for (nextLine(lines); !HeaderLines.label(lines).equals("END OF HEADER"); nextLine(lines)) {
            readLine();
        }
        types.check();
        if (eccentricity == null) {
            warn(
                    "the header has no ANTENNA: DELTA H/E/N, so the antenna is taken to be on the marker",
                    "Add the line.");
        }
        if (statedScale == null && dialect.system() == 'M') {
            warn("the header names no time system, so GPS time is assumed", "State it in TIME OF FIRST OBS.");
        }
    }

    static void nextLine(Lines lines) {
        if (!lines.next() || !lines.isTerminated() && !HeaderLines.label(lines).equals("END OF HEADER")) {
            throw lines.error("the file is truncated: it ends before END OF HEADER", Lines.GET_AGAIN);
        }
    }

    /** Takes the current line, of the header or of an event. */
    void readLine() {
        switch (HeaderLines.label(lines)) {
            case "MARKER NAME" -> markerName = lines.text(0, 60);
            case "MARKER NUMBER" -> markerNumber = lines.text(0, 20);
            case "MARKER TYPE" -> checkMarkerType();
            case "REC # / TYPE / VERS" -> receiver = lines.text(20, 40);
            case "ANT # / TYPE" -> antenna = new AntennaId(lines.text(20, 36), lines.text(36, 40), lines.text(0, 20));
            case "ANTENNA: DELTA H/E/N" -> readEccentricity();
            case "ANTENNA: ZERODIR AZI" -> checkOrientation();
            case "# / TYPES OF OBSERV", "SYS / # / OBS TYPES" -> types.readTypes();
            case "OBS SCALE FACTOR", "SYS / SCALE FACTOR" -> types.readScaleFactor();
            case "SYS / PCVS APPLIED" -> checkUncorrected();
            case "TIME OF FIRST OBS" -> readTimeSystem();
            default -> readDispensableLine();
        }
    }

    /** No value depends on these lines, so damage to them is only a warning. */
    private void readDispensableLine() {
        try {
            switch (HeaderLines.label(lines)) {
                case "APPROX POSITION XYZ" -> position = triple("the approximate position");
                case "TIME OF LAST OBS" -> readLastEpoch();
                case "GLONASS SLOT / FRQ #" -> readGlonassChannels();
                default -> {}
            }
        } catch (ProblemException e) {
            warn(e.problem().cause() + "; the line is ignored", "");
        }
    }

    private void readEccentricity() {
        Vector3 heightEastNorth = triple("the antenna eccentricity");
        eccentricity = new Vector3(heightEastNorth.y(), heightEastNorth.z(), heightEastNorth.x());
    }

    /** Three fields of 14 columns; a blank one is zero. */
    private Vector3 triple(String what) {
        var values = new double[3];
        for (int i = 0; i < values.length; i++) {
            double value = lines.optionalDecimal(14 * i, 14 * i + 14, what);
            // Adding zero turns -0.0 into 0.0, so that equal setups compare equal.
            values[i] = Double.isNaN(value) ? 0 : value + 0.0;
        }
        return new Vector3(values[0], values[1], values[2]);
    }

    private void readTimeSystem() {
        String code = lines.text(47, 60).toUpperCase(Locale.ROOT);
        if (code.isEmpty()) {
            return;
        }
        Optional<TimeScale> scale = TimeScale.ofCode(code);
        if (scale.isEmpty()) {
            throw lines.error(
                    "the time system \"" + code + "\" is unknown", "State GPS, GLO, GAL, BDT, QZS or IRN there.");
        }
        statedScale = scale.get();
    }

    private void readLastEpoch() {
        if (!lines.isBlank(0, 43)) {
            lastReading = lines.epoch(
                    lines.integer(0, 6, "the year"),
                    lines.integer(6, 12, "the month"),
                    lines.integer(12, 18, "the day"),
                    lines.integer(18, 24, "the hour"),
                    lines.integer(24, 30, "the minute"),
                    lines.decimal(30, 43, "the second"));
        }
    }

    private void readGlonassChannels() {
        Map<Satellite, Integer> stated = new HashMap<>();
        for (int column = 4; column < 60 && !lines.isBlank(column, column + 3); column += 7) {
            int slot = lines.integer(column + 1, column + 3, "the GLONASS slot");
            int channel = lines.integer(column + 3, column + 7, "the GLONASS channel");
            if (slot < 1 || channel < -7 || channel > 13) {
                throw lines.error("there is no GLONASS slot and channel \"" + lines.text(column, column + 7) + "\"");
            }
            stated.put(new Satellite(GnssSystem.GLONASS, slot), channel);
        }
        glonassChannels.putAll(stated);
    }

    private void checkMarkerType() {
        String type = lines.text(0, 20).toUpperCase(Locale.ROOT);
        if (MOVING_MARKER_TYPES.contains(type)) {
            warn("the marker type " + type + " suggests a moving antenna", "Check that it stood still.");
        }
    }

    private void checkOrientation() {
        double azimuth = lines.optionalDecimal(0, 14, "the antenna's azimuth");
        if (!Double.isNaN(azimuth) && azimuth % 360 != 0) {
            warn("the antenna is turned by " + azimuth + " degrees, but is modelled as pointing north", "");
        }
    }

    private void checkUncorrected() {
        if (!lines.isBlank(2, 60)) {
            warn(
                    "the header says that phase centre variations are already corrected, so they would count twice",
                    "Use the uncorrected observations.");
        }
    }

    private void warn(String cause, String remedy) {
        warnings.accept(lines.problem(cause, remedy));
    }

    Dialect dialect() {
        return dialect;
    }

    TypeTable types() {
        return types;
    }

    TimeScale scale() {
        TimeScale scale = statedScale;
        return scale == null ? dialect.defaultScale() : scale;
    }

    Marker marker() {
        return new Marker(StationIds.of(markerName, lines.source().fileName()), markerName, markerNumber, position);
    }

    Setup setup(Epoch from) {
        Vector3 stated = eccentricity;
        return new Setup(from, receiver, antenna, stated == null ? Vector3.ZERO : stated);
    }

    /** TIME OF LAST OBS, in GPS time. */
    Optional<Epoch> lastEpoch() {
        Epoch reading = lastReading;
        return reading == null ? Optional.empty() : Optional.of(scale().toGps(reading));
    }

    Map<Satellite, Integer> glonassChannels() {
        return Collections.unmodifiableMap(glonassChannels);
    }
}
