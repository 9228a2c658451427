package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A table with one header line and no quoted cells. Lines that start with # are comments. */
public record Csv(List<String> header, List<Row> rows) {
    /** One line, by column name. */
    public record Row(Map<String, String> cells) {
        public String text(String column) {
            assertTrue(cells.containsKey(column), "no column " + column);
            return cells.get(column);
        }

        public LocalDateTime time(String column) {
            return LocalDateTime.parse(text(column));
        }

        /** NaN for an empty cell. */
        public double number(String column) {
            return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
        }
    }

    public static Csv read(Path file) {
        byte[] content = file.toString().endsWith(".gz") ? Folders.gunzip(file) : Folders.bytes(file);
        List<List<String>> lines = new String(content, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = lines.get(0);
        List<Row> rows = new ArrayList<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            assertEquals(header.size(), line.size(), () -> file + ": " + line);
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < header.size(); i++) {
                cells.put(header.get(i), line.get(i));
            }
            rows.add(new Row(cells));
        }
        return new Csv(header, rows);
    }

    public DoubleStream numbers(String column) {
        return rows.stream().mapToDouble(row -> row.number(column));
    }

    /** The first row with this value. */
    public Row row(String column, String value) {
        return rows.stream()
                .filter(row -> row.text(column).equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row has " + column + " " + value));
    }
}
