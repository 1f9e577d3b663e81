package dev.proxyline.server.table.read.zip;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.MergedCells;
import dev.proxyline.server.table.grid.RowBuilder;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows of one xlsx sheet, with the values that were saved; no formula is worked out.
 *
 * @param awaitsCalculation whether the workbook says that it was saved without calculating, as those written by scripts do
 * @param spans the merged cells of several rows, by their first row
 */
record XlsxSheet(
        Archive archive,
        String part,
        List<TableCell> strings,
        NumberFormats formats,
        boolean awaitsCalculation,
        Map<Integer, List<Span>> spans,
        ImportContext context)
        implements Grid {

    /** A merged cell, by its first column and its last row. */
    record Span(int column, int lastRow) {}

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})");

    private static final int MAX_SHEET_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A sheet lists its merged cells after its rows. That takes a pass of its own, which most sheets are spared. */
    static Map<Integer, List<Span>> spansIn(Archive archive, String part, Budget budget) {
        Map<Integer, List<Span>> spans = new HashMap<>();
        if (archive.mentions(part, "mergeCell")) {
            try (XmlPart xml = archive.xml(part)) {
                for (boolean has = xml.nextChild(1, "mergeCells"); has && xml.nextChild(2); ) {
                    Matcher range = RANGE.matcher(xml.attribute("ref"));
                    if (range.matches() && !range.group(2).equals(range.group(3))) {
                        budget.hold(160);
                        spans.computeIfAbsent(Integer.valueOf(range.group(2)), first -> new ArrayList<>())
                                .add(new Span(lastColumnOf(range.group(1)) - 1, Integer.parseInt(range.group(3))));
                    }
                }
            }
        }
        return spans;
    }

    @Override
    public BitSet hiddenColumns() {
        BitSet hidden = new BitSet();
        try (XmlPart xml = archive.xml(part)) {
            while (xml.nextInside(1) && !xml.is("sheetData")) {
                if (xml.is("col") && xml.isTrue("hidden")) {
                    int last = Math.min(xml.count("max", 0), MAX_SHEET_COLUMNS);
                    hidden.set(Math.min(Math.max(0, xml.count("min", 0) - 1), last), last);
                }
            }
        }
        return hidden;
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        try (XmlPart xml = archive.xml(part)) {
            // An array formula stands in its first cell only, but fills all of these columns.
            BitSet arrays = new BitSet();
            MergedCells merged = new MergedCells(context.budget());
            boolean wanted = xml.nextChild(1, "sheetData");
            for (int number = 0; wanted && xml.nextChild(2, "row"); ) {
                // Row numbers are optional in the file.
                number = Math.max(number + 1, xml.count("r", 0));
                TableRow row = row(xml, number, arrays);
                for (Span span : spans.getOrDefault(number, List.of())) {
                    if (!row.cell(span.column()).isEmpty()) {
                        merged.span(span.column(), span.lastRow());
                    }
                }
                wanted = row.extent() == 0 || visitor.test(merged.mark(row));
            }
        }
    }

    private TableRow row(XmlPart xml, int number, BitSet arrays) {
        boolean hidden = xml.isTrue("hidden");
        RowBuilder row = new RowBuilder(number, context);
        for (int column = 0; xml.nextChild(3, "c"); ) {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : lastColumnOf(address);
            if (column < 1 || column > MAX_SHEET_COLUMNS) {
                throw xml.damaged("has a cell outside the sheet in row " + number);
            }
            row.put(column - 1, cell(xml, column, arrays));
        }
        return row.build(hidden);
    }

    /** The column of {@code AB12} or of the end of {@code A1:AB12}, from 1 for A. It stops counting beyond the sheet. */
    private static int lastColumnOf(String address) {
        int column = 0;
        for (int i = address.indexOf(':') + 1; i < address.length() && column <= MAX_SHEET_COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            if (letter >= 'A' && letter <= 'Z') {
                column = 26 * column + letter - 'A' + 1;
            } else if (letter != '$') {
                break;
            }
        }
        return column;
    }

    private TableCell cell(XmlPart xml, int column, BitSet arrays) {
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        String value = null;
        String formula = null;
        TableCell inline = null;
        while (xml.nextChild(4)) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "f" -> {
                    int last = xml.attribute("t").equals("array") ? lastColumnOf(xml.attribute("ref")) : 0;
                    arrays.set(column, Math.max(column, last + 1));
                    formula = xml.text();
                }
                case "is" -> inline = richText(xml);
                default -> xml.skip();
            }
        }
        if (inline != null) {
            return inline;
        }
        if (value == null || (value.isBlank() && !type.equals("str"))) {
            // A formula that was never calculated is not a missing value.
            return formula == null ? TableCell.EMPTY : new TableCell("=" + formula, TableCell.Form.FORMULA);
        }
        if (awaitsCalculation && (formula != null || arrays.get(column)) && value.equals("0") && type.matches("n?")) {
            return new TableCell("0", TableCell.Form.PLACEHOLDER);
        }
        return switch (type) {
            case "", "n" -> formats.show(value.strip(), style);
            case "s" -> shared(xml, xml.parseCount(value));
            case "str", "inlineStr", "e" -> TableCell.of(unescape(value));
            case "b" -> TableCell.of(value.strip().equals("1") || value.strip().equals("true") ? "TRUE" : "FALSE");
            case "d" -> NumberFormats.isoDate(value);
            default -> throw xml.damaged("has a cell of the unknown type " + Excerpt.quote(type));
        };
    }

    private TableCell shared(XmlPart xml, int index) {
        if (index >= strings.size()) {
            throw xml.damaged("refers to a text that the workbook lacks");
        }
        return strings.get(index);
    }

    /** The text of a string and its runs, without the phonetic guides that Japanese workbooks keep beside it. */
    static TableCell richText(XmlPart xml) {
        StringBuilder text = new StringBuilder();
        for (int string = xml.depth(); xml.nextInside(string); ) {
            if (xml.is("t")) {
                xml.append(text, xml.text());
            } else if (!xml.is("r")) {
                xml.skip();
            }
        }
        return TableCell.of(unescape(text.toString()));
    }

    /** Characters that XML cannot hold are written as {@code _x000D_}. */
    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
