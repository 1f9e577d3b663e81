package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.DataFile;
import dev.proxyline.server.table.grid.Header;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a column's heading says of its role. The words for each role are data, in the resource {@code headings.txt}. A heading is
 * only ever one sign among others, and never decides an import without a way to say otherwise.
 */
public enum Heading {
    NAME,
    FIRST_NAME,
    LAST_NAME,
    MEMBER_NUMBER,
    PERSON,
    IDENTIFIER,
    GROUP,
    RECORD,
    IMPORTANCE,
    HOW_IMPORTANT,
    FACT,
    WILLINGNESS,
    FACT_IF_YES_OR_NO,
    COMMENT,
    OPINION,
    BOXES,
    RANKING,
    OTHER,
    WHOSE_ANSWER,
    QUESTION,
    ANSWER,
    OCCASION,
    LEFT_RIGHT,
    POSITION,
    ESTIMATE,
    SECOND_AXIS,
    SOCIAL_AXIS,
    REFERENCE,
    UNCERTAINTY,
    TIME,
    LABEL,
    ACTOR,
    SHORT_FORM,
    CATEGORY,
    WEIGHT,
    HOLDING,
    PLAIN_HOLDING,
    VOTES,
    VOTE,
    COUNT,
    AMOUNT,
    TOTAL;

    private static final Pattern GAP =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+");
    private static final int LONGEST = 160;

    /** Small words have one space between them, so whole words begin and end at a space or at an end. */
    private static final Map<String, Pattern> PATTERNS = DataFile.lines("headings.txt").stream()
            .map(line -> line.split(" ", 3))
            .collect(Collectors.toMap(
                    line -> line[0],
                    line -> Pattern.compile(line[1].equals("is") ? line[2] : "(?:\\S++ )*?(?:" + line[2] + ")(?: .*)?"),
                    (first, second) -> Pattern.compile(first + "|" + second)));

    /** The start of a heading in small words: {@code selfLR_2} becomes {@code self lr 2}. */
    public static String words(String heading) {
        return GAP.matcher(Header.cut(heading, LONGEST)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Whether it fits a heading that is in {@link #words}. */
    public boolean fits(String words) {
        return Objects.requireNonNull(PATTERNS.get(name())).matcher(words).matches();
    }
}
