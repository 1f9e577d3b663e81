package dev.proxyline.server.table.grid;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names of a table's columns, and where its data begin.
 *
 * @param row the number of the row that holds the names, or 0 if none does
 * @param names without padding or single quotes; blank for an unnamed column, and none at all for a bare list
 * @param width the number of cells that a row of text should have, counting empty ones at the end
 * @param columnCount the columns that can be chosen; a sheet may have some beyond the last name
 * @param levels the names in each row of a header that has several, from the top; a column goes by any of them
 */
public record Header(int row, int firstRow, List<String> names, int width, int columnCount, List<List<String>> levels) {

    private static final Pattern BY_NUMBER = Pattern.compile("#0*+([1-9]\\d{0,8})");

    /** A digit before any letter, as in {@code 0.5x}, {@code (0.5)} or {@code $5}. A comment's mark does not count. */
    private static final Pattern STARTS_LIKE_A_NUMBER = Pattern.compile("[^\\p{L}\\d#]*+\\d");

    /** What survey tools write into a header beside the names: below a question without parts, and in Qualtrics' third row. */
    static final Pattern FILLER = Pattern.compile("(?is)(?:open-ended )?response|\\{[\"']ImportId[\"'].*");

    /** A header of one row, or of none. */
    Header(int row, int firstRow, List<String> names, int width, int columnCount) {
        this(row, firstRow, names, width, columnCount, List.of());
    }

    /** For looking up names that stand in no row. */
    public static Header ofNames(List<String> names) {
        return new Header(0, 0, names, names.size(), names.size());
    }

    /** The header that this row would make. */
    static Header of(TableRow row) {
        List<String> names = row.texts().map(Header::clean).toList();
        return new Header(row.number(), row.number() + 1, names, row.cells().size(), names.size());
    }

    static String clean(String name) {
        String trimmed = TableCell.composed(TableCell.trim(name));
        boolean quoted = trimmed.length() > 1 && trimmed.startsWith("'") && trimmed.endsWith("'");
        return quoted ? TableCell.trim(trimmed.substring(1, trimmed.length() - 1)) : trimmed;
    }

    /** Whether a cell is data, not a name. A mistyped number must not pass for a name and vanish. */
    public static boolean isValue(TableCell cell) {
        return cell.isMissing()
                || cell.looksNumeric()
                || STARTS_LIKE_A_NUMBER.matcher(cell.text()).lookingAt();
    }

    /** Whether a row is data, and so lies below the header. */
    public boolean precedes(TableRow other) {
        return other.number() >= firstRow;
    }

    public String name(int column) {
        return nameAt(names, column);
    }

    static String nameAt(List<String> level, int column) {
        return column < level.size() ? level.get(column) : "";
    }

    /**
     * The fullest text of a column's question. Qualtrics has it below a short name. SurveyMonkey has it above the first of the
     * question's columns only, and their parts below; the two are then joined by a dash, as Qualtrics joins them.
     */
    public String wording(int column) {
        if (levels.isEmpty()) {
            return name(column);
        }
        List<String> own = levels.stream()
                .map(level -> nameAt(level, column))
                .map(name -> FILLER.matcher(name).matches() ? "" : name)
                .toList();
        if (own.get(1).isEmpty()) {
            return name(column);
        }
        List<String> top = levels.get(0);
        int first = Math.min(column, top.size() - 1);
        while (first > 0 && top.get(first).isEmpty()) {
            first--;
        }
        boolean spansTheNext =
                column + 1 < columnCount && nameAt(top, column + 1).isEmpty();
        return first < column || spansTheNext
                ? top.get(first) + " - " + own.get(1)
                : Collections.max(own, Comparator.comparingInt(String::length));
    }

    public boolean hasName(String name) {
        return !named(name).isEmpty();
    }

    /** Whether some column has this name or number. */
    public boolean has(String reference) {
        return !matching(reference).isEmpty();
    }

    /** The column of this name or number, given as {@code option}. Letter case counts only to tell two columns apart. */
    public int indexOf(String reference, String option) {
        List<Integer> found = matching(reference);
        if (found.isEmpty()) {
            throw noSuchColumn(reference, option).refusal();
        }
        if (found.size() > 1) {
            String numbers = Listing.of(found.stream().map(i -> "#" + (i + 1)).toList());
            String finding = found.size() + " columns are named " + Excerpt.quote(reference) + ": " + numbers + ".";
            throw Cause.REPEATED_COLUMN.refusal(finding, option, "Choose one by its number.");
        }
        return found.get(0);
    }

    /** Like {@link #indexOf}, and -1 if the option was not given. */
    public int optionalIndexOf(@Nullable String reference, String option) {
        return reference == null ? -1 : indexOf(reference, option);
    }

