package dev.proxyline.server.table.read.zip;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.grid.TableCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows a sheet's stored numbers. Only its format tells a date or a time from a number. */
final class NumberFormats {

    /** Spreadsheets show 15 digits; the 16th and 17th that they store are noise from the binary form. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_FORMAT = 255;
    private static final long MILLIS_PER_DAY = 86_400_000;

    /** Quoted and escaped text, the character after {@code _} or {@code *}, which pads, and a colour or locale. */
    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![<>=]|[hms]++])[^]]*+]|General|Standard|(?<=s)\\.0++");

    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})\\s*+(-?\\d++(?:\\.\\d++)?)\\s*+]");
    private static final Pattern DIGIT_CODES = Pattern.compile("[0#?]");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[yd]|mmm");
    private static final Pattern TIME_CODES = Pattern.compile("(?i)[hms]");
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(?::00(?:\\.0++)?)?Z?$");

    private enum Shape {
        NUMBER,
        DATE,
        TIME
    }

    /** A part of a format, which applies where a number compares with the bound in one of these ways. */
    private record Section(String comparisons, BigDecimal bound, Shape shape) {

        boolean covers(BigDecimal number) {
            return comparisons.indexOf("<=>".charAt(Integer.signum(number.compareTo(bound)) + 1)) >= 0;
        }
    }

    private static final List<Section> DATE = List.of(new Section("<=>", BigDecimal.ZERO, Shape.DATE));
    private static final List<Section> TIME = List.of(new Section("<=>", BigDecimal.ZERO, Shape.TIME));

    private final boolean countsFrom1904;
    private final Budget budget;
    private final Map<Integer, List<Section>> custom = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();

    NumberFormats(boolean countsFrom1904, Budget budget) {
        this.countsFrom1904 = countsFrom1904;
        this.budget = budget;
    }

    /** Reads the styles of cells. Those of conditional formatting reuse the ids, and are passed over. */
    void read(XmlPart styles) {
        while (styles.nextChild(1)) {
            boolean formats = styles.is("numFmts");
            boolean cells = styles.is("cellXfs");
            while ((formats || cells) && styles.nextChild(2)) {
                budget.hold(formats ? 600 : 32);
                int id = styles.attribute("numFmtId").startsWith("-") ? 0 : styles.count("numFmtId", 0);
                if (formats) {
                    custom.put(id, sections(styles.attribute("formatCode")));
                } else {
                    formatOfStyle.add(id);
                }
            }
        }
    }

    private List<Section> sections(String code) {
        if (code.length() > LONGEST_FORMAT) {
            return List.of();
        }
        budget.spend(code.length());
        String[] parts = LITERALS.matcher(code).replaceAll("").split(";", 4);
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < Math.min(parts.length, 3); i++) {
            Matcher condition = CONDITION.matcher(parts[i]);
            Shape shape = shapeOf(condition.replaceAll(""));
            if (condition.reset().find()) {
                sections.add(new Section(condition.group(1), new BigDecimal(condition.group(2)), shape));
            } else {
                // Without conditions, the sections are for positive numbers, negative ones and zero.
                boolean takesTheRest = i + 1 == parts.length || i == 2 || parts[i + 1].contains("@");
                sections.add(new Section(takesTheRest ? "<=>" : i == 0 ? ">=" : "<", BigDecimal.ZERO, shape));
            }
        }
        return sections;
    }

    private static Shape shapeOf(String codes) {
        if (DIGIT_CODES.matcher(codes).find()) {
            return Shape.NUMBER;
        }
        boolean isDate = DATE_CODES.matcher(codes).find();
        return isDate ? Shape.DATE : TIME_CODES.matcher(codes).find() ? Shape.TIME : Shape.NUMBER;
    }

    /** The formats that have an id and no code, with the East Asian and Thai ones. */
    private static List<Section> builtIn(int id) {
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
            return TIME;
        }
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        return date ? DATE : List.of();
    }

    /** A stored number as its cell shows it in full. */
    TableCell show(String stored, int style) {
        BigDecimal number = parse(stored);
        if (number == null) {
            return TableCell.of(stored);
        }
        int id = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        boolean inCalendar = number.scale() < LONGEST_NUMBER && (long) number.precision() - number.scale() < 8;
        for (Section section : inCalendar ? custom.getOrDefault(id, builtIn(id)) : List.<Section>of()) {
            if (section.covers(number)) {
                return section.shape() == Shape.NUMBER ? plain(number) : moment(number, section.shape());
            }
        }
        return plain(number);
    }

    /** A stored number that is known to be no date. */
    static TableCell number(String stored) {
        BigDecimal number = parse(stored);
        return number == null ? TableCell.of(stored) : plain(number);
    }

    /** A date in ISO 8601, without a time of midnight. */
    static TableCell isoDate(String stored) {
        return TableCell.of(MIDNIGHT.matcher(stored.strip()).replaceFirst(""));
    }

    /** Null for what is no number, or too long to be worth the arithmetic; it then stays text. */
    private static @Nullable BigDecimal parse(String stored) {
        try {
            if (stored.length() > LONGEST_NUMBER) {
                return null;
            }
            // A whole number may be an identifier, in which every digit counts.
            BigDecimal number = new BigDecimal(stored).stripTrailingZeros();
            return number.scale() <= 0 ? number : number.round(SHOWN).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException notANumber) {
            return null;
        }
    }

    private static TableCell plain(BigDecimal number) {
        return TableCell.number(Math.abs((long) number.scale()) > 40 ? number.toString() : number.toPlainString());
    }

    private TableCell moment(BigDecimal days, Shape shape) {
        long millis = days.multiply(BigDecimal.valueOf(MILLIS_PER_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        // A greater number is a date of which only the time is shown.
        if (shape == Shape.TIME && millis >= 0 && millis < 366 * MILLIS_PER_DAY) {
            return time(Duration.ofMillis(millis));
        }
        // The 1900 calendar has a 29 February that never was.
        int dayZero = millis < 61 * MILLIS_PER_DAY ? 31 : 30;
        LocalDate start = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, dayZero);
        LocalDateTime moment = start.atStartOfDay().plus(Duration.ofMillis(millis));
        return isoDate(moment.toString());
    }

    /** A time of day or a duration, as in {@code 09:30} or {@code 36:00:05}. */
    static TableCell time(Duration time) {
        String seconds = time.toSecondsPart() == 0 ? "" : String.format(Locale.ROOT, ":%02d", time.toSecondsPart());
        return TableCell.of(String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart()) + seconds);
    }
}
