package dev.proxyline.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.codehaus.stax2.XMLInputFactory2;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * A streaming pass over every part of a workbook, before the workbook reader sees it. That reader trusts the file: it
 * allocates up to any cell address or string index that it meets. This pass refuses what would ruin it, and charges the
 * budget for what it will keep.
 */
final class WorkbookSurvey {

    private static final int MAX_PARTS = 10_000;
    private static final int MAX_SHEET_COLUMNS = 16_384;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_STRETCH = 1 << 20;

    private final TableLimits limits;
    private final Budget budget;
    private final XMLInputFactory xml = new InputFactoryImpl();
    private long unpacked;
    private long sinceLastEvent;
    private boolean hasStyles;
    private long sharedStrings;
    private long greatestStringIndex = -1;
    private long arrayFormulas;
    private long longestFormula;

    private WorkbookSurvey(TableLimits limits, Budget budget) {
        this.limits = limits;
        this.budget = budget;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would raise a part's faults as unchecked exceptions, from whichever call came upon them.
        xml.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    }

    static WorkbookSurvey of(byte[] file, TableLimits limits, Budget budget) {
        int parts = countParts(file);
        require(parts <= MAX_PARTS);
        budget.hold(1024L * parts + MAX_STRETCH);
        WorkbookSurvey survey = new WorkbookSurvey(limits, budget);
        try (ZipFile zip =
                Workbook.guarded(() -> ZipFile.builder().setByteArray(file).get())) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            // The declared sizes give a quick refusal; the bytes are counted too, as the declarations may lie.
            survey.checkUnpacked(entries.stream()
                    .mapToLong(entry -> Math.min(entry.getSize(), 1L << 40))
                    .sum());
            for (ZipArchiveEntry entry : entries) {
                require(entry.getMethod() == ZipEntry.STORED || entry.getMethod() == ZipEntry.DEFLATED);
                try (InputStream part = Workbook.guarded(() -> zip.getInputStream(entry))) {
                    survey.survey(part, entry.getName().endsWith(".xml"));
                }
            }
        } catch (IOException damaged) {
            throw Workbook.damaged();
        }
        require(survey.greatestStringIndex < survey.sharedStrings);
        return survey;
    }

    /** Counts the signatures of directory entries, before the zip reader makes an object of each. */
    private static int countParts(byte[] file) {
        int count = 0;
        for (int i = 0; i + 3 < file.length; i++) {
            count += file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    /** For each cell the reader searches all array formulas, and may rewrite a shared one. */
    long stepsPerCell() {
        return 4 + arrayFormulas + longestFormula / 16;
    }

    private void survey(InputStream part, boolean mustBeXml) {
        sinceLastEvent = 0;
        try {
            XMLStreamReader reader = xml.createXMLStreamReader(new Counted(part));
            Walk walk = new Walk();
            while (reader.hasNext()) {
                int event = next(reader);
                sinceLastEvent = 0;
                budget.spend(1);
                walk.visit(event, reader);
            }
        } catch (XMLStreamException | IllegalArgumentException notXml) {
            // Pictures and the like end here. The workbook reader, which has the same parser, gets no farther.
            require(!mustBeXml);
        }
    }

    /** The parser raises a few faults, such as an element with the prefix xmlns, as bare runtime exceptions. */
    private static int next(XMLStreamReader reader) throws XMLStreamException {
        try {
            return reader.next();
        } catch (TableException | LimitExceededException fromCounting) {
            throw fromCounting;
        } catch (RuntimeException fault) {
            throw new XMLStreamException(fault);
        }
    }

    /** The state of the pass through one part. */
    private final class Walk {

        private final StringBuilder value = new StringBuilder();
        private int depth;
        private int rowDepth = -1;
        private int column;
        private long rowText;
        private long formulaText;
        private boolean inValue;
        private boolean inFormula;
        private boolean formulaIsKept;
        private boolean cellIsSharedString;

        void visit(int event, XMLStreamReader reader) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                require(++depth <= MAX_DEPTH && !inValue);
                start(reader.getLocalName(), reader);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text(reader.getText());
            }
        }

        private void start(String name, XMLStreamReader reader) {
            if (rowDepth < 0 && name.equals("row")) {
                rowDepth = depth;
                column = 0;
                rowText = 0;
            } else if (rowDepth < 0) {
                startOutsideRows(name, reader);
            } else {
                startInRow(name, reader);
            }
        }

        private void startOutsideRows(String name, XMLStreamReader reader) {
            if (name.equals("si")) {
                sharedStrings++;
                budget.hold(64);
            } else if (List.of("xf", "numFmt", "sheet", "Relationship").contains(name)) {
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    budget.hold(64 + 2L * reader.getAttributeValue(i).length());
                }
                budget.hold(64);
            }
            String type = attribute(reader, "ContentType");
            hasStyles |= type != null && type.endsWith("spreadsheetml.styles+xml");
        }

        private void startInRow(String name, XMLStreamReader reader) {
            if (name.equals("c")) {
                String address = attribute(reader, "r");
                column = address == null ? column + 1 : new CellAddress(address).getColumn() + 1;
                require(column > 0 && column <= MAX_SHEET_COLUMNS);
                cellIsSharedString = "s".equals(attribute(reader, "t"));
            } else if (name.equals("f")) {
                inFormula = true;
                formulaText = 0;
                formulaIsKept = attribute(reader, "ref") != null;
                arrayFormulas += "array".equals(attribute(reader, "t")) ? 1 : 0;
                budget.hold(formulaIsKept ? 200 : 0);
                // A cell that shares a formula gets a copy of it.
                rowText += attribute(reader, "si") == null ? 0 : longestFormula;
                require(rowText <= MAX_STRETCH);
            }
            inValue = name.equals("v");
        }

        private void text(String text) {
            if (rowDepth < 0 || (inFormula && formulaIsKept)) {
                budget.hold(2L * text.length());
            }
            if (rowDepth >= 0) {
                rowText += text.length();
                require(rowText <= MAX_STRETCH);
            }
            if (inFormula) {
                formulaText += text.length();
                longestFormula = Math.max(longestFormula, formulaText);
            }
            if (inValue) {
                value.append(text);
            }
        }

        private void end() {
            if (inValue) {
                // No spreadsheet holds a longer cell, and reading digits takes time by the square of their number.
                require(value.length() <= Short.MAX_VALUE);
                budget.spend((long) value.length() * value.length() / 4096);
                if (cellIsSharedString && !value.isEmpty()) {
                    greatestStringIndex = Math.max(greatestStringIndex, Long.parseLong(value.toString()));
                }
                value.setLength(0);
            }
            inValue = false;
            inFormula = false;
            if (depth-- == rowDepth) {
                rowDepth = -1;
            }
        }
    }

    private static @Nullable String attribute(XMLStreamReader reader, String name) {
        return reader.getAttributeValue(null, name);
    }

    private void checkUnpacked(long bytes) {
        if (bytes > limits.maxUnpackedBytes()) {
            throw new LimitExceededException(
                    Limit.MAX_UNPACKED_SIZE,
                    "The workbook unpacks to more than " + limits.maxUnpackedBytes()
                            + " bytes. Save the one sheet as CSV.");
        }
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw Workbook.damaged();
        }
    }

    /** Counts what is unpacked, and how much of it the parser has to buffer for one event. */
    private final class Counted extends FilterInputStream {

        Counted(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(count, 0);
            sinceLastEvent += Math.max(count, 0);
            checkUnpacked(unpacked);
            require(sinceLastEvent <= MAX_STRETCH);
            return count;
        }
    }
}
