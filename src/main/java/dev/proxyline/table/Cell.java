package dev.proxyline.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One cell, without surrounding spaces.
 *
 * @param stored whether a workbook holds it as a number, so that its point is surely a decimal point
 */
record Cell(String text, boolean stored) {

    static final Cell EMPTY = new Cell("", false);

    private static final Set<String> MISSING = Set.of("", "NA", "N/A", "#N/A");
    private static final Pattern NUMBER_LIKE =
            Pattern.compile("[-+−]?+[.,]?+\\d[\\d.,]*+(?:[eE][-+−]?+\\d++)?+\\h*+(?:%|/\\h*+\\d++)?+");

    static Cell of(String text) {
        return new Cell(trim(text), false);
    }

    /** Drops every kind of space from both ends, the non-breaking and zero-width ones too. */
    static String trim(String text) {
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
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isMissing() {
        return text.length() <= 4 && MISSING.contains(text.toUpperCase(Locale.ROOT));
    }

    /** Whether it has the look of a number under some decimal mark. */
    boolean looksNumeric() {
        return stored || NUMBER_LIKE.matcher(text).matches();
    }
}
