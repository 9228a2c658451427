package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A series minus a reference, at the reference's times. */
public record Differences(List<Double> values) {
    /** Keeps a result from passing on a small part of the day. */
    private static final double LEAST_SHARE_COMPARED = 0.95;

    /** Interpolates the series linearly, and leaves out empty cells and times outside its span. */
    public static Differences of(Csv series, Csv reference, String column) {
        NavigableMap<Long, Double> points = bySecond(series, column);
        List<Double> values = new ArrayList<>();
        bySecond(reference, column).forEach((second, expected) -> {
            Map.Entry<Long, Double> before = points.floorEntry(second);
            Map.Entry<Long, Double> after = points.ceilingEntry(second);
            if (before != null && after != null) {
                double span = after.getKey() - before.getKey();
                double share = span == 0 ? 0 : (second - before.getKey()) / span;
                values.add(before.getValue() + share * (after.getValue() - before.getValue()) - expected);
            }
        });
        return new Differences(values);
    }

    /** The RMS of the zenith delay, whose series must cover nearly all of the reference. */
    public static double zenithRmsMm(Csv series, Csv reference) {
        Differences differences = of(series, reference, "ztd_m");
        assertTrue(
                differences.count() >= LEAST_SHARE_COMPARED * reference.rows().size(),
                "only " + differences.count() + " of the reference's times are covered");
        return 1000 * differences.rms();
    }

    public int count() {
        return values.size();
    }

    public double bias() {
        return Samples.mean(values);
    }

    /** About zero, so the bias is part of it. */
    public double rms() {
        return Samples.rms(values);
    }

    private static NavigableMap<Long, Double> bySecond(Csv table, String column) {
        NavigableMap<Long, Double> points = new TreeMap<>();
        for (Csv.Row row : table.rows()) {
            if (Double.isFinite(row.number(column))) {
                points.put(row.time("time").toEpochSecond(ZoneOffset.UTC), row.number(column));
            }
        }
        return points;
    }
}
