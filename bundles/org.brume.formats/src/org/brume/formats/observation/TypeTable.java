package org.brume.formats.observation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.text.Lines;

/** The observation types and scale factors that the header states, and that events may state anew. */
final class TypeTable {
    static final int FIELDS_PER_LINE = 5;

    /** Stands for the system in RINEX 2, where one list serves all. */
    private static final char EVERY_SYSTEM = '*';

    private static final String MEND = "Correct the list of observation types in the header.";
    private static final double THOUSANDTHS = 1000;

    private record Listing(int line, int statedCount, List<String> types) {}

    private final Lines lines;
    private final Dialect dialect;
    private final Consumer<Problem> warnings;
    private final Map<Character, Listing> listings = new HashMap<>();
    private final List<Listing> unchecked = new ArrayList<>();
    /** By system letter and type, or by the letter alone for all of a system's types. */
    private final Map<String, Integer> factors = new HashMap<>();

    private final Map<GnssSystem, Layout> layouts = new EnumMap<>(GnssSystem.class);
    private char scaledSystem;
    private int factor;

    TypeTable(Lines lines, Dialect dialect, Consumer<Problem> warnings) {
        this.lines = lines;
        this.dialect = dialect;
        this.warnings = warnings;
    }

    /** Takes the current line, which starts or continues a list of types. */
    void readTypes() {
        if (!lines.isBlank(0, 6)) {
            int count = lines.integer(1, 6, "the number of observation types");
            var listing = new Listing(lines.number(), count, new ArrayList<>());
            listings.put(systemOfLine(), listing);
            unchecked.add(listing);
        } else if (unchecked.isEmpty()) {
            throw lines.error("the number of observation types is missing", MEND);
        }
        unchecked.get(unchecked.size() - 1).types().addAll(words(6));
        layouts.clear();
    }

    /** Takes the current line, which starts or continues a scale factor's list of types. */
    void readScaleFactor() {
        int firstType = dialect.isVersion2() ? 12 : 10;
        List<String> types = words(firstType);
        if (factor == 0 || !lines.isBlank(0, firstType)) {
            scaledSystem = systemOfLine();
            factor = lines.integer(1, 6, "the scale factor");
            if (factor < 1) {
                throw lines.error("the scale factor " + factor + " is not positive");
            }
            if (types.isEmpty()) {
                String system = String.valueOf(scaledSystem);
                factors.keySet().removeIf(key -> key.startsWith(system));
                factors.put(system, factor);
            }
        }
        for (String type : types) {
            factors.put(scaledSystem + type, factor);
        }
        layouts.clear();
    }

    /** Checks the lists that were read since the last call. */
    void check() {
        if (listings.isEmpty()) {
            throw lines.error("the header lists no observation types", MEND);
        }
        for (Listing listing : unchecked) {
            checkCount(listing);
            for (String type : listing.types()) {
                if (type.length() > 3) {
                    throw new ProblemException(at(listing, "\"" + type + "\" is no observation type", MEND));
                }
                if ("CPLDSIX".indexOf(type.charAt(0)) < 0) {
                    warnings.accept(at(listing, "the observation type " + type + " is unknown and left out", ""));
                }
            }
        }
        unchecked.clear();
    }

    /** A wrong count is forgiven where the records are laid out the same either way. */
    private void checkCount(Listing listing) {
        int listed = listing.types().size();
        int stated = listing.statedCount();
        if (listed == stated && listed > 0) {
            return;
        }
        String cause = "the header announces " + stated + " observation types and lists " + listed;
        if (listed == 0 || dialect.compact() || dialect.isVersion2() && linesFor(listed) != linesFor(stated)) {
            throw new ProblemException(at(listing, cause, MEND));
        }
        warnings.accept(at(listing, cause + "; the list is used", MEND));
    }

    /** The number of fields in a satellite's record; 0 if its system has no types. */
    int fieldCount(char systemLetter) {
        Listing listing = listings.get(dialect.isVersion2() ? EVERY_SYSTEM : systemLetter);
        return listing == null ? 0 : listing.types().size();
    }

    /** The lines that a satellite's record takes in plain RINEX. */
    int linesPerSatellite() {
        return dialect.isVersion2() ? linesFor(fieldCount(EVERY_SYSTEM)) : 1;
    }

    /** The same object for as long as the types and factors stay the same. */
    Layout layout(GnssSystem system) {
        Layout layout = layouts.get(system);
        if (layout == null) {
            layout = newLayout(system);
            layouts.put(system, layout);
        }
        return layout;
    }

    private Layout newLayout(GnssSystem system) {
        char letter = dialect.isVersion2() ? EVERY_SYSTEM : system.letter();
        Listing listing = listings.get(letter);
        if (listing == null) {
            throw lines.error("the header lists no observation types for " + system.label(), MEND);
        }
        List<String> listed = listing.types();
        var types = new String[listed.size()];
        var divisors = new double[listed.size()];
        int commonFactor = factors.getOrDefault(String.valueOf(letter), 1);
        for (int field = 0; field < types.length; field++) {
            String type = listed.get(field);
            boolean codeOrPhase = "CPL".indexOf(type.charAt(0)) >= 0;
            types[field] = !codeOrPhase ? "" : system == GnssSystem.BEIDOU ? renumberB1(type, listed) : type;
            divisors[field] =
                    THOUSANDTHS * factors.getOrDefault(String.valueOf(letter).concat(type), commonFactor);
        }
        return new Layout(types, divisors);
    }

    /** RINEX 3.02 calls BeiDou's B1 band 1, a number that later went to B1C. Of their attributes only X is shared. */
    private String renumberB1(String type, List<String> listed) {
        if (type.length() != 3 || type.charAt(1) != '1') {
            return type;
        }
        char attribute = type.charAt(2);
        boolean b1 = attribute == 'I'
                || attribute == 'Q'
                || attribute == 'X'
                        && dialect.version() == 302
                        && listed.stream().noneMatch(other -> other.startsWith("2", 1));
        return b1 ? type.replace('1', '2') : type;
    }

    private char systemOfLine() {
        return dialect.isVersion2() ? EVERY_SYSTEM : dialect.systemLetter(lines.at(0));
    }

    private List<String> words(int from) {
        List<String> words = new ArrayList<>();
        for (String word : lines.text(from, HeaderLines.LABEL_COLUMN).split(" ")) {
            if (!word.isEmpty()) {
                words.add(word.toUpperCase(Locale.ROOT));
            }
        }
        return words;
    }

    private static int linesFor(int fields) {
        return (fields + FIELDS_PER_LINE - 1) / FIELDS_PER_LINE;
    }

    private Problem at(Listing listing, String cause, String remedy) {
        return new Problem(lines.source().name(), listing.line(), cause, remedy);
    }
}
