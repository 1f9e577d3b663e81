package dev.proxyline.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks from raw sheet XML, so that tests control the stored text of every cell. */
public final class Xlsx {

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Xlsx() {}

    public static String text(String content) {
        return "<c t='inlineStr'><is><t>" + content + "</t></is></c>";
    }

    public static String number(String stored) {
        return "<c><v>" + stored + "</v></c>";
    }

    public static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    /** Sheets named S1, S2 and so on. Shared string 0 is "shared"; style 1 is a date. */
    public static byte[] of(String... sheets) {
        return zip(parts(sheets));
    }

    /** The files inside {@link #of}, by name. */
    public static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            links.append("<Relationship Id='r%d' Target='s%<d.xml'/>".formatted(i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/strings.xml' ContentType='" + TYPE + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/strings.xml", "<sst><si><t>shared</t></si></sst>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put("xl/media/picture.png", "not XML");
        return parts;
    }

    /** An OpenDocument spreadsheet with these rows. */
    public static byte[] ods(String rows) {
        return zip(odsParts(rows));
    }

    /** The files inside {@link #ods}, by name. */
    public static Map<String, String> odsParts(String rows) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        parts.put(
                "content.xml",
                "<document-content><body><spreadsheet><table name='S1'>" + rows
                        + "</table></spreadsheet></body></document-content>");
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
