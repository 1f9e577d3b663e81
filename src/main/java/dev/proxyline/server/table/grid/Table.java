package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.Separator;
import java.util.List;
import java.util.Objects;

/**
 * What a reader makes of a file.
 *
 * @param sample the first rows of the grid, with the header if it is one of them
 */
public record Table(Origin origin, Grid grid, List<TableRow> sample, Header header) {

    /** A grid among whose rows the header is to be found. */
    public static Table of(Origin origin, Grid grid, ImportContext context) {
        List<TableRow> sample = sampleOf(grid, context);
        Header header = new HeaderSearch(sample, context.options(), origin.separator(), context::report).find();
        return new Table(origin, grid, sample, header);
    }

    /** A grid of data alone, from a format that names its columns elsewhere. */
    public static Table named(Origin origin, Grid grid, List<String> names, ImportContext context) {
        ImportOptions options = context.options();
        if (options.headerRow() != null && options.headerRow() > 0) {
            throw Notice.notApplicable("headerRow", "The file has no header.").refusal();
        }
        List<String> clean = names.stream().map(Header::clean).toList();
        int firstRow = Objects.requireNonNullElse(options.firstRow(), 1);
        Header header = new Header(0, firstRow, clean, clean.size(), Math.max(1, clean.size()));
        return new Table(origin, grid, sampleOf(grid, context), header);
    }

    /** The rows of the sample that lie below the header. */
    public List<TableRow> firstRows() {
        return sample.stream().filter(header::precedes).toList();
    }

    private static List<TableRow> sampleOf(Grid grid, ImportContext context) {
        List<TableRow> sample = grid.sample(context);
        if (!sample.isEmpty()) {
            return sample;
        }
        ImportOptions options = context.options();
        if (options.topRow() > 1) {
            String parameter = Objects.equals(options.headerRow(), 0) ? "firstRow" : "headerRow";
            throw Cause.NO_SUCH_ROW.refusal("There is nothing from row " + options.topRow() + " on.", parameter, "");
        }
        throw Cause.NO_TABLE.refusal("There is nothing to read: the file or sheet is empty.");
    }

    /** Whether the file suggests decimal commas. Spreadsheets write semicolons where the comma is the decimal mark. */
    public boolean suggestsDecimalCommas() {
        return shows(DecimalMark.COMMA) || (origin.separator() == Separator.SEMICOLON && !shows(DecimalMark.POINT));
    }

    private boolean shows(DecimalMark mark) {
        return sample.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.text().length() > 1
                        && !cell.isWholeNumber()
                        && cell.looksNumeric()
                        && DecimalMark.fitting(cell.numberText()).equals(List.of(mark)));
    }
}
