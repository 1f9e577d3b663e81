package dev.proxyline.table.read.text;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.table.Cause;
import dev.proxyline.table.DecimalMark;
import dev.proxyline.table.Listing;
import dev.proxyline.table.Separator;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.HeaderSearch;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a text file is split into cells. An option or a {@code sep=} line settles it. Otherwise each separator is
 * tried on the first rows, and the readings that make a poorer table drop out; if two are left, the file is refused.
 * Spaces stand inside so many values that they count only where nothing else makes a table.
 */
final class SeparatorSearch {

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*(?:\\R|$)");

    private static final Pattern LATER_COLUMN = Pattern.compile("#(?:[2-9]|\\d\\d+)");

    /** The first rows under one separator. */
    private record Reading(DelimitedGrid grid, List<TableRow> rows, Header header) {

        List<TableRow> data() {
            return rows.stream().filter(header::precedes).toList();
        }

        boolean splitsMostRows() {
            return 2 * rows.stream().filter(row -> row.cells().size() > 1).count() >= rows.size();
        }

        boolean hasSoundHeader() {
            return header.row() > 0
                    && header.names().size() > 1
                    && header.names().stream()
                            .noneMatch(name -> TableCell.of(name).looksNumeric())
                    && data().stream()
                            .allMatch(row -> row.extent() <= header.names().size());
        }

        /** Whether nine rows in ten are as wide as the header. */
        boolean isEven() {
            long even = data().stream()
                    .filter(row -> row.cells().size() == header.width())
                    .count();
            return header.names().size() > 1 && 10 * even >= 9L * data().size();
        }

        boolean hasNumbers() {
            return data().stream().anyMatch(TableRow::hasNumber);
        }

        boolean leavesNoSeparatorInText() {
            return data().stream()
                    .flatMap(row -> row.cells().stream())
                    .noneMatch(cell -> !cell.looksNumeric() && hasSeparator(cell));
        }
    }

    private final DecodedText text;
    private final ImportContext context;
    private @Nullable TableException unsplittable;

    private SeparatorSearch(DecodedText text, ImportContext context) {
        this.text = text;
        this.context = context;
    }

    static DelimitedGrid split(DecodedText text, ImportContext context) {
        Separator declared = declared(text);
        Separator separator =
                context.options().separator() != null ? context.options().separator() : declared;
        return separator != null
                ? DelimitedGrid.of(text, separator, declared == null ? 1 : 2, context)
                : new SeparatorSearch(text, context).detect();
    }

    private static @Nullable Separator declared(DecodedText text) {
        Matcher declaration = DECLARATION.matcher(text.beginning());
        return declaration.lookingAt()
                ? Stream.of(Separator.values())
                        .filter(separator ->
                                separator.symbol() == declaration.group(1).charAt(0))
                        .findFirst()
                        .orElseThrow()
                : null;
    }

    private DelimitedGrid detect() {
        Reading lines = read(null);
        if (lines != null && isListOfNumbers(lines.rows()) && !asksForLaterColumn()) {
            return lines.grid();
        }
        List<Reading> readings = bestReadings();
        if (readings.stream().noneMatch(reading -> reading.hasSoundHeader() || hasPositionColumn(reading))) {
            Reading spaces = readBetweenSpaces();
            if (spaces != null && (readings.isEmpty() || spaces.hasSoundHeader())) {
                return spaces.grid();
            }
        }
        if (readings.size() > 1) {
            List<String> names = readings.stream()
                    .map(reading -> String.valueOf(reading.grid().separator()))
                    .toList();
            throw Cause.SEPARATOR_NEEDED
                    .notice("The file makes a table when split at any of " + Listing.of(names) + ".")
                    .about("separator", "Say which: separator=" + String.join(" or separator=", names) + ".")
                    .refusal();
        }
        if (!readings.isEmpty()) {
            return readings.get(0).grid();
        }
        // A broken quote must be reported, not hidden by reading each line as one cell.
        if (unsplittable != null && (lines == null || !lines.hasNumbers())) {
            throw unsplittable;
        }
        return grid(null);
    }

    private boolean asksForLaterColumn() {
        return context.options().columns().stream().anyMatch(LATER_COLUMN.asMatchPredicate());
    }

    private List<Reading> bestReadings() {
        List<Reading> readings = new ArrayList<>();
        for (Separator separator : EnumSet.complementOf(EnumSet.of(Separator.SPACE))) {
            Reading reading = text.mayContain(String.valueOf(separator.symbol())) ? read(separator) : null;
            if (reading != null && (reading.splitsMostRows() || hasPositionColumn(reading))) {
                readings.add(reading);
            }
        }
        for (Predicate<Reading> merit : List.<Predicate<Reading>>of(
                this::hasPositionColumn,
                Reading::hasSoundHeader,
                Reading::hasNumbers,
                Reading::leavesNoSeparatorInText)) {
            if (readings.stream().anyMatch(merit)) {
                readings.removeIf(merit.negate());
            }
        }
        return readings;
    }

    private boolean hasPositionColumn(Reading reading) {
        String wanted = context.options().positionColumn();
        return wanted != null
                && reading.header().names().size() > 1
                && reading.header().hasName(wanted);
    }

    /** Null unless spaces make an even table with numbers in it. */
    private @Nullable Reading readBetweenSpaces() {
        try {
            Reading reading = sample(Separator.SPACE);
            return reading != null && reading.splitsMostRows() && reading.isEven() && reading.hasNumbers()
                    ? reading
                    : null;
        } catch (TableException | LimitExceededException noTable) {
            // Prose has more words in a line than a table may have columns. Any other limit ends the import.
            if (noTable instanceof LimitExceededException limit && limit.limit() != Limit.MAX_TABLE_COLUMNS) {
                throw noTable;
            }
            return null;
        }
    }

    private DelimitedGrid grid(@Nullable Separator separator) {
        return DelimitedGrid.of(text, separator, 1, context);
    }

    /** Null where the quotes make no sense under this separator. */
    private @Nullable Reading read(@Nullable Separator separator) {
        try {
            return sample(separator);
        } catch (TableException brokenQuotes) {
            unsplittable = brokenQuotes;
            return null;
        }
    }

    private @Nullable Reading sample(@Nullable Separator separator) {
        DelimitedGrid grid = grid(separator);
        List<TableRow> rows = grid.sample(context);
        return rows.isEmpty()
                ? null
                : new Reading(grid, rows, new HeaderSearch(rows, context.options(), separator, doubt -> {}).find());
    }

    /** Lines such as {@code 0,5} are single numbers, unless a header above them is split too. */
    private static boolean isListOfNumbers(List<TableRow> lines) {
        int first = IntStream.range(0, lines.size())
                .filter(i -> isOneNumber(lines.get(i)))
                .findFirst()
                .orElse(-1);
        if (first < 0 || (first > 0 && hasSeparator(lines.get(first - 1).cell(0)))) {
            return false;
        }
        long numbers = lines.stream()
                .filter(line -> isOneNumber(line) || line.cell(0).isMissing())
                .count();
        return 2 * numbers >= lines.size() - first;
    }

    private static boolean isOneNumber(TableRow line) {
        return line.hasNumber()
                && !DecimalMark.fitting(line.cell(0).numberText()).isEmpty();
    }

    private static boolean hasSeparator(TableCell cell) {
        return cell.text().chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
    }
}
