package dev.proxyline.table;

import dev.proxyline.model.Budget;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a text file is split into cells. An option or a {@code sep=} line settles it. Otherwise each separator is
 * tried on the first rows, and the readings that make a poorer table drop out; if two are left, the file is refused.
 */
final class Separators {

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*(?:\\R|$)");

    /** The first rows under one separator. */
    private record Reading(DelimitedGrid grid, List<Row> rows, Header header) {

        List<Row> data() {
            return rows.stream().filter(header::precedes).toList();
        }

        boolean splitsMostRows() {
            return 2 * rows.stream().filter(row -> row.cells().size() > 1).count() >= rows.size();
        }

        boolean hasSoundHeader() {
            return header.names().size() > 1
                    && header.names().stream().noneMatch(name -> Cell.of(name).looksNumeric())
                    && data().stream()
                            .allMatch(row -> row.extent() <= header.names().size());
        }

        boolean hasNumbers() {
            return data().stream().anyMatch(Row::hasNumber);
        }

        boolean leavesNoSeparatorInText() {
            return data().stream()
                    .flatMap(row -> row.cells().stream())
                    .noneMatch(cell -> !cell.looksNumeric() && hasSeparator(cell));
        }
    }

    private final Text text;
    private final @Nullable String positionColumn;
    private final int maxColumns;
    private final Budget budget;
    private @Nullable TableException unsplittable;

    private Separators(Text text, @Nullable String positionColumn, int maxColumns, Budget budget) {
        this.text = text;
        this.positionColumn = positionColumn;
        this.maxColumns = maxColumns;
        this.budget = budget;
    }

    static DelimitedGrid split(Text text, ImportOptions options, int maxColumns, Budget budget) {
        Separator declared = declared(text);
        Separator separator = options.separator() != null ? options.separator() : declared;
        return separator != null
                ? new DelimitedGrid(text, separator, declared == null ? 1 : 2, maxColumns, budget)
                : new Separators(text, options.positionColumn(), maxColumns, budget).detect();
    }

    private static @Nullable Separator declared(Text text) {
        char[] start = new char[4096];
        try (BufferedReader reader = new BufferedReader(text.reader())) {
            Matcher declaration = DECLARATION.matcher(new String(start, 0, Math.max(0, reader.read(start))));
            if (declaration.lookingAt()) {
                for (Separator separator : Separator.values()) {
                    if (separator.symbol() == declaration.group(1).charAt(0)) {
                        return separator;
                    }
                }
            }
            return null;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private DelimitedGrid detect() {
        Reading lines = read(null);
        if (lines != null && isListOfNumbers(lines.rows())) {
            return lines.grid();
        }
        Predicate<Reading> hasPositionColumn = reading -> positionColumn != null
                && reading.header().names().size() > 1
                && reading.header().has(positionColumn);
        List<Reading> readings = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            Reading reading = read(separator);
            if (reading != null && (reading.splitsMostRows() || hasPositionColumn.test(reading))) {
                readings.add(reading);
            }
        }
        for (Predicate<Reading> merit : List.of(
                hasPositionColumn, Reading::hasSoundHeader, Reading::hasNumbers, Reading::leavesNoSeparatorInText)) {
            if (readings.stream().anyMatch(merit)) {
                readings.removeIf(merit.negate());
            }
        }
        if (readings.size() > 1) {
            throw new TableException(
                    "The file makes a table under more than one separator. Say which: "
                            + readings.stream()
                                    .map(reading ->
                                            "separator=" + reading.grid().separator())
                                    .collect(Collectors.joining(" or "))
                            + ".",
                    "separator");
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

    private DelimitedGrid grid(@Nullable Separator separator) {
        return new DelimitedGrid(text, separator, 1, maxColumns, budget);
    }

    /** Null where the quotes make no sense under this separator. */
    private @Nullable Reading read(@Nullable Separator separator) {
        DelimitedGrid grid = grid(separator);
        try {
            List<Row> rows = grid.sample(budget);
            return rows.isEmpty() ? null : new Reading(grid, rows, Header.find(rows, positionColumn));
        } catch (TableException brokenQuotes) {
            unsplittable = brokenQuotes;
            return null;
        }
    }

    /** Lines such as {@code 0,5} are single numbers, unless a header above them is split too. */
    private static boolean isListOfNumbers(List<Row> lines) {
        int first = IntStream.range(0, lines.size())
                .filter(i -> isOneNumber(lines.get(i)))
                .findFirst()
                .orElse(-1);
        if (first < 0 || (first > 0 && hasSeparator(lines.get(first - 1).cell(0)))) {
            return false;
        }
        return 2
                        * lines.stream()
                                .filter(line ->
                                        isOneNumber(line) || line.cell(0).isMissing())
                                .count()
                >= lines.size() - first;
    }

    private static boolean isOneNumber(Row line) {
        return line.hasNumber() && !DecimalMark.fitting(line.cell(0).text()).isEmpty();
    }

    private static boolean hasSeparator(Cell cell) {
        return cell.text().chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
    }
}
