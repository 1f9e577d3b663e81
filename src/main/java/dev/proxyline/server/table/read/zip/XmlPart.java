package dev.proxyline.server.table.read.zip;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.ChargedStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.function.Uncheck;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the elements of one XML part. Names are taken without their namespace, in which the strict and the
 * transitional form of xlsx differ. Whatever the parser keeps is bounded: depth, distinct names, and one event's length.
 */
final class XmlPart implements AutoCloseable {

    /** The most bytes in one tag or one stretch of text, and the most characters in one element. */
    static final int MAX_STRETCH = 1 << 20;

    private static final String UNSOUND = "is not sound XML";
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NAMES = 2000;
    private static final int MAX_NAME_LENGTH = 256;

    /** It bounds the attributes of one tag, which the parser reads at one go, and slowly when they are many. */
    private static final int MAX_EQUALS_SIGNS = 10_000;

    private final String part;
    private final InputStream input;
    private final Budget budget;
    private final XMLStreamReader reader;
    private final Set<String> names = new HashSet<>();
    private long sinceLastEvent;
    private int equalsSigns;
    private int depth;

    /** Starts on the root element. */
    XmlPart(String part, InputStream input, Budget budget) {
        this.part = part;
        this.input = input;
        this.budget = budget;
        // A factory keeps the names that its readers met, so none is shared.
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would raise a part's faults from whichever call came upon them.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            reader = factory.createXMLStreamReader(new Metered(input));
        } catch (XMLStreamException | RuntimeException fault) {
            throw damaged(UNSOUND);
        }
        while (depth == 0) {
            next();
        }
    }

    /** The depth of the element that the cursor has just entered. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the open element at this depth, or to that element's end. */
    boolean nextChild(int parent) {
        while (nextInside(parent)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link #nextChild(int)}, and passes over the children that have another name. */
    boolean nextChild(int parent, String name) {
        boolean found = nextChild(parent);
        while (found && !is(name)) {
            found = nextChild(parent);
        }
        return found;
    }

    /** Moves to the next element anywhere inside the open one at this depth, or to that element's end. */
    boolean nextInside(int ancestor) {
        return nextInside(ancestor, null);
    }

    /** Like {@link #nextInside(int)}, and gathers the text on the way. */
    boolean nextInside(int ancestor, @Nullable StringBuilder text) {
        while (depth >= ancestor) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                append(text, reader.getText());
            }
        }
        return false;
    }

    /** Moves to the end of the element just entered. */
    void skip() {
        int element = depth;
        while (depth >= element) {
            next();
        }
    }

    /** Moves to the end of the element just entered, and returns its own text. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int element = depth; nextInside(element, text); ) {
            skip();
        }
        return text.toString();
    }

    void append(StringBuilder text, String more) {
        if (text.length() + more.length() > MAX_STRETCH) {
            throw damaged("has a text of more than " + MAX_STRETCH + " characters");
        }
        text.append(more);
    }

    String name() {
        return reader.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** The first attribute of this name, or the empty text. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** An attribute that outlives its element, and is charged to the budget. */
    String keep(String name) {
        String value = attribute(name);
        budget.hold(96 + 2L * value.length());
        return value;
    }

    boolean isTrue(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** An attribute that counts something. */
    int count(String name, int absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : parseCount(value);
    }

    int parseCount(String text) {
        String digits = text.strip();
        if (digits.isEmpty() || digits.length() > 9 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw damaged("has " + Excerpt.quote(text) + " for a count or an index");
        }
        return Integer.parseInt(digits);
    }

    TableException damaged(String fault) {
        return Archive.damaged("the part " + Excerpt.quote(part) + " " + fault);
    }

    private int next() {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException | RuntimeException fault) {
            // The parser raises a few faults, such as an element with the prefix xmlns, as bare runtime exceptions.
            String other = equalsSigns > MAX_EQUALS_SIGNS ? "has a tag with too many attributes" : UNSOUND;
            throw damaged(sinceLastEvent > MAX_STRETCH ? "has a tag or text over " + MAX_STRETCH + " bytes" : other);
        }
        budget.spend(1 + sinceLastEvent / ChargedStream.BYTES_PER_STEP);
        sinceLastEvent = 0;
        equalsSigns = 0;
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> enter();
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> meet(null, reader.getPITarget());
            case XMLStreamConstants.ENTITY_REFERENCE, XMLStreamConstants.END_DOCUMENT -> throw damaged(UNSOUND);
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > MAX_DEPTH) {
            throw damaged("is nested more than " + MAX_DEPTH + " deep");
        }
        meet(reader.getPrefix(), reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            meet(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            meet(reader.getNamespacePrefix(i), String.valueOf(reader.getNamespaceURI(i)));
        }
    }

    private void meet(@Nullable String prefix, String local) {
        String name = prefix == null || prefix.isEmpty() ? local : prefix + ":" + local;
        if (names.add(name) && (names.size() > MAX_NAMES || name.length() > MAX_NAME_LENGTH)) {
            throw damaged("has more or longer names than any workbook uses");
        }
    }

    @Override
    public void close() {
        Uncheck.run(input::close);
    }

    /** Stops the parser before it buffers too much for one event. */
    private final class Metered extends FilterInputStream {

        Metered(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceLastEvent += Math.max(count, 0);
            for (int i = offset; i < offset + count; i++) {
                equalsSigns += buffer[i] == '=' ? 1 : 0;
            }
            if (sinceLastEvent > MAX_STRETCH || equalsSigns > MAX_EQUALS_SIGNS) {
                throw new IOException("One event is too long");
            }
            return count;
        }
    }
}
