package dev.proxyline.server.table.read.zip;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.MergedCells;
import dev.proxyline.server.table.grid.RowBuilder;
import dev.proxyline.server.table.grid.Sheets;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet. All its sheets are in one part, where a cell or a row may stand for many alike. */
public record OdsBook(Archive archive, ImportContext context) {

    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    /** The depth of a sheet: document, body, spreadsheet, table. */
    private static final int SHEET_DEPTH = 4;

    /** The types whose value is not in the attribute {@code value}, but in one such as {@code date-value}. */
    private static final Set<String> TYPES_WITH_OWN_ATTRIBUTE = Set.of("date", "time", "string", "boolean");

    private static final int MAX_INDEX = 1_000_000_000;
    private static final int MAX_SPACES = 1000;

    public static boolean recognises(Archive archive) {
        return (archive.has(CONTENT) || archive.has("encrypted-package"))
                && (archive.has("mimetype") || archive.has(MANIFEST));
    }

    public static Table read(Archive archive, ImportContext context) {
        context.budget().hold(2L * XmlPart.MAX_STRETCH);
        OdsBook book = new OdsBook(archive, context);
        Sheets sheets = book.sheets();
        return sheets.read(context, index -> {
            List<String> names = sheets.names();
            Origin origin = new Origin(Origin.Format.ODS, names, names.get(index), null, null);
            return Table.of(origin, book.grid(index), context);
        });
    }

