package org.brume.ppp.attitude;

import java.util.List;

/** The shapes of turn that the laws are made of. Each is empty where the Sun is too high for it. Rates are in rad/s. */
final class Turns {
    /** A Sun nearer to the plane may change sides during a turn, or the satellite may see it on the other. */
    static final double EITHER_WAY = Math.toRadians(0.1);

    /** The yaw bias of Block II, IIA and IIF reverses noon turns under a Sun up to this high. */
    private static final double BIAS = Math.toRadians(0.9);
    /** No published turn begins farther from noon or midnight. */
    private static final double WIDEST = Math.toRadians(15);
    /** The slowest turn, of Block II the long way round, is over by here. */
    private static final double LATEST = Math.toRadians(20);
    /** No published law turns under a higher Sun, outside the shadow. */
    private static final double HIGHEST = Math.toRadians(6);
    /** Block II and IIA need this long (s) after the shadow to find the Sun again (Kouba 2009). */
    private static final double RECOVERY = 1800;
    /** A timed turn that ends farther from the nominal yaw does not fit the orbit, as on an eccentric one. */
    private static final double LARGEST_STEP = Math.toRadians(5);

    private Turns() {}

    /** Wherever any block is known to leave the nominal yaw. */
    static List<Span> unknown(Passage passage) {
        if (passage.entersShadow(passage.penumbra())) {
            double edge = passage.shadowEdge(passage.penumbra());
            double start = passage.timeAt(passage.height() < HIGHEST ? -Math.max(edge, WIDEST) : -edge);
            return List.of(Span.unknown(start, passage.timeAt(edge) + RECOVERY));
        }
        return passage.height() < HIGHEST ? eitherWay(passage) : List.of();
    }

    static List<Span> eitherWay(Passage passage) {
        return List.of(Span.unknown(passage.timeAt(-WIDEST), passage.timeAt(LATEST)));
    }

    /**
     * The noon turn of a block with a yaw bias, which is unknown: under the law of Kouba (2009), real phases of Block
     * IIF were off by 2 cm, and for minutes longer than the turn should last.
     */
    static List<Span> biased(Passage passage, double rate) {
        if (passage.height() < BIAS) {
            return eitherWay(passage);
        }
        double highest = passage.heightFor(rate) + BIAS;
        return passage.height() < highest
                ? List.of(Span.unknown(passage.timeAt(-highest), passage.time() + Math.PI / rate))
                : List.of();
    }

    /** At full rate from when the nominal yaw outruns the satellite until it has caught up (Kouba 2009). */
    static List<Span> lagging(Passage passage, double rate) {
        double excess = passage.heightFor(rate) - passage.height();
        if (excess <= 0) {
            return List.of();
        }
        double start = passage.timeAt(-Math.sqrt(excess * passage.height()));
        Yaw.Ramp ramp = new Yaw.Ramp(start, passage.nominalYaw(start), passage.direction() * rate);
        return List.of(Span.modelled(start, passage.meeting(ramp, start + Math.PI / rate), ramp));
    }

    /** At full rate, begun early so that it is half done at noon or midnight (Dilssner et al. 2011). */
    static List<Span> centred(Passage passage, double rate) {
        if (passage.height() >= passage.heightFor(rate)) {
            return List.of();
        }
        double time = passage.time();
        double longest = Math.PI / 2 / rate;
        Yaw.Ramp ramp = new Yaw.Ramp(time, passage.nominalYaw(time), passage.direction() * rate);
        return List.of(
                Span.modelled(passage.meeting(ramp, time - longest), passage.meeting(ramp, time + longest), ramp));
    }

    /** At the one rate that joins the nominal yaws at both ends of a shadow (Dilssner 2010). */
    static List<Span> evenCrossing(Passage passage, double cone) {
        if (!passage.entersShadow(cone)) {
            return List.of();
        }
        double entry = passage.timeAt(-passage.shadowEdge(cone));
        double exit = passage.timeAt(passage.shadowEdge(cone));
        double yaw = passage.nominalYaw(entry);
        double rate = (passage.nominalYaw(exit) - yaw) / Math.max(1, exit - entry);
        return List.of(Span.modelled(entry, exit, new Yaw.Ramp(entry, yaw, rate)));
    }

    /** At full rate from the start of a shadow to the yaw of its end, which is then held (Dilssner et al. 2011). */
    static List<Span> earlyCrossing(Passage passage, double cone, double rate) {
        if (!passage.entersShadow(cone)) {
            return List.of();
        }
        double entry = passage.timeAt(-passage.shadowEdge(cone));
        double exit = passage.timeAt(passage.shadowEdge(cone));
        double first = passage.nominalYaw(entry);
        double last = passage.nominalYaw(exit);
        double reached = entry + Math.abs(last - first) / rate;
        return List.of(
                Span.modelled(entry, reached, new Yaw.Ramp(entry, first, passage.direction() * rate)),
                Span.modelled(reached, exit, new Yaw.Ramp(reached, last, 0)));
    }

    /** Half a cosine of a period (s), begun an angle before noon or midnight. */
    static List<Span> cosine(Passage passage, double height, double lead, double period) {
        if (passage.height() >= height) {
            return List.of();
        }
        double start = passage.timeAt(-lead);
        double end = start + period / 2;
        double yaw = passage.nominalYaw(start);
        if (Math.abs(Math.copySign(Math.PI, yaw) - yaw - passage.nominalYaw(end)) > LARGEST_STEP) {
            return List.of(Span.unknown(start, Math.max(end, passage.timeAt(lead))));
        }
        return List.of(Span.modelled(start, end, new Yaw.Cosine(start, yaw, period)));
    }

    /** Steering by a Sun that is lifted smoothly to a height. */
    static List<Span> lifted(Passage passage, double height) {
        if (passage.height() >= height) {
            return List.of();
        }
        double edge = Math.asin(Math.sin(WIDEST) / Math.cos(passage.height()));
        Yaw yaw = new Yaw.LiftedSun(passage.side() * height, WIDEST);
        return List.of(Span.modelled(passage.timeAt(-edge), passage.timeAt(edge), yaw));
    }

    /** Steering all round the orbit by a Sun that is held at a height. */
    static List<Span> held(Passage passage, double height) {
        if (passage.height() >= height) {
            return List.of();
        }
        Yaw yaw = new Yaw.HeldSun(passage.side() * height);
        return List.of(
                Span.modelled(passage.timeAt(-WIDEST), passage.timeAt(WIDEST), yaw),
                halfOrbit(passage, Span.Kind.STEADY, yaw));
    }

    static List<Span> orbitNormal(Passage passage) {
        return List.of(halfOrbit(passage, Span.Kind.STEADY, new Yaw.Ramp(0, 0, 0)));
    }

    static List<Span> unknownMode(Passage passage) {
        return List.of(halfOrbit(passage, Span.Kind.UNKNOWN, new Yaw.Nominal()));
    }

    /** It overlaps its neighbours by a second, so that no time falls between two. */
    private static Span halfOrbit(Passage passage, Span.Kind kind, Yaw yaw) {
        return new Span(passage.timeAt(-Math.PI / 2) - 1, passage.timeAt(Math.PI / 2) + 1, kind, yaw);
    }
}
