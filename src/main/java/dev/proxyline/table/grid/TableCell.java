package dev.proxyline.table.grid;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One cell, without surrounding spaces. */
public record TableCell(String text, Form form) {

    /** How the file holds a cell. */
    public enum Form {
        PLAIN,
        QUOTED,

        /** As a number, so that its point is surely a decimal point. */
        NUMBER
    }

    public static final TableCell EMPTY = new TableCell("", Form.PLAIN);

    /** What R, pandas, Stata, SAS and databases write for no value, and spreadsheets' errors in any language. */
    private static final Pattern MISSING = Pattern.compile("(?iu:NA|N/A|<NA>|[-+]?NaN|NULL|None|\\\\N|\\.[a-z]?)"
            + "|(?iu:#(?:N/[ADB]|NV|Н/Д|GETTING_DATA))|#[¡¿]?[\\p{Lu}/0_]{2,}[!?]|Err:\\d{3}");

    private static final String MISSING_STARTS = "Nn<-+\\.#E";
    private static final int LONGEST_MISSING = 16;
    private static final Pattern NUMBER_LIKE = Pattern.compile(
            "[-+−]?+[.,]?+\\d(?:[\\d.,]|[\\u00A0\\u202F\\u2009'’](?=\\d{3}))*+(?:[eE][-+−]?+\\d++)?+\\h*+(?:%|/\\h*+\\d++)?+");

    public static TableCell of(String text) {
        return of(text, false);
    }

    public static TableCell of(String text, boolean quoted) {
        return new TableCell(trim(text), quoted ? Form.QUOTED : Form.PLAIN);
    }

    public static TableCell number(String text) {
        return new TableCell(text, Form.NUMBER);
    }

    /** Drops every kind of space from both ends, the non-breaking and zero-width ones too. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** Accented letters in one form, however the file's editor composed them. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isQuoted() {
        return form == Form.QUOTED;
    }

    public boolean isStoredNumber() {
        return form == Form.NUMBER;
    }

    /** Whether it is empty, or one of the usual marks for no value. */
    public boolean isMissing() {
        return text.isEmpty()
                || (text.length() <= LONGEST_MISSING
                        && MISSING_STARTS.indexOf(text.charAt(0)) >= 0
                        && !isPlainDecimal()
                        && MISSING.matcher(text).matches());
    }

    /** Whether it has the look of a number under some decimal mark. */
    public boolean looksNumeric() {
        return isStoredNumber()
                || isPlainDecimal()
                || (!text.isEmpty()
                        && !Character.isLetter(text.charAt(0))
                        && NUMBER_LIKE.matcher(text).matches());
    }

    /** Whether it is digits alone, after a minus sign or none. */
    public boolean isWholeNumber() {
        return isPlainDecimal() && text.indexOf('.') < 0;
    }

    /** Like {@code -12.5}. Most numbers are, and are spared the patterns. */
    public boolean isPlainDecimal() {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        for (int i = start; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > start && point != start && point != text.length() - 1;
    }

    /** Its rough value, for telling cells apart: a lone comma counts as a point. Null for text and for long numbers. */
    public @Nullable BigDecimal asDecimal() {
        if (text.length() > 40 || !looksNumeric()) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(text.replace(',', '.').replace('−', '-'));
            return Math.abs((long) value.scale()) > 400 ? null : value.stripTrailingZeros();
        } catch (NumberFormatException notADecimal) {
            return null;
        }
    }
}
