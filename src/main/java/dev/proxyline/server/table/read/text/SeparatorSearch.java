package dev.proxyline.server.table.read.text;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.HeaderSearch;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a text file is split into cells. An option or a {@code sep=} line settles it. Otherwise each separator is
 * tried on the first rows, and the readings that make a poorer table drop out; if two are left, the file is refused.
 * Spaces stand inside so many values that they count only where nothing else makes a table.
 */
final class SeparatorSearch {

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*(?:\\R|$)");

    private static final Pattern LATER_COLUMN = Pattern.compile("(?:.*\\.\\.)?#(?:[2-9]|\\d\\d+)");

    /** The first rows under one separator, those of them that lie below the header, and what was found in searching for that. */
    private record Reading(
            DelimitedGrid grid, List<TableRow> rows, Header header, List<TableRow> data, List<Notice> notices) {

        Table accept() {
            notices.forEach(grid.context()::report);
            return new Table(grid.origin(), grid, rows, header);
        }

        boolean splitsMostRows() {
            return 2 * rows.stream().filter(row -> row.cells().size() > 1).count() >= rows.size();
        }

        boolean hasSoundHeader() {
            List<String> names = header.names();
            boolean areWords = names.stream().map(TableCell::of).noneMatch(TableCell::looksNumeric);
            boolean coverTheData = data.stream().allMatch(row -> row.extent() <= names.size());
            return header.row() > 0 && names.size() > 1 && areWords && coverTheData;
        }

        /** Whether nine rows in ten are as wide as the header. */
        boolean isEven() {
            Stream<TableRow> even = data.stream().filter(row -> row.cells().size() == header.width());
            return header.names().size() > 1 && 10 * even.count() >= 9L * data.size();
        }

        boolean hasNumbers() {
            return data.stream().anyMatch(TableRow::hasNumber);
        }

        boolean leavesNoSeparatorInText() {
            Stream<TableCell> cells = data.stream().flatMap(row -> row.cells().stream());
            return cells.noneMatch(cell -> !cell.looksNumeric() && hasSeparator(cell));
        }
    }

    private final DecodedText text;
    private final ImportContext context;
    private @Nullable TableException unsplittable;

    private SeparatorSearch(DecodedText text, ImportContext context) {
        this.text = text;
        this.context = context;
    }

    static Table split(DecodedText text, ImportContext context) {
        Separator declared = declared(text);
        Separator given = context.options().separator();
        if (given == null && declared == null) {
            return new SeparatorSearch(text, context).detect();
        }
        DelimitedGrid grid =
                DelimitedGrid.of(text, given != null ? given : declared, declared == null ? 1 : 2, context);
        return Table.of(grid.origin(), grid, context);
    }

    private static @Nullable Separator declared(DecodedText text) {
        Matcher declaration = DECLARATION.matcher(text.beginning());
        char symbol = declaration.lookingAt() ? declaration.group(1).charAt(0) : 0;
        return Stream.of(Separator.values())
                .filter(separator -> separator.symbol() == symbol)
                .findFirst()
                .orElse(null);
    }

    private Table detect() {
        Reading lines = read(null);
        boolean asksForLaterColumn = context.options().columns().stream().anyMatch(LATER_COLUMN.asMatchPredicate());
        if (lines != null && isListOfNumbers(lines.rows()) && !asksForLaterColumn) {
            return lines.accept();
        }
        List<Reading> readings = bestReadings();
        if (readings.stream().noneMatch(reading -> reading.hasSoundHeader() || hasPositions(reading))) {
            Reading spaces = readBetweenSpaces();
            if (spaces != null && (readings.isEmpty() || spaces.hasSoundHeader())) {
                return spaces.accept();
            }
        }
        if (readings.size() > 1) {
            List<String> names =
                    readings.stream().map(tied -> "" + tied.grid().separator()).toList();
            String finding = "The file makes a table when split at any of " + Listing.of(names) + ".";
            String advice = "Say which: separator=" + String.join(" or separator=", names) + ".";
            throw Cause.SEPARATOR_NEEDED.refusal(finding, "separator", advice);
        }
        if (!readings.isEmpty()) {
            return readings.get(0).accept();
        }
        // A broken quote must be reported, not hidden by reading each line as one cell.
        if (unsplittable != null && (lines == null || !lines.hasNumbers())) {
            throw unsplittable;
        }
        DelimitedGrid whole = DelimitedGrid.of(text, null, 1, context);
        return Table.of(whole.origin(), whole, context);
    }

    private List<Reading> bestReadings() {
        List<Reading> readings = new ArrayList<>();
        for (Separator separator : EnumSet.complementOf(EnumSet.of(Separator.SPACE))) {
            Reading reading = text.contains(separator.symbol()) ? read(separator) : null;
            if (reading != null && (reading.splitsMostRows() || hasPositions(reading))) {
                readings.add(reading);
            }
        }
        List<Predicate<Reading>> merits = List.of(
                this::hasPositions,
                Reading::hasSoundHeader,
                Reading::isEven,
                Reading::hasNumbers,
                Reading::leavesNoSeparatorInText,
                reading -> reading.header().row() == 1 && reading.hasSoundHeader());
        for (Predicate<Reading> merit : merits) {
            if (readings.stream().anyMatch(merit)) {
                readings.removeIf(merit.negate());
            }
        }
        return readings;
    }

    private boolean hasPositions(Reading reading) {
        String wanted = context.options().leadColumn();
        Header header = reading.header();
        return wanted != null && header.names().size() > 1 && new ColumnRuns(header).names(wanted);
    }

    /** Null unless spaces make an even table with numbers in it. */
    private @Nullable Reading readBetweenSpaces() {
        try {
            Reading spaces = sample(Separator.SPACE);
            return spaces != null && spaces.splitsMostRows() && spaces.isEven() && spaces.hasNumbers() ? spaces : null;
        } catch (TableException | LimitExceededException noTable) {
            // Prose has more words in a line than a table may have columns. Any other limit ends the import.
            if (noTable instanceof LimitExceededException limit && limit.limit() != Limit.MAX_TABLE_COLUMNS) {
                throw noTable;
            }
            return null;
        }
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
        DelimitedGrid grid = DelimitedGrid.of(text, separator, 1, context);
        List<TableRow> rows = grid.sample(context);
        if (rows.isEmpty()) {
            return null;
        }
        List<Notice> notices = new ArrayList<>();
        Header header = new HeaderSearch(rows, context.options(), separator, notices::add).find();
        return new Reading(
                grid, rows, header, rows.stream().filter(header::precedes).toList(), notices);
    }

    /** Lines such as {@code 0,5} are single numbers, unless a header above them is split too. */
    private static boolean isListOfNumbers(List<TableRow> lines) {
        List<TableCell> cells = TableRow.column(lines, 0).toList();
        int first = (int) cells.stream().takeWhile(cell -> !isOneNumber(cell)).count();
        if (first == cells.size() || (first > 0 && hasSeparator(cells.get(first - 1)))) {
            return false;
        }
        Stream<TableCell> values = cells.stream().filter(cell -> isOneNumber(cell) || cell.isMissing());
        return 2 * values.count() >= cells.size() - first;
    }

    private static boolean isOneNumber(TableCell cell) {
        return cell.looksNumeric() && !DecimalMark.fitting(cell.numberText()).isEmpty();
    }

    private static boolean hasSeparator(TableCell cell) {
        return cell.text().chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
    }
}