    private Notice noSuchColumn(String wanted, String option) {
        String finding = "There is no column " + Excerpt.quote(wanted) + ". ";
        if (names.isEmpty()) {
            return Notice.notApplicable(option, finding + "The file is a bare list of numbers.");
        }
        if (names.size() == 1 && (" " + name(0).replace("\"", "") + " ").contains(" " + wanted + " ")) {
            return Cause.UNSPLIT_LINES.notice(
                    finding + "The only one is " + Excerpt.quote(name(0)) + ".", Separator.SPACE);
        }
        String advice = row > 0 ? "If row " + row + " is not the header, set headerRow." : "";
        finding += "The columns are " + Listing.of(references()) + ".";
        return Cause.NO_SUCH_COLUMN.notice(finding).about(option, advice);
    }

    /** For each column, what selects it: its name, or its number if the name is blank or repeated. */
    public List<String> references() {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<String> references = new ArrayList<>();
        for (int column = 0; column < columnCount; column++) {
            String number = "#" + (column + 1);
            // If some column has #2 as its name, #02 selects the second one.
            while (counts.containsKey(number)) {
                number = number.replace("#", "#0");
            }
            references.add(
                    !name(column).isEmpty() && counts.getOrDefault(name(column), 0L) == 1 ? name(column) : number);
        }
        return references;
    }

    /** What selects a column at an end of a run, or before a colon and a value. */
    public String end(int column) {
        return end(column, references());
    }

    /** A name with dots would give a run two readings, and a long one would crowd the address. They go by number. */
    static String end(int column, List<String> references) {
        String name = references.get(column);
        boolean isPlain =
                !name.contains(SurveyOptions.RUN) && !name.startsWith(".") && name.equals(Excerpt.shorten(name));
        return isPlain ? name : "#" + (column + 1);
    }

    /** In {@code column:value}, where both may hold colons: the index of the colon after a column, or -1. */
    public int colonAfterColumn(String text) {
        int colon = text.indexOf(':');
        while (colon >= 0 && !has(text.substring(0, colon))) {
            colon = text.indexOf(':', colon + 1);
        }
        return colon;
    }

    private List<Integer> matching(String reference) {
        List<Integer> named = named(reference);
        Matcher number = BY_NUMBER.matcher(reference.strip());
        if (named.isEmpty() && number.matches() && Integer.parseInt(number.group(1)) <= columnCount) {
            return List.of(Integer.parseInt(number.group(1)) - 1);
        }
        return named;
    }

    /** NumPy writes its header as a comment, so the first name may stand behind that mark. */
    private List<Integer> named(String name) {
        String wanted = clean(name);
        List<Integer> found = named(wanted, names);
        for (int level = 0; level < levels.size() && found.isEmpty() && !wanted.isEmpty(); level++) {
            found = named(wanted, levels.get(level));
        }
        return found.isEmpty() && names.size() > 1 && name(0).equalsIgnoreCase("# " + wanted) ? List.of(0) : found;
    }

    /** The closest matches in one row of names. A space may stand for a line break, which is hard to type. */
    private static List<Integer> named(String wanted, List<String> row) {
        List<Integer> exact = indices(row, wanted::equals);
        List<Integer> anyCase = exact.isEmpty() ? indices(row, wanted::equalsIgnoreCase) : exact;
        return anyCase.isEmpty() && TableCell.SPACES.matcher(wanted).find()
                ? indices(row, TableCell.hasWordsOf(wanted))
                : anyCase;
    }

    private static List<Integer> indices(List<String> row, Predicate<String> test) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            if (test.test(row.get(i))) {
                found.add(i);
            }
        }
        return found;
    }

    /** What a result calls the column: its name, with its number if that is blank, repeated or has to be cut. */
    public String label(int column, List<String> references, int maxLength) {
        String name = name(column);
        if (name.isEmpty() || (name.equals(references.get(column)) && name.length() <= maxLength)) {
            return references.get(column);
        }
        String number = " (#" + (column + 1) + ")";
        return cut(name, maxLength - number.length()) + number;
    }

    /** A name that is no longer than this. A long question is no reason to refuse its answers. */
    public static String cut(String name, int maxLength) {
        if (name.length() <= maxLength) {
            return name;
        }
        int end = Math.max(0, maxLength - 1);
        return name.substring(0, end > 0 && Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end) + "…";
    }

    /** Some columns as a message names them. */
    public String describe(List<Integer> columns) {
        return columns.size() == 1
                ? describe(columns.get(0))
                : "columns " + Listing.of(ListView.map(columns, references()::get));
    }

    /** The column as a message names it. */
    public String describe(int column) {
        String label = name(column).isEmpty() ? "#" + (column + 1) : Excerpt.quote(name(column));
        return names.isEmpty() ? "the list" : "column " + label;
    }
}
