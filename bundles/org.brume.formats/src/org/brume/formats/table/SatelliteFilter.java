package org.brume.formats.table;

import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.ProblemException;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads the names of satellites, such as G07, and passes those of the wanted systems. */
public final class SatelliteFilter {
    /** Stands for a satellite of another system, or one that is no navigation satellite. */
    public static final int UNWANTED = -1;

    private static final int NUMBERS_PER_SYSTEM = 100;

    private final @Nullable GnssSystem[] byLetter = new GnssSystem['Z' + 1];

    public SatelliteFilter(Set<GnssSystem> systems) {
        for (GnssSystem system : systems) {
            byLetter[system.letter()] = system;
        }
        byLetter[' '] = byLetter[GnssSystem.GPS.letter()];
    }

    /** The {@link Satellite#index()} of the name at a column, or {@link #UNWANTED}. A blank letter means GPS. */
    public int index(Lines lines, int column) {
        char letter = lines.at(column);
        if (letter != ' ' && (letter < 'A' || letter > 'Z')) {
            throw noSatellite(lines, column);
        }
        GnssSystem system = byLetter[letter];
        if (system == null) {
            return UNWANTED;
        }
        char tens = lines.at(column + 1) == ' ' ? '0' : lines.at(column + 1);
        char ones = lines.at(column + 2);
        if (!Fields.isDigit(tens) || !Fields.isDigit(ones) || tens == '0' && ones == '0') {
            throw noSatellite(lines, column);
        }
        return NUMBERS_PER_SYSTEM * system.ordinal() + 10 * (tens - '0') + ones - '0';
    }

    public static Satellite satellite(int index) {
        return new Satellite(GnssSystem.values()[index / NUMBERS_PER_SYSTEM], index % NUMBERS_PER_SYSTEM);
    }

    /** The columns that have values, of a table whose first ones are addressed by {@link Satellite#index()}. */
    public static SortedMap<Satellite, double[]> columns(EpochTable table) {
        SortedMap<Satellite, double[]> columns = new TreeMap<>();
        for (int index = 0; index < Satellite.INDEX_COUNT; index++) {
            if (table.hasValues(index)) {
                columns.put(satellite(index), table.column(index));
            }
        }
        return Collections.unmodifiableSortedMap(columns);
    }

    private static ProblemException noSatellite(Lines lines, int column) {
        return lines.error("\"" + lines.text(column, column + 3) + "\" names no satellite");
    }
}
