package dev.proxyline.server.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way of writing numbers: one mark before the decimals, and the other, if at all, between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    /** Thousands set off by a no-break or thin space, or by an apostrophe, as French and Swiss spreadsheets do. */
    private static final Pattern SPACED =
            Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:[\\u00A0\\u202F\\u2009'’]\\d{3})++(?:[.,]\\d*)?");

    private final char symbol;
    private final char grouping;
    private final Pattern grouped;

    DecimalMark(char symbol, char grouping) {
        this.symbol = symbol;
        this.grouping = grouping;
        grouped =
                Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:[" + grouping + "]\\d{3}){1,40}(?:[" + symbol + "]\\d*)?\\h*%?");
    }

    /** The marks under which this text can be read. If there is just one, the text shows how its file is written. */
    public static List<DecimalMark> fitting(String text) {
        List<DecimalMark> marks = new ArrayList<>(List.of(POINT, COMMA));
        marks.removeIf(mark -> mark.normalize(text) == null);
        return marks;
    }

    public char symbol() {
        return symbol;
    }

    /** The text with a decimal point and no grouping, or null if its marks cannot be read this way. */
    public @Nullable String normalize(String written) {
        String text = withoutSpacing(written);
        if (text.indexOf(grouping) < 0) {
            return text.indexOf(symbol) == text.lastIndexOf(symbol) ? text.replace(symbol, '.') : null;
        }
        return hasGroupOfThree(text) && grouped.matcher(text).matches()
                ? text.replace(String.valueOf(grouping), "").replace(symbol, '.')
                : null;
    }

    private static String withoutSpacing(String text) {
        for (int i = 1; i < Math.min(text.length(), 5); i++) {
            if (text.charAt(i) > '9' || text.charAt(i) == '\'') {
                return SPACED.matcher(text).matches() ? text.replaceAll("[^-+−.,\\d]", "") : text;
            }
        }
        return text;
    }

    /** A quick test, which saves most numbers from being matched against the slow pattern. */
    private boolean hasGroupOfThree(String text) {
        int after = text.indexOf(grouping) + 4;
        return after == text.length() || (after < text.length() && !Character.isDigit(text.charAt(after)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
