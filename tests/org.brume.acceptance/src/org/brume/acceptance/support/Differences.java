package org.brume.acceptance.support;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A series minus a reference, at the reference's times. */
public record Differences(List<Double> values) {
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

    public int count() {
        return values.size();
    }

    public double bias() {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }

    /** About zero, so the bias is part of it. */
    public double rms() {
        return Math.sqrt(
                values.stream().mapToDouble(value -> value * value).average().orElseThrow());
    }

    private static NavigableMap<Long, Double> bySecond(Csv table, String column) {
        NavigableMap<Long, Double> points = new TreeMap<>();
        for (Csv.Row row : table.rows()) {
            if (Double.isFinite(row.number(column))) {
                points.put(LocalDateTime.parse(row.text("time")).toEpochSecond(ZoneOffset.UTC), row.number(column));
            }
        }
        return points;
    }
}