    private Sheets sheets() {
        List<String> names = new ArrayList<>();
        List<String> visible = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        try (XmlPart xml = archive.xml(CONTENT)) {
            String style = "";
            while (xml.nextInside(1)) {
                if (xml.is("style")) {
                    style = xml.keep("name");
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (isSheet(xml)) {
                    names.add(xml.keep("name"));
                    if (!hiddenStyles.contains(xml.attribute("style-name"))) {
                        visible.add(names.get(names.size() - 1));
                    }
                    xml.skip();
                }
            }
        } catch (TableException unreadable) {
            throw isEncrypted() ? Cause.PASSWORD.refusal("The file has a password. Save it without one.") : unreadable;
        }
        if (names.isEmpty()) {
            throw Cause.NO_TABLE.refusal("The OpenDocument file has no sheet. Send a spreadsheet, or CSV.");
        }
        return new Sheets(names, visible);
    }

    private boolean isEncrypted() {
        return archive.has(MANIFEST)
                && new String(archive.content(MANIFEST), StandardCharsets.UTF_8).contains("encryption-data");
    }

    private static boolean isSheet(XmlPart xml) {
        return xml.depth() == SHEET_DEPTH && xml.is("table");
    }

    private Grid grid(int sheet) {
        return new Grid() {
            @Override
            public void scan(Predicate<TableRow> visitor) {
                inSheet(sheet, xml -> scanRows(xml, visitor));
            }

            @Override
            public BitSet hiddenColumns() {
                BitSet hidden = new BitSet();
                inSheet(sheet, xml -> findHiddenColumns(xml, hidden));
                return hidden;
            }
        };
    }

    private void findHiddenColumns(XmlPart xml, BitSet hidden) {
        int most = context.limits().maxColumns();
        for (int column = 0; column < most && xml.nextInside(SHEET_DEPTH) && !xml.is("table-row"); ) {
            if (xml.is("table-column")) {
                int end = Math.min(most, advance(xml, column, "number-columns-repeated"));
                hidden.set(column, end, isHidden(xml));
                column = end;
            }
        }
    }

    private static boolean isHidden(XmlPart xml) {
        return xml.attribute("visibility").matches("collapse|filter");
    }

    private void inSheet(int sheet, Consumer<XmlPart> action) {
        try (XmlPart xml = archive.xml(CONTENT)) {
            for (int index = 0; index <= sheet && xml.nextInside(1); ) {
                if (isSheet(xml) && index++ == sheet) {
                    action.accept(xml);
                }
            }
        }
    }

    private void scanRows(XmlPart xml, Predicate<TableRow> visitor) {
        int number = 1;
        MergedCells merged = new MergedCells(context.budget());
        while (xml.nextInside(SHEET_DEPTH)) {
            if (xml.is("table-row")) {
                int end = advance(xml, number, "number-rows-repeated");
                TableRow row = row(xml, number, merged);
                long steps =
                        row.texts().mapToLong(text -> 1 + text.length() / 16).sum();
                for (int copy = number; copy < end && row.extent() > 0; copy++) {
                    context.budget().spend(steps);
                    if (!visitor.test(merged.mark(new TableRow(copy, row.cells(), row.hidden())))) {
                        return;
                    }
                }
                number = end;
            } else if (xml.is("shapes")) {
                xml.skip();
            }
        }
    }

    private static int advance(XmlPart xml, int index, String repeats) {
        int next = index + Math.max(1, xml.count(repeats, 1));
        if (next > MAX_INDEX) {
            throw xml.damaged("has a cell outside the sheet");
        }
        return next;
    }

    private TableRow row(XmlPart xml, int number, MergedCells merged) {
        boolean hidden = isHidden(xml);
        RowBuilder row = new RowBuilder(number, context);
        int column = 0;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.is("table-cell") || xml.is("covered-table-cell")) {
                int end = advance(xml, column, "number-columns-repeated");
                int lastRow = advance(xml, number, "number-rows-spanned") - 1;
                TableCell cell = cell(xml);
                for (int copy = column; copy < end && !cell.isEmpty(); copy++) {
                    row.put(copy, cell);
                    if (lastRow > number) {
                        merged.span(copy, lastRow);
                    }
                }
                column = end;
            }
        }
        return row.build(hidden);
    }

    /** What a cell stores goes before the text that it shows, which its format may have rounded or replaced. */
    private static TableCell cell(XmlPart xml) {
        String type = xml.attribute("value-type");
        String holder = TYPES_WITH_OWN_ATTRIBUTE.contains(type) ? type + "-value" : "value";
        String stored = xml.attribute(holder).strip();
        String formula = xml.attribute("formula");
        String text = paragraphs(xml);
        TableCell shown = TableCell.of(text == null ? stored : text);
        // A formula's error is the exception: it is stored as the number 0, and only shown as an error.
        if (shown.isError() || (stored.isEmpty() && !type.isEmpty())) {
            return shown;
        }
        return switch (type) {
            case "float", "percentage", "currency" -> NumberFormats.number(stored);
            case "string" -> TableCell.of(stored);
            case "boolean" -> TableCell.of(stored.equalsIgnoreCase("true") || stored.equals("1") ? "TRUE" : "FALSE");
            case "time" -> time(stored, shown);
            case "date" -> NumberFormats.isoDate(stored);
            // A formula that yields an empty text has an empty paragraph. One that was never calculated has none.
            case "" -> text == null && !formula.isEmpty() ? new TableCell(formula, TableCell.Form.FORMULA) : shown;
            default -> shown;
        };
    }

    private static TableCell time(String stored, TableCell shown) {
        try {
            return NumberFormats.time(Duration.parse(stored));
        } catch (DateTimeParseException noDuration) {
            return shown;
        }
    }

    /** The text that a cell shows, without its comment and its drawings; null if it has no paragraph. */
    private static @Nullable String paragraphs(XmlPart xml) {
        StringBuilder text = null;
        for (int cell = xml.depth(); xml.nextChild(cell, "p"); ) {
            text = text == null ? new StringBuilder() : text;
            xml.append(text, text.isEmpty() ? "" : "\n");
            while (xml.nextInside(cell + 1, text)) {
                switch (xml.name()) {
                    case "s" -> xml.append(text, " ".repeat(Math.min(MAX_SPACES, xml.count("c", 1))));
                    case "tab" -> xml.append(text, "\t");
                    case "line-break" -> xml.append(text, "\n");
                    case "annotation", "ruby-text" -> xml.skip();
                    default -> {}
                }
            }
        }
        return text == null ? null : text.toString();
    }
}
