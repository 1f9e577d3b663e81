package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.DecimalMark;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One cell, without surrounding spaces. */
public record TableCell(String text, Form form) {

    /** How the file holds a cell. */
    public enum Form {
        PLAIN,
        QUOTED,

        /** As a number, so that its point is surely a decimal point. */
        NUMBER,
        /** As the 0 that stands in for the result of a formula which nothing has calculated yet. */
        PLACEHOLDER,
        /** As a formula without any result. */
        FORMULA,
        /** As a lower part of a merged cell, which has no text of its own. */
        COVERED
    }

    public static final TableCell EMPTY = new TableCell("", Form.PLAIN);

    public static final TableCell COVERED = new TableCell("", Form.COVERED);

    /** A stretch of what {@link #trim} drops. */
    static final Pattern SPACES = Pattern.compile("[\\p{javaWhitespace}\\p{Z}\\uFEFF\\u200B]++");

    private static final Pattern ADDRESS = Pattern.compile("(?:[^@<]{1,100}+<)?[^@\\s]{1,64}+@[^@\\s.]++\\.[^@\\s]++");

    /** Spreadsheets' errors in any language, such as {@code #DIV/0!}. */
    private static final Pattern ERROR =
            Pattern.compile("(?iu:#(?:N/[ADB]|NV|Н/Д|GETTING_DATA))|#[¡¿]?[\\p{Lu}/0_]{2,}[!?]|Err:\\d{3}");

    /** What R, pandas, Stata, SAS and databases write for no value, and the errors. */
    private static final Pattern MISSING =
            Pattern.compile("(?iu:NA|N/A|<NA>|[-+]?NaN|NULL|None|\\\\N|\\.[a-z]?)|" + ERROR);

    // The full-width and Arabic signs that occur in numbers, and the same signs in ASCII.
    private static final String OTHER_SIGNS = "．，－＋％／ｅＥ\u066B\u066C\u066A";
    private static final String ASCII_SIGNS = ".,-+%/eE.,%";

    /** How a {@link #MISSING} mark can begin. Checking that first saves most cells from the slow pattern. */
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
        return form == Form.NUMBER || form == Form.PLACEHOLDER;
    }

    public boolean isError() {
        return ERROR.matcher(text).matches();
    }

    /** The text to read as a number, with the digits and signs of other scripts in ASCII: ２．５ becomes 2.5. */
    public String numberText() {
        char[] ascii = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0xFF && (Character.isDigit(c) || OTHER_SIGNS.indexOf(c) >= 0)) {
                ascii = ascii == null ? text.toCharArray() : ascii;
                int sign = OTHER_SIGNS.indexOf(c);
                ascii[i] = sign < 0 ? (char) ('0' + Character.digit(c, 10)) : ASCII_SIGNS.charAt(sign);
            }
        }
        return ascii == null ? text : new String(ascii);
    }

    /** Whether it looks like a number as it stands, without {@link #numberText} having to change it. */
    public boolean isAsciiNumber() {
        return looksNumeric() && numberText().equals(text);
    }

    /** Whether it is empty, or one of the usual marks for no value. */
    public boolean isMissing() {
        boolean mayBe = !isEmpty() && text.length() <= LONGEST_MISSING && MISSING_STARTS.indexOf(text.charAt(0)) >= 0;
        return isEmpty() || (mayBe && !isPlainDecimal() && MISSING.matcher(text).matches());
    }

    /** Whether it leaves a survey's question open. Roll calls write a question mark for that. */
    public boolean isOpen() {
        return isMissing() || text.equals("?");
    }

    /** Whether it is a formula that a workbook holds without its result. */
    public boolean isUncalculated() {
        return form == Form.FORMULA || form == Form.PLACEHOLDER;
    }

    /** Whether it is Python's mark for no value, which is also an answer to many questions. */
    public boolean isNone() {
        return text.equalsIgnoreCase("None");
    }

    public boolean isEmailAddress() {
        return text.indexOf('@') > 0 && ADDRESS.matcher(text).matches();
    }

    /** What it is matched by: a number by its value, and other text whatever its letter case and spacing. */
    public Object key() {
        BigDecimal number = asDecimal();
        return number != null ? number : singleSpaced(composed(text)).toLowerCase(Locale.ROOT);
    }

    /** The text with one space for each stretch of spaces and line breaks. */
    private static String singleSpaced(String text) {
        StringBuilder spaced = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                spaced.append(text.charAt(i));
            } else if (i > 0 && !isSpace(text.charAt(i - 1))) {
                spaced.append(' ');
            }
        }
        return spaced.toString();
    }

    /** Tests whether a text differs from this one at most in letter case and in what stands between its words. */
    static Predicate<String> hasWordsOf(String text) {
        String words = SPACES.splitAsStream(text).map(Pattern::quote).collect(Collectors.joining(SPACES.pattern()));
        return Pattern.compile("(?iu)" + words).asMatchPredicate();
    }

    /** Whether it has the look of a number under some decimal mark. */
    public boolean looksNumeric() {
        boolean isSure = isStoredNumber() || isPlainDecimal();
        boolean mayBe = !text.isEmpty() && !Character.isLetter(text.charAt(0));
        return isSure || (mayBe && NUMBER_LIKE.matcher(numberText()).matches());
    }

    /** Whether it is digits alone, after a minus sign or none. */
    public boolean isWholeNumber() {
        return isPlainDecimal() && text.indexOf('.') < 0;
    }

    /** Whether it is written like {@code -12.5}. Most numbers are, and this test is much faster than a pattern. */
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
            BigDecimal value = new BigDecimal(numberText().replace(',', '.').replace('−', '-'));
            return Math.abs((long) value.scale()) > 400 ? null : value.stripTrailingZeros();
        } catch (NumberFormatException notADecimal) {
            return null;
        }
    }

    /** Its value under a decimal mark, with as many decimals as are written, and without a percent sign. Null as for {@link #asDecimal}. */
    public @Nullable BigDecimal asWritten(DecimalMark mark) {
        if (text.length() > 40 || !looksNumeric()) {
            return null;
        }
        String plain = isStoredNumber() || isWholeNumber()
                ? text
                : mark.normalize(trim(numberText().replace("%", "")));
        return plain != null && of(plain).isPlainDecimal() ? new BigDecimal(plain) : asDecimal();
    }
}
