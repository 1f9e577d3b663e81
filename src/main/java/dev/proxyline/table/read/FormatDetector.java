package dev.proxyline.table.read;

import dev.proxyline.table.Listing;
import dev.proxyline.table.Origin;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Sheets;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.read.text.DecodedText;
import dev.proxyline.table.read.text.DelimitedTable;
import dev.proxyline.table.read.text.JsonTable;
import dev.proxyline.table.read.zip.Archive;
import dev.proxyline.table.read.zip.Gzip;
import dev.proxyline.table.read.zip.OdsBook;
import dev.proxyline.table.read.zip.XlsxBook;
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
        if (Gzip.recognises(file)) {
            return unwrapped(Gzip.unpack(file, context));
        }
        if (Archive.recognises(file)) {
            return archive(Archive.open(file, context));
        }
        DecodedText text = DecodedText.decode(file, context);
        if (context.options().separator() == null && JsonTable.recognises(text)) {
            return JsonTable.read(text, context);
        }
        if (context.sheet() != null) {
            throw new TableException("The file is text and has no sheets. Leave out sheet.", "sheet");
        }
        return DelimitedTable.read(text, context);
    }

    private Table unwrapped(byte[] content) {
        if (++wrappings > MOST_WRAPPINGS) {
            throw new TableException(
                    "The file has more than " + MOST_WRAPPINGS + " archives inside one another. Unpack it.");
        }
        return read(content);
    }

    private Table archive(Archive archive) {
        if (archive.has("xl/workbook.bin")) {
            throw ForeignFormat.XLSB.refusal();
        }
        if (XlsxBook.recognises(archive)) {
            return XlsxBook.read(archive, context);
        }
        if (OdsBook.recognises(archive)) {
            return OdsBook.read(archive, context);
        }
        List<String> tables = archive.likelyTables();
        if (tables.size() == 1) {
            return unwrapped(archive.content(tables.get(0)));
        }
        String wanted = context.sheet();
        if (tables.isEmpty()) {
            throw new TableException("The file is a zip archive that holds no table. Send the table itself.");
        }
        if (wanted == null) {
            throw new TableException(
                            "The file is a zip archive of several tables. Choose one with sheet: " + Listing.of(tables)
                                    + ".",
                            "sheet")
                    .withSheets(tables);
        }
        return member(archive, tables, tables.get(new Sheets(tables, List.of()).indexOf(wanted)));
    }

    /** One of several files. As {@code sheet} is spent on choosing it, a workbook gives its first sheet. */
    private Table member(Archive archive, List<String> tables, String name) {
        context.useUpSheet();
        Table table = unwrapped(archive.content(name));
        Origin inner = table.origin();
        Origin origin = new Origin(inner.format(), tables, name, inner.encoding(), inner.separator());
        return new Table(origin, table.grid(), table.sample(), table.header());
    }
}
