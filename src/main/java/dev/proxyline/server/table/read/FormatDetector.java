package dev.proxyline.server.table.read;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Sheets;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.read.text.DecodedText;
import dev.proxyline.server.table.read.text.DelimitedTable;
import dev.proxyline.server.table.read.text.JsonTable;
import dev.proxyline.server.table.read.zip.Archive;
import dev.proxyline.server.table.read.zip.GzipStream;
import dev.proxyline.server.table.read.zip.OdsBook;
import dev.proxyline.server.table.read.zip.XlsxBook;
import java.util.List;

/** Recognises a file by its content, unpacks it if need be, and hands it to the reader of its format. */
public final class FormatDetector {

    /** A workbook in a zip in a gzip is as deep as anyone packs. */
    private static final int MOST_WRAPPINGS = 2;

    private final ImportContext context;
    private int wrappings;

    private FormatDetector(ImportContext context) {
        this.context = context;
    }

    public static Table open(byte[] file, ImportContext context) {
        return new FormatDetector(context).read(file);
    }

    private Table read(byte[] file) {
        ForeignFormat.refuseIfKnown(file);
        if (GzipStream.recognises(file)) {
            return unwrapped(GzipStream.unpack(file, context));
        }
        if (Archive.recognises(file)) {
            return archive(Archive.open(file, context));
        }
        if (context.options().hidden() != null) {
            context.report(Notice.notApplicable("hidden", "Only a workbook has hidden rows and columns."));
        }
        DecodedText text = DecodedText.decode(file, context);
        if (context.options().separator() == null && JsonTable.recognises(text)) {
            return JsonTable.read(text, context);
        }
        context.refuseSheet();
        return DelimitedTable.read(text, context);
    }

    private Table unwrapped(byte[] content) {
        if (++wrappings > MOST_WRAPPINGS) {
            throw Cause.NO_TABLE.refusal(
                    "The file has more than " + MOST_WRAPPINGS + " archives inside one another. Unpack it.");
        }
        return read(content);
    }

    private Table archive(Archive archive) {
        if (archive.has("xl/workbook.bin")) {
            throw ForeignFormat.refusal(
                    "a binary Excel workbook (.xlsb)",
                    "Save it as xlsx. Convert it in Python: pandas.read_excel(\"data.xlsb\").to_csv(\"data.csv\")");
        }
        if (XlsxBook.recognises(archive) || OdsBook.recognises(archive)) {
            return workbook(archive);
        }
        List<String> tables = archive.likelyTables();
        String wanted = context.sheet();
        if (tables.size() == 1 && !tables.get(0).equalsIgnoreCase(wanted)) {
            return unwrapped(archive.content(tables.get(0)));
        }
        if (tables.isEmpty()) {
            throw Cause.NO_TABLE.refusal("The file is a zip archive that holds no table. Send the table itself.");
        }
        if (wanted == null) {
            String finding = "The file is a zip archive of several tables: " + Listing.of(tables) + ".";
            throw Cause.SHEET_NEEDED.refusal(finding).withSheets(tables);
        }
        return member(archive, tables, tables.get(new Sheets(tables, List.of()).indexOf(wanted)));
    }

    /** Reads a workbook, and points out the options that only a text file has a use for. */
    private Table workbook(Archive archive) {
        if (context.options().encoding() != null) {
            context.report(Notice.notApplicable("encoding", "A workbook needs no character set, so none was applied."));
        }
        if (context.options().separator() != null) {
            context.report(Notice.notApplicable("separator", "A workbook has its own cells, so nothing was split."));
        }
        return XlsxBook.recognises(archive) ? XlsxBook.read(archive, context) : OdsBook.read(archive, context);
    }

    /** One of several files. The option {@code sheet} has chosen it, so it cannot also choose a sheet inside it. */
    private Table member(Archive archive, List<String> tables, String name) {
        context.useUpSheet();
        Table table = unwrapped(archive.content(name));
        Origin inner = table.origin();
        Origin origin = new Origin(inner.format(), tables, name, inner.encoding(), inner.separator());
        return new Table(origin, table.grid(), table.sample(), table.header());
    }
}
