package dev.proxyline.server.table.forms;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One ranking: a list in one cell, best first; a column of ranks for each option; or a column of options for each rank. An
 * option's answer is its place. Tied options share the mean of their places, and unranked ones the mean of those that are left.
 */
final class RankReader {

    private static final List<String> ORDINALS =
            List.of("first second third fourth fifth sixth seventh eighth ninth tenth".split(" ", -1));

    /** A rank in words, as in {@code 2nd choice}, {@code Rank 2} or {@code Second}. */
    private static final Pattern RANK =
            Pattern.compile("(?i)[\\W_]*+(?:(?:rank(?:ing)?|choice|place|preference|priority)[\\W_]*+(\\d{1,4})"
                    + "|(\\d{1,4})(?:st|nd|rd|th|\\.? ?[-(:] ?\\p{L}.*)|(" + String.join("|", ORDINALS)
                    + "))(?:[\\W_]++(?:choice|place|preference))?[\\W_]*+");

    /** An option that somebody ranked, and the cell that says so. */
    private record Entry(int option, int rank, int cell) {}

    private final FormQuestion.Source source;
    private final @Nullable OptionLists lists;
    private final boolean hasColumnPerOption;
    private final List<String> options;
    private final Map<Object, Integer> optionByKey = new HashMap<>();

    /** What each different cell, or piece of one, stands for: a rank, or the index of an option. */
    private final Map<String, Integer> meanings = new HashMap<>();

    RankReader(FormQuestion.Source source) {
        this.source = source;
        lists = source.columns().size() == 1 ? OptionLists.in(source) : null;
        List<String> headings = Wording.of(source.header(), source.columns()).parts();
        List<TableCell> cells = source.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        // Options may be given by their numbers too, so headings that name ranks go before the look of the cells.
        hasColumnPerOption = lists == null
                && !headings.stream().allMatch(RANK.asMatchPredicate())
                && 2
                                * cells.stream()
                                        .filter(cell -> cell.looksNumeric() || rankIn(cell) > 0)
                                        .count()
                        >= cells.size();
        options = hasColumnPerOption ? headings : lists != null ? lists.options() : optionsAmong(cells);
        source.context().limits().survey().checkValues(options.size(), source.place());
        for (int i = 0; i < options.size(); i++) {
            optionByKey.put(TableCell.of(options.get(i)).key(), i);
        }
        if (options.size() < 2) {
            String finding = "There are no two options to rank in " + source.place() + ".";
            throw Cause.BAD_RANKING.refusal(
                    finding, "rankColumns", "Give all columns of a ranking as one run, or set listSeparator.");
        }
    }

    private static List<String> optionsAmong(List<TableCell> cells) {
        Map<Object, String> words = new HashMap<>();
        cells.forEach(cell -> words.putIfAbsent(cell.key(), cell.text()));
        return words.values().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
    }

    /** The rank that a cell gives, or 0 if it is none. */
    static int rankIn(TableCell cell) {
        BigDecimal number = cell.asDecimal();
        if (number != null) {
            return number.signum() > 0 && number.scale() <= 0 && number.precision() - number.scale() < 9
                    ? number.intValue()
                    : 0;
        }
        Matcher rank = RANK.matcher(cell.text());
        if (!rank.matches()) {
            return 0;
        }
        return rank.group(3) != null
                ? 1 + ORDINALS.indexOf(rank.group(3).toLowerCase(Locale.ROOT))
                : Integer.parseInt(rank.group(rank.group(1) != null ? 1 : 2));
    }

    FormQuestion read() {
        return new FormQuestion(options, Ends.of(1, options.size()), this::answers);
    }

    private String place(TableRow row, Entry entry) {
        return "Row " + row.number() + ", "
                + source.header().describe(source.columns().get(entry.cell())) + ": ";
    }

    private List<String> answers(TableRow row) {
        List<Entry> entries = entries(row);
        Set<Integer> seen = new HashSet<>();
        for (Entry entry : entries) {
            if (!seen.add(entry.option())) {
                throw Cause.BAD_RANKING.refusal(
                        place(row, entry) + Excerpt.quote(options.get(entry.option())) + " is ranked twice.");
            }
            if (hasColumnPerOption && (entry.rank() < 1 || entry.rank() > options.size())) {
                String text = Excerpt.shorten(row.cell(entry.cell()).text());
                String finding = place(row, entry) + "\"" + text + "\" is no rank from 1 to " + options.size() + ".";
                throw Cause.BAD_RANKING
                        .notice(finding)
                        .or("missing", List.of(text))
                        .refusal();
            }
        }
        return entries.isEmpty() ? List.of() : places(entries);
    }

    private List<Entry> entries(TableRow row) {
        List<String> texts =
                lists == null ? row.texts().toList() : lists.of(row.cell(0).text());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty()) {
                int meaning = meanings.computeIfAbsent(
                        texts.get(i),
                        text -> hasColumnPerOption
                                ? rankIn(TableCell.of(text))
                                : optionByKey.getOrDefault(TableCell.of(text).key(), 0));
                entries.add(
                        hasColumnPerOption
                                ? new Entry(i, meaning, i)
                                : new Entry(meaning, i + 1, lists == null ? i : 0));
            }
        }
        return entries;
    }

    /** Each option takes the place of its rank, or the next free one, as long as that leaves room for those behind it. */
    private List<String> places(List<Entry> entries) {
        entries.sort(Comparator.comparingInt(Entry::rank));
        int size = options.size();
        String[] answers = new String[size];
        long left = (long) size * (size + 1) / 2;
        int place = 0;
        for (int from = 0, to = 0; from < entries.size(); from = to) {
            long sum = 0;
            for (;
                    to < entries.size()
                            && entries.get(to).rank() == entries.get(from).rank();
                    to++) {
                place = Math.min(Math.max(place + 1, entries.get(to).rank()), size - (entries.size() - 1 - to));
                sum += place;
            }
            String mean = Rational.of(sum, to - from).toDecimalOrFraction();
            entries.subList(from, to).forEach(entry -> answers[entry.option()] = mean);
            left -= sum;
        }
        String unranked = Rational.of(left, Math.max(1, size - entries.size())).toDecimalOrFraction();
        return Stream.of(answers)
                .map(answer -> answer == null ? unranked : answer)
                .toList();
    }
}
