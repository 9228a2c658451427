package org.brume.formats.coordinates;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.sinex.SinexLines;
import org.brume.formats.sinex.SinexTimes;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Collects the position and velocity of one solution of one point, which SINEX gives a component to a line. */
final class SinexSolution {
    /** The types of estimates, in the order in which they are kept. */
    static final List<String> TYPES = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");

    private static final int VELOCITY = 3;
    private static final double SECONDS_PER_YEAR = 365.25 * Epoch.SECONDS_PER_DAY;

    /** m/year. The fastest glaciers come near it. */
    private static final double FASTEST = 20_000;

    private final String station;
    private final int firstLine;
    private final double[] values = new double[TYPES.size()];
    private final BitSet given = new BitSet();
    private Optional<Epoch> epoch = Optional.empty();

    SinexSolution(String station, int firstLine) {
        this.station = station;
        this.firstLine = firstLine;
    }

    /** Takes the current line, an estimate of the type with this index. */
    void add(Lines lines, int type) {
        String what = TYPES.get(type) + " of " + station;
        String unit = lines.text(40, 44).toLowerCase(Locale.ROOT);
        if (type < VELOCITY ? !unit.equals("m") : !unit.equals("m/y") && !unit.equals("m/yr")) {
            throw lines.error(what + " has the unit \"" + unit + "\", not " + (type < VELOCITY ? "m" : "m/y"));
        }
        if (given.get(type)) {
            throw lines.error(what + " is given twice for one solution");
        }
        if (type < VELOCITY) {
            Optional<Epoch> time = SinexTimes.read(lines, 27, 2, "the epoch of " + what);
            if (!given.get(0, VELOCITY).isEmpty() && !time.equals(epoch)) {
                throw lines.error(what + " has another epoch than the other components");
            }
            epoch = time;
        }
        double value = SinexLines.number(lines, 47, 68, what);
        if (type >= VELOCITY && Math.abs(value) > FASTEST) {
            throw lines.error(what + " is impossibly large: " + lines.text(47, 68));
        }
        values[type] = value / (type < VELOCITY ? 1 : SECONDS_PER_YEAR);
        given.set(type);
    }

    boolean hasVelocity() {
        return given.length() > VELOCITY;
    }

    /** The first type that is lacking for a position, with or without a velocity; empty if none is. */
    Optional<String> lacking(boolean withVelocity) {
        int type = given.nextClearBit(0);
        return type < (withVelocity ? TYPES.size() : VELOCITY) ? Optional.of(TYPES.get(type)) : Optional.empty();
    }

    StationCoordinate coordinate(Source source, String frame, Optional<Epoch> from, Optional<Epoch> until) {
        Optional<String> lacking = lacking(hasVelocity());
        if (lacking.isPresent() || hasVelocity() && epoch.isEmpty()) {
            String cause = "the solution of " + station + " lacks " + lacking.orElse("the epoch of its position");
            throw new ProblemException(new Problem(source.name(), firstLine, cause, Lines.GET_AGAIN));
        }
        var position = new Vector3(values[0], values[1], values[2]);
        var velocity = new Vector3(values[3], values[4], values[5]);
        return new StationCoordinate(station, frame, position, epoch, velocity, from, until);
    }
}
