package dev.proxyline.table;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Excerpt;
import java.util.ArrayList;
import java.util.List;

/** Reads positions, names and weights from a file, whose kind it recognises by content. */
public final class TableImport {

    /** With fewer garbled names than one in this many, the file was damaged before, and no encoding would mend it. */
    private static final int GARBLED_SHARE = 50;

    private final ImportOptions options;
    private final TableLimits limits;
    private final Budget budget;
    private final List<String> notices = new ArrayList<>();

    private TableImport(ImportOptions options, TableLimits limits, Budget budget) {
        this.options = options;
        this.limits = limits;
        this.budget = budget;
    }

    /**
     * Imports a file.
     *
     * @throws TableException if it cannot be read, or can be read in two ways
     * @throws dev.proxyline.model.LimitExceededException if it is too large
     */
    public static ImportedTable read(byte[] file, ImportOptions options, TableLimits limits, Budget budget) {
        TableImport reading = new TableImport(options, limits, budget);
        return Workbook.isWorkbook(file) ? reading.workbook(file) : reading.text(file);
    }

    private ImportedTable workbook(byte[] file) {
        Workbook workbook = Workbook.open(file, limits, budget);
        try (workbook) {
            String sheet = workbook.sheetNamed(options.sheet());
            if (options.sheet() == null && workbook.sheets().size() > 1) {
                notices.add("The sheet " + Excerpt.quote(sheet) + " was read. Pick another with sheet.");
            }
            Grid grid = workbook.grid(sheet);
            List<Row> sample = grid.sample(budget);
            return extract(grid, sample, header(sample), workbook.sheets());
        } catch (TableException unreadable) {
            throw unreadable.withSheets(workbook.sheets());
        }
    }

    private ImportedTable text(byte[] file) {
        if (options.sheet() != null) {
            throw new TableException("The file is text and has no sheets. Leave out sheet.", "sheet");
        }
        Text text = Text.decode(file, options.encoding());
        DelimitedGrid grid = Separators.split(text, options, limits.maxColumns(), budget);
        List<Row> sample = grid.sample(budget);
        Header header = header(sample);
        if (grid.separator() == null) {
            noteHowLinesWereRead(sample);
        }
        if (text.isAssumed()) {
            notices.add("The file is not UTF-8 and was read as Windows-1252. If names look wrong, set encoding.");
            checkAssumedEncoding(grid, header);
        }
        return extract(grid, sample, header, List.of());
    }

    private void noteHowLinesWereRead(List<Row> lines) {
        if (lines.size() == 1) {
            notices.add("The file is a single line, and was read as one number. Put each number on its own line."
                    + " With curl, use --data-binary, as -d drops line ends.");
        } else if (options.decimalMark() == null
                && lines.stream()
                        .anyMatch(
                                line -> line.hasNumber() && line.cell(0).text().contains(","))) {
            notices.add("Each line was read as one number, commas included. For columns, add a header row.");
        }
    }

    private Header header(List<Row> sample) {
        if (sample.isEmpty()) {
            throw new TableException("There is nothing to read: the file or sheet is empty.");
        }
        Header header = Header.find(sample, options.positionColumn());
        if (sample.get(0).number() < header.row()) {
            notices.add("Row " + header.row() + " was taken as the header, and what stands above it as a title.");
        } else if (options.positionColumn() == null
                && header.names().size() == 1
                && header.names().get(0).chars().anyMatch(Character::isDigit)) {
            notices.add("Row " + header.row() + ", "
                    + Excerpt.quote(header.names().get(0)) + ", was taken as the column's name.");
        }
        return header;
    }

    private ImportedTable extract(Grid grid, List<Row> sample, Header header, List<String> sheets) {
        try {
            return new Extraction(grid, header, options, limits, budget)
                    .run(suggestsDecimalCommas(grid, sample), sheets, notices);
        } catch (TableException unreadable) {
            throw unreadable.withColumns(header.names());
        }
    }

    /** Spreadsheets write semicolons where the comma is the decimal mark. */
    private static boolean suggestsDecimalCommas(Grid grid, List<Row> sample) {
        boolean semicolons = grid instanceof DelimitedGrid text && text.separator() == Separator.SEMICOLON;
        return shows(sample, DecimalMark.COMMA) || (semicolons && !shows(sample, DecimalMark.POINT));
    }

    private static boolean shows(List<Row> sample, DecimalMark mark) {
        return sample.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        cell.looksNumeric() && DecimalMark.fitting(cell.text()).equals(List.of(mark)));
    }

    /** Numbers read alike in every legacy encoding, so only the text that is passed on has to look right. */
    private void checkAssumedEncoding(Grid grid, Header header) {
        String wanted = options.nameColumn();
        List<Cell> garbled = new ArrayList<>(
                header.names().stream().map(Cell::of).filter(Text::looksGarbled).toList());
        if (garbled.isEmpty() && wanted != null && header.has(wanted)) {
            int column = header.indexOf(wanted, "nameColumn");
            int[] surplus = {0};
            grid.scan(row -> {
                boolean bad = Text.looksGarbled(row.cell(column));
                surplus[0] += bad ? GARBLED_SHARE - 1 : -1;
                if (bad && garbled.isEmpty()) {
                    garbled.add(row.cell(column));
                }
                return true;
            });
            if (surplus[0] < 0) {
                return;
            }
        }
        if (!garbled.isEmpty()) {
            throw new TableException(
                    "The file is not UTF-8, and as Windows-1252 it has text like "
                            + Excerpt.quote(garbled.get(0).text())
                            + ". If that is right, set encoding=windows-1252. Otherwise name its encoding, as in"
                            + " encoding=windows-1250, or save it as UTF-8.",
                    "encoding");
        }
    }
}
