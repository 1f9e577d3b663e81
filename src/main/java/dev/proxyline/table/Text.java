package dev.proxyline.table;

import dev.proxyline.number.Excerpt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file and its encoding. Unicode shows itself; anything else is taken for Windows-1252, which includes Latin-1. */
final class Text {

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** UTF-32 comes first, as its little-endian mark begins like that of UTF-16. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /**
     * What other encodings look like when read as Windows-1252: an unassigned byte, three accented letters in a row, a
     * symbol inside a word, an accented capital after a small letter, or the two bytes of a UTF-8 letter.
     */
    private static final Pattern GARBLED = Pattern.compile(
            "\\uFFFD|[À-ÿ]{3}"
                    + "|\\p{L}[^\\p{L}\\p{ASCII}’‘´–—·\\u00A0\\u00AD]\\p{L}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[ÂÃ][\\u00A0-\\u00BF]");

    private final byte[] bytes;
    private final Charset charset;
    private final int start;
    private final boolean assumed;

    private Text(byte[] bytes, Charset charset, int start, boolean assumed) {
        this.bytes = bytes;
        this.charset = charset;
        this.start = start;
        this.assumed = assumed;
    }

    static Text decode(byte[] bytes, @Nullable String encoding) {
        Text text = identify(bytes, encoding);
        if (!text.assumed && !text.isWellFormed()) {
            throw new TableException(
                    "The file is not valid " + text.charset + ". Name its encoding, as in encoding=windows-1250, or"
                            + " save it as UTF-8.",
                    "encoding");
        }
        return text;
    }

    private static Text identify(byte[] bytes, @Nullable String encoding) {
        Charset named = encoding == null ? null : charsetNamed(encoding);
        for (Charset charset : UNICODE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length
                    && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                return new Text(bytes, charset, mark.length, false);
            }
        }
        if (named != null) {
            return new Text(bytes, named, 0, false);
        }
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, 4096);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > 0) {
            // Digits and separators in UTF-16 have a zero in every second byte.
            if (Math.abs(zeros[0] - zeros[1]) * 10 < sampled) {
                throw new TableException("The file is neither text nor an xlsx workbook. Send CSV, TSV or xlsx.");
            }
            return new Text(
                    bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0, false);
        }
        Text utf8 = new Text(bytes, StandardCharsets.UTF_8, 0, false);
        return utf8.isWellFormed() ? utf8 : new Text(bytes, WESTERN, 0, true);
    }

    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name.strip().replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw new TableException(
                    Excerpt.quote(name) + " is not a known encoding. Try utf-8, utf-16, windows-1252 or iso-8859-2.",
                    "encoding");
        }
    }

    private boolean isWellFormed() {
        try (Reader strict = new InputStreamReader(content(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private ByteArrayInputStream content() {
        return new ByteArrayInputStream(bytes, start, bytes.length - start);
    }

    Reader reader() {
        return new InputStreamReader(content(), charset);
    }

    /** Whether the encoding is only assumed, as nothing in the file shows it. */
    boolean isAssumed() {
        return assumed;
    }

    /** Whether a cell read under the assumed encoding looks as if the assumption were wrong. */
    static boolean looksGarbled(Cell cell) {
        return GARBLED.matcher(cell.text()).find();
    }
}
