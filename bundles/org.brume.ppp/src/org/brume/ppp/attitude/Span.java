package org.brume.ppp.attitude;

/** A time in which a satellite is eclipsed or leaves nominal yaw steering. */
public record Span(double start, double end, Kind kind, Yaw yaw) {
    public static final Span NEVER_KNOWN = unknown(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public enum Kind {
        /** A way of flying that lasts for days, such as orbit-normal. */
        STEADY,
        /** An eclipse or a turn under a law. */
        MODELLED,
        /** No law can be trusted. The nominal yaw stands in. */
        UNKNOWN
    }

    static Span modelled(double start, double end, Yaw yaw) {
        return new Span(start, end, Kind.MODELLED, yaw);
    }

    static Span unknown(double start, double end) {
        return new Span(start, end, Kind.UNKNOWN, new Yaw.Nominal());
    }

    public boolean contains(double time) {
        return start <= time && time <= end;
    }
}
