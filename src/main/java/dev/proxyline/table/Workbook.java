package dev.proxyline.table;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Excerpt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file, with its cells as the sheet shows them in full. */
final class Workbook implements AutoCloseable {

    /** Spreadsheets show 15 digits; the 16th and 17th that they store are noise from the binary form. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("[yYdD]");

    private final ReadableWorkbook book;
    private final List<Sheet> sheets;
    private final long stepsPerCell;
    private final int maxColumns;
    private final Budget budget;

    private Workbook(ReadableWorkbook book, long stepsPerCell, int maxColumns, Budget budget) {
        this.book = book;
        this.stepsPerCell = stepsPerCell;
        this.maxColumns = maxColumns;
        this.budget = budget;
        sheets = book.getSheets().filter(sheet -> sheet.getName() != null).toList();
    }

    static boolean isWorkbook(byte[] file) {
        return file.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(file) || ReadableWorkbook.isOLE2Header(file));
    }

    static Workbook open(byte[] file, TableLimits limits, Budget budget) {
        if (ReadableWorkbook.isOLE2Header(file)) {
            throw new TableException(
                    "The file is an old .xls workbook, or has a password. Save it as plain xlsx or CSV.");
        }
        WorkbookSurvey survey = WorkbookSurvey.of(file, limits, budget);
        budget.hold(2L * file.length);
        ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
        ReadableWorkbook book = guarded(() -> new ReadableWorkbook(new ByteArrayInputStream(file), options));
        return new Workbook(book, survey.stepsPerCell(), limits.maxColumns(), budget);
    }

    /** The reader meets a damaged file with all kinds of exceptions. */
    @SuppressWarnings("UnusedException")
    static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception damaged) {
            throw damaged();
        }
    }

    static TableException damaged() {
        return new TableException(
                "The file is a zip archive, but not a sound xlsx workbook. Unpack it, or save it again as xlsx or CSV.");
    }

    List<String> sheets() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    /** The sheet of this name or number; for null, the first that is not hidden. */
    String sheetNamed(@Nullable String wanted) {
        if (wanted == null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .findFirst()
                    .orElseThrow(() ->
                            new TableException("The workbook has no visible sheet. Name one with sheet.", "sheet"))
                    .getName();
        }
        List<String> names = sheets();
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, names.size())
                        .filter(i -> wanted.strip().equals(String.valueOf(i + 1)))
                        .mapToObj(names::get)
                        .findFirst())
                .orElseThrow(() -> new TableException(
                        "There is no sheet " + Excerpt.quote(wanted) + ". The sheets are " + Listing.of(names) + ".",
                        "sheet"));
    }

    Grid grid(String name) {
        Sheet sheet = sheets.get(sheets().indexOf(name));
        return visitor -> scan(sheet, visitor);
    }

    private void scan(Sheet sheet, Predicate<Row> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            int number = 0;
            while (guarded(rows::hasNext)) {
                org.dhatim.fastexcel.reader.Row stored = rows.next();
                budget.spend(1 + stored.getCellCount() + stored.getPhysicalCellCount() * stepsPerCell);
                // Row numbers are optional in the file.
                number = Math.max(number + 1, stored.getRowNum());
                List<Cell> cells = new ArrayList<>(stored.getCellCount());
                stored.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : guarded(() -> shown(cell))));
                Row row = new Row(number, cells);
                DelimitedGrid.checkWidth(row, maxColumns);
                if (row.extent() > 0 && !visitor.test(new Row(number, List.copyOf(cells.subList(0, row.extent()))))) {
                    return;
                }
            }
        }
    }

    private static Cell shown(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof Boolean truth) {
            return Cell.of(truth.toString().toUpperCase(Locale.ROOT));
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean blank = cell.getRawValue() == null
                    || (cell.getValue() == null && cell.getRawValue().isEmpty());
            // A formula that was never calculated is not a missing value.
            return blank
                    ? Cell.of(cell.getFormula() == null ? "" : "=" + cell.getFormula())
                    : Cell.of(cell.getRawValue());
        }
        BigDecimal rounded = number.round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) rounded.scale()) > 40) {
            return new Cell(rounded.toString(), true);
        }
        if (isDate(cell.getDataFormatString()) && rounded.precision() - rounded.scale() < 8) {
            LocalDateTime date = cell.asDate();
            return Cell.of(
                    date.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? date.toLocalDate().toString()
                            : date.toString());
        }
        return new Cell(rounded.toPlainString(), true);
    }

    private static boolean isDate(@Nullable String format) {
        return format != null
                && format.length() < 256
                && DATE_CODES
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }

    @Override
    public void close() {
        try {
            book.close();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }
}
