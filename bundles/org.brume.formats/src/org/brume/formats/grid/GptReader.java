package org.brume.formats.grid;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.GptTable;
import org.brume.core.grid.GptTable.Quantity;
import org.brume.core.grid.Lattice;
import org.brume.formats.FileInfo.GridInfo.Kind;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the grids of GPT2, GPT2w and GPT3 at 5° and 1°. The gradients of GPT3 are passed over. */
public final class GptReader {
    private static final Pattern HEADINGS = Pattern.compile("^\\W*% *lat +lon +p:a0 ");
    private static final int GPT2_COLUMNS = 34;
    private static final int GPT2W_COLUMNS = 44;
    private static final int GPT3_COLUMNS = 64;

    /** A quantity's factor from the file's unit to SI, and in the file's unit the bounds of its mean and its waves. */
    private record Field(Quantity quantity, String name, double scale, double lowest, double highest, double wave) {}

    private static final List<Field> FIELDS = List.of(
            new Field(Quantity.PRESSURE, "the pressure", 1, 40_000, 110_000, 5000),
            new Field(Quantity.TEMPERATURE, "the temperature", 1, 190, 320, 50),
            new Field(Quantity.SPECIFIC_HUMIDITY, "the humidity", 1e-3, 0, 40, 20),
            new Field(Quantity.LAPSE_RATE, "the lapse rate", 1e-3, -100, 200, 200),
            new Field(Quantity.UNDULATION, "the undulation", 1, -120, 100, 0),
            new Field(Quantity.HEIGHT, "the height", 1, -500, 9000, 0),
            new Field(Quantity.HYDROSTATIC_A, "the coefficient ah", 1e-3, 0.9, 1.5, 0.2),
            new Field(Quantity.WET_A, "the coefficient aw", 1e-3, 0, 2, 1),
            new Field(Quantity.VAPOUR_DECREASE, "the vapour decrease factor", 1, -10, 20, 20),
            new Field(Quantity.MEAN_TEMPERATURE, "the mean temperature", 1, 190, 320, 50));

    private GptReader() {}

    /** @throws ProblemException unless the grid is whole */
    public static GptGrid read(Source source) {
        try (Lines lines = Lines.open(source)) {
            Words first = firstRow(lines);
            int width = first.count();
            Lattice lattice = first.decimal(0, "the latitude") > 89 ? Lattice.ONE_DEGREE : Lattice.FIVE_DEGREES;
            List<Field> fields = width == GPT2_COLUMNS ? FIELDS.subList(0, FIELDS.size() - 2) : FIELDS;
            Map<Quantity, float[]> columns = new EnumMap<>(Quantity.class);
            for (Field field : fields) {
                columns.put(
                        field.quantity(),
                        new float[lattice.size() * field.quantity().terms()]);
            }
            lines.hold();
            NodeRows rows = new NodeRows(lines, lattice, width);
            for (int node = 0; node < lattice.size(); node++) {
                rows.advanceTo(node);
                int column = 2;
                for (Field field : fields) {
                    int terms = field.quantity().terms();
                    float[] values = columns.get(field.quantity());
                    for (int term = 0; term < terms; term++) {
                        values[node * terms + term] = value(rows, column++, field, term == 0);
                    }
                }
            }
            rows.expectEnd();
            GptTable table = new GptTable(lattice, columns);
            return width == GPT3_COLUMNS ? new GptGrid.Gpt3(table) : new GptGrid.Gpt2(table);
        }
    }

    static boolean announces(String head) {
        return HEADINGS.matcher(head).lookingAt();
    }

    static Kind kind(Source source) {
        try (Lines lines = Lines.open(source)) {
            return firstRow(lines).count() == GPT3_COLUMNS ? Kind.GPT3 : Kind.GPT2;
        }
    }

    private static float value(NodeRows rows, int column, Field field, boolean mean) {
        double value = mean
                ? rows.value(column, field.name(), field.lowest(), field.highest())
                : rows.value(column, field.name(), -field.wave(), field.wave());
        return (float) (field.scale() * value);
    }

    private static Words firstRow(Lines lines) {
        Words words = new Words(lines);
        int count = lines.next() && lines.next() ? words.split(0) : 0;
        if (count != GPT2_COLUMNS && count != GPT2W_COLUMNS && count != GPT3_COLUMNS) {
            throw lines.error("the first row has " + count + " values; GPT2 has 34, GPT2w 44 and GPT3 64");
        }
        return words;
    }
}
