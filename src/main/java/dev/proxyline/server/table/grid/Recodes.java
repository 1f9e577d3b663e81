package dev.proxyline.server.table.grid;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code recode} options, each of which gives a word or a code its number, as in {@code Strongly agree:5}. */
public final class Recodes {

    /** The numbers, by the {@link TableCell#key} of what they replace. */
    private final Map<Object, Rational> numbers = new LinkedHashMap<>();

    private boolean isUsed;

    Recodes(List<String> options, NumberParser parser) {
        for (String option : options) {
            TableCell word = wordOf(option);
            Rational number = numberOf(option, parser);
            Rational earlier = numbers.put(word.key(), number);
            if (earlier != null && !earlier.equals(number)) {
                throw Cause.BAD_RECODE.refusal(Excerpt.quote(word.text()) + " is given two different numbers.");
            }
        }
    }

    /** A word may hold colons, and a number cannot. */
    static TableCell wordOf(String option) {
        return TableCell.of(option.substring(0, Math.max(0, option.lastIndexOf(':'))));
    }

    private static Rational numberOf(String option, NumberParser parser) {
        String finding = Excerpt.quote(option) + " does not end in a colon and a number.";
        if (option.indexOf(':') < 0) {
            throw Cause.BAD_RECODE.refusal(finding);
        }
        try {
            return parser.parse(
                    TableCell.of(option.substring(option.lastIndexOf(':') + 1)).numberText());
        } catch (BadNumberException bad) {
            Limit limit =
                    Limit.behind(bad).orElseThrow(() -> Cause.BAD_RECODE.refusal(finding + " " + bad.getMessage()));
            throw new LimitExceededException(limit, String.valueOf(bad.getMessage()), "recode");
        }
    }

    private boolean isEmpty() {
        return numbers.isEmpty();
    }

    public boolean has(TableCell cell) {
        return !isEmpty() && numbers.containsKey(cell.key());
    }

    /** The number that replaces this cell, or else the cell itself. */
    public TableCell apply(TableCell cell) {
        Rational number = isEmpty() ? null : numbers.get(cell.key());
        isUsed |= number != null;
        return number == null ? cell : TableCell.number(number.toDecimalOrFraction());
    }

    /** The numbers by the {@link TableCell#key} of what they replace, in the order given. */
    public Map<Object, Rational> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    /** After all rows: says so if nothing was replaced. That nobody chose some of the words is ordinary. */
    public Optional<Notice> unmatched() {
        return isEmpty() || isUsed
                ? Optional.empty()
                : Optional.of(Cause.UNMATCHED_RECODE.notice(
                        "No cell has any of the words or codes that were given a number."));
    }
}
