package org.brume.formats.bias;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.text.Lines;

/** The first line of a DCB file, which is free text and the only place that dates its values. */
final class DcbTitle {
    private static final Pattern MONTH =
            Pattern.compile("YEAR(?: (?=\\d{4},)|-MONTH )(\\d{4}|\\d\\d)(?:, MONTH +|-)(\\d\\d?)\\b");
    private static final Pattern DAYS =
            Pattern.compile("\\b([1-9]\\d{0,2})-DAY .*ENDING D(?:AY)? *(\\d{1,3}), (?:YEAR )?(\\d{4})\\b");

    private DcbTitle() {}

    /** Empty if the current line names neither a month nor a run of days. */
    static Optional<FileInfo.BiasInfo> read(Lines lines) {
        String title = lines.line().strip().toUpperCase(Locale.ROOT);
        String agency = title.startsWith("CODE") ? "COD" : "";
        Matcher month = MONTH.matcher(title);
        if (month.find()) {
            Epoch from = lines.epoch(Integer.parseInt(month.group(1)), Integer.parseInt(month.group(2)), 1, 0, 0, 0);
            return Optional.of(new FileInfo.BiasInfo(
                    agency, from, Epoch.startOf(from.date().plusMonths(1))));
        }
        Matcher days = DAYS.matcher(title);
        if (!days.find()) {
            return Optional.empty();
        }
        LocalDate newYear =
                lines.epoch(Integer.parseInt(days.group(3)), 1, 1, 0, 0, 0).date();
        int lastDay = Integer.parseInt(days.group(2));
        if (lastDay < 1 || lastDay > newYear.lengthOfYear()) {
            throw lines.error("there is no day " + lastDay + " in " + newYear.getYear());
        }
        LocalDate end = newYear.plusDays(lastDay);
        LocalDate start = end.minusDays(Integer.parseInt(days.group(1)));
        return Optional.of(new FileInfo.BiasInfo(agency, Epoch.startOf(start), Epoch.startOf(end)));
    }
}
