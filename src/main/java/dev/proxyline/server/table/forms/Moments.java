package dev.proxyline.server.table.forms;

import dev.proxyline.number.Rational;
import dev.proxyline.server.table.grid.TableCell;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates, times and durations, which have an order though they are no numbers. */
public final class Moments {

    private static final Pattern TIME = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");

    /** A date with its year first or last, and perhaps a time. What follows, such as a time zone, is passed over. */
    private static final Pattern STAMP = Pattern.compile("(?i)(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4})"
            + "(?:,?[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d))?(?:\\.\\d++)?(?:\\h?([ap])\\.?m\\b)?.*)?");

    private static final long SECONDS_PER_DAY = 86_400;

    private Moments() {}

    public static boolean isDate(TableCell cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.text().charAt(0))
                && STAMP.matcher(cell.text()).matches();
    }

    /** An answer as a number: a date with its year first in days since 1970, and a time or a duration in minutes. */
    public static Optional<Rational> asNumber(TableCell cell) {
        Matcher time = TIME.matcher(cell.text());
        if (time.matches()) {
            return Optional.of(Rational.of(3600L * number(time, 1) + 60L * number(time, 2) + number(time, 3), 60));
        }
        return seconds(cell, true)
                .filter(seconds -> cell.text().matches("\\d{4}.*"))
                .map(seconds -> Rational.of(seconds, SECONDS_PER_DAY));
    }

    /**
     * Whether one timestamp is surely before another. Where day and month can be read in either order, and so give different
     * results, it is not.
     */
    public static boolean isBefore(TableCell first, TableCell second) {
        List<Boolean> readings = Stream.of(true, false)
                .flatMap(dayFirst ->
                        seconds(first, dayFirst)
                                .flatMap(one -> seconds(second, dayFirst).map(other -> one < other))
                                .stream())
                .toList();
        return !readings.isEmpty() && !readings.contains(false);
    }

    private static Optional<Long> seconds(TableCell cell, boolean dayFirst) {
        Matcher stamp = STAMP.matcher(cell.text());
        if (!stamp.matches()) {
            return Optional.empty();
        }
        int hour = stamp.group(7) == null
                ? number(stamp, 4)
                : number(stamp, 4) % 12 + (stamp.group(7).equalsIgnoreCase("p") ? 12 : 0);
        try {
            LocalDate date = stamp.group(1).length() == 4
                    ? LocalDate.of(number(stamp, 1), number(stamp, 2), number(stamp, 3))
                    : LocalDate.of(number(stamp, 3), number(stamp, dayFirst ? 2 : 1), number(stamp, dayFirst ? 1 : 2));
            return Optional.of(
                    date.toEpochDay() * SECONDS_PER_DAY + 3600L * hour + 60L * number(stamp, 5) + number(stamp, 6));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int number(Matcher matched, int group) {
        return matched.group(group) == null ? 0 : Integer.parseInt(matched.group(group));
    }
}
