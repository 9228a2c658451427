package org.brume.engine.input;

import java.time.LocalDate;
import java.util.Collection;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.time.Epoch;

/** Warns where the satellite antennas of a day are not those that its orbits and clocks were made with. */
final class AntennaMatch {
    private static final Pattern FRAME = Pattern.compile("(?:IG[A-Z]|ITR)(\\d\\d)", Pattern.CASE_INSENSITIVE);

    /** The family and the GPS week, as in IGS08_1648. */
    private static final Pattern RELEASE = Pattern.compile("IGS(\\d\\d)(?:_(\\d{4}))?", Pattern.CASE_INSENSITIVE);

    private static final LocalDate WEEK_ZERO = LocalDate.of(1980, 1, 6);

    private final LocalDate day;
    private final String frame;
    private final Collection<Satellite> unserved;
    private final Notes notes;

    AntennaMatch(LocalDate day, String frame, Collection<Satellite> satellites, Notes notes) {
        this.day = day;
        this.frame = frame.strip();
        this.unserved = new TreeSet<>(satellites);
        this.notes = notes;
    }

    /** Takes the files in the order of search, since only a satellite's first entry is used. */
    void check(String file, AntennaCatalogue catalogue) {
        Epoch noon = Epoch.startOf(day).plusSeconds(Epoch.SECONDS_PER_DAY / 2.0);
        Collection<String> releases = new TreeSet<>();
        for (Satellite satellite : new TreeSet<>(unserved)) {
            catalogue.release(satellite, noon).ifPresent(release -> {
                releases.add(release);
                unserved.remove(satellite);
            });
        }
        releases.forEach(release -> compare(file, release));
    }

    private void compare(String file, String release) {
        Matcher antennas = RELEASE.matcher(release);
        if (!antennas.matches()) {
            return;
        }
        String subject = "the satellite antennas of " + file + " are of the release " + release;
        Matcher orbits = FRAME.matcher(frame);
        String week = antennas.group(2);
        if (orbits.matches() && !orbits.group(1).equals(antennas.group(1))) {
            notes.warn(
                    subject + ", but the orbits are in the frame " + frame + "; that biases delays and heights",
                    "Use the ANTEX file that the orbits and clocks were made with, such as igs" + orbits.group(1)
                            + ".atx.");
        } else if (week != null) {
            LocalDate issued = WEEK_ZERO.plusWeeks(Integer.parseInt(week));
            if (issued.plusYears(1).isBefore(day)) {
                notes.warn(
                        subject + " of " + issued + ", more than a year before the day; a satellite launched since "
                                + "then gets no antenna or that of its predecessor",
                        "Use the latest igs" + antennas.group(1) + ".atx.");
            }
        }
    }
}
