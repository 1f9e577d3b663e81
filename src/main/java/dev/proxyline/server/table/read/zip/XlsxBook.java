package dev.proxyline.server.table.read.zip;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Sheets;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An xlsx workbook (ECMA-376): finds its sheets, and the strings and formats that their cells refer to. */
public final class XlsxBook {

    private static final String USUAL_PLACE = "xl/workbook.xml";
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final List<String> NO_CELLS = List.of("chartsheet", "dialogsheet");
    private static final int MOST_FOLDERS = 100;

    /** The engine that last calculated a workbook, as scripts state it: none, or that of Excel 2007. */
    private static final List<String> SCRIPTS_CALC_IDS = List.of("", "0", "124519");

    /** A link from one part to another. Its kind is the last word of its type. */
    private record Link(String kind, String target) {}

    private final Archive archive;
    private final ImportContext context;
    private final List<String> names = new ArrayList<>();
    private final List<String> usual = new ArrayList<>();
    private final List<Link> sheets = new ArrayList<>();
    private final Map<String, Link> links;
    private final NumberFormats formats;
    private final List<TableCell> strings;
    private boolean awaitsCalculation;

    /**
     * So many formulas, all saved as 0, are taken for uncalculated; with 0, none are. XlsxWriter's manual mode only says that saving does not calculate,
     * which a spreadsheet in that mode says of true results too. Other scripts say nothing of calculation, where spreadsheets always do.
     */
    private int suspectZeros = 3;

    private XlsxBook(Archive archive, ImportContext context) {
        this.archive = archive;
        this.context = context;
        String workbook = targetOf(linksFrom(""), "officeDocument").orElse(USUAL_PLACE);
        links = linksFrom(workbook);
        boolean countsFrom1904 = false;
        try (XmlPart xml = archive.xml(workbook)) {
            if (!xml.is("workbook")) {
                throw Cause.OTHER_FORMAT.refusal("The Office document is no workbook. Send the table as xlsx or CSV.");
            }
            while (xml.nextInside(1)) {
                if (xml.is("sheet") && xml.depth() == 3) {
                    addSheet(xml);
                } else if (xml.is("workbookPr") && xml.depth() == 2) {
                    countsFrom1904 = xml.isTrue("date1904");
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = xml.isTrue("fullCalcOnLoad");
                    boolean mayBeScript = xml.attribute("calcOnSave").matches("0|false")
                            && SCRIPTS_CALC_IDS.contains(xml.attribute("calcId"));
                    suspectZeros = mayBeScript ? 1 : 0;
                }
            }
        }
        formats = new NumberFormats(countsFrom1904, context.budget());
        part("styles").ifPresent(name -> {
            try (XmlPart xml = archive.xml(name)) {
                formats.read(xml);
            }
        });
        strings = part("sharedStrings").map(this::readStrings).orElse(List.of());
    }

    public static boolean recognises(Archive archive) {
        return archive.has(USUAL_PLACE) || archive.has(CONTENT_TYPES);
    }

    public static Table read(Archive archive, ImportContext context) {
        context.budget().hold(2L * XmlPart.MAX_STRETCH);
        XlsxBook book = new XlsxBook(archive, context);
        return new Sheets(book.names, book.usual).read(context, book::table);
    }

    private void addSheet(XmlPart xml) {
        String name = XlsxSheet.unescape(xml.keep("name"));
        Link link = links.getOrDefault(xml.attribute("id"), new Link("", ""));
        names.add(name);
        sheets.add(link);
        if (!NO_CELLS.contains(link.kind()) && !xml.attribute("state").matches("(?i).*hidden")) {
            usual.add(name);
        }
    }

    private Table table(int index) {
        Link link = sheets.get(index);
        if (NO_CELLS.contains(link.kind())) {
            throw Cause.SHEET_NEEDED.refusal("The sheet " + Excerpt.quote(names.get(index)) + " is a chart.");
        }
        boolean uncalculated = awaitsCalculation
                || (suspectZeros > 0
                        && archive.mentions(link.target(), "f>")
                        && zerosIn(link.target()) >= suspectZeros);
        var spans = XlsxSheet.spansIn(archive, link.target(), context.budget());
        Grid grid = new XlsxSheet(archive, link.target(), strings, formats, uncalculated, spans, context);
        return Table.of(new Origin(Origin.Format.XLSX, names, names.get(index), null, null), grid, context);
    }

    /** How many formulas of a sheet were saved as 0; none if another has a result. */
    private int zerosIn(String part) {
        try (XmlPart xml = archive.xml(part)) {
            int zeros = 0;
            boolean isFormula = false;
            while (xml.nextInside(1)) {
                isFormula = xml.is("f") || (isFormula && !xml.is("c"));
                if (isFormula && xml.is("v")) {
                    if (!xml.text().strip().matches("0?")) {
                        return 0;
                    }
                    zeros++;
                }
            }
            return zeros;
        }
    }

    private List<TableCell> readStrings(String part) {
        List<TableCell> cells = new ArrayList<>();
        try (XmlPart xml = archive.xml(part)) {
            while (xml.nextChild(1, "si")) {
                TableCell cell = XlsxSheet.richText(xml);
                context.budget().hold(80 + 2L * cell.text().length());
                cells.add(cell);
            }
        }
        return cells;
    }

    /** A part that the workbook links to, or that the archive declares, or that lies in its usual place. */
    private Optional<String> part(String kind) {
        return targetOf(links, kind)
                .or(() -> declared("spreadsheetml." + kind + "+xml"))
                .or(() -> Optional.of("xl/" + kind + ".xml"))
                .filter(archive::has);
    }

    private Optional<String> declared(String contentType) {
        if (archive.has(CONTENT_TYPES)) {
            try (XmlPart xml = archive.xml(CONTENT_TYPES)) {
                while (xml.nextChild(1)) {
                    if (xml.attribute("ContentType").endsWith(contentType)) {
                        return Optional.of(xml.attribute("PartName"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> targetOf(Map<String, Link> links, String kind) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::target)
                .findFirst();
    }

    /** The links of a part by their ids; those of the archive itself for the empty name. */
    private Map<String, Link> linksFrom(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> found = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (XmlPart xml = archive.xml(list)) {
                while (xml.nextChild(1)) {
                    String type = xml.keep("Type");
                    context.budget().hold(2L * folder.length());
                    String kind = type.substring(type.lastIndexOf('/') + 1);
                    found.put(xml.keep("Id"), new Link(kind, resolve(folder, xml.keep("Target"))));
                }
            }
        }
        return found;
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", MOST_FOLDERS)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.addLast(step);
            }
        }
        return String.join("/", path);
    }
}
