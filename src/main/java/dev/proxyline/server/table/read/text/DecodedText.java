package dev.proxyline.server.table.read.text;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.ChargedStream;
import dev.proxyline.server.table.grid.ImportContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;

/** A text file, in the encoding that its byte-order mark or the caller names, or else in the one that Tika finds. */
public final class DecodedText {

    private static final MojibusterEncodingDetector DETECTOR = Uncheck.get(MojibusterEncodingDetector::new);
    private static final int SAMPLE = 4096;

    private final byte[] bytes;
    private final Charset charset;
    private final Budget budget;

    /** Which of the ASCII characters occur. The last place stands for all others. */
    private final boolean[] occurs = new boolean[129];

    private boolean hasEscapedQuote;

    private DecodedText(byte[] bytes, Charset charset, Budget budget) {
        this.bytes = bytes;
        this.charset = charset;
        this.budget = budget;
    }

    public static DecodedText decode(byte[] bytes, ImportContext context) {

        context.budget().spend(bytes.length / ChargedStream.BYTES_PER_STEP);
        ByteOrderMark mark =
                Uncheck.get(() -> withoutMark(bytes, context.budget()).getBOM());
        String stated = mark != null ? mark.getCharsetName() : context.options().encoding();
        Charset charset = stated != null
                ? EncodingNames.charset(stated)
                : DETECTOR.detect(bytes).get(0).getDecodeAs();
        DecodedText text = new DecodedText(bytes, charset, context.budget());
        text.noteCharacters();
        if (stated == null && !text.encoding().startsWith("UTF")) {
            context.report(Cause.ENCODING_ASSUMED.notice("The file is not UTF-8 and was read as " + charset + "."));
        }
        return text;
    }

    /** One pass, which also refuses what is no text in this encoding. */
    private void noteCharacters() {
        char[] buffer = new char[SAMPLE];
        char previous = ' ';
        try (Reader reader = reader()) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    occurs[Math.min(buffer[i], occurs.length - 1)] = true;
                    hasEscapedQuote |= buffer[i] == '"' && previous == '\\';
                    previous = buffer[i];
                }
            }
        } catch (IOException malformed) {
            throw Cause.ENCODING_NEEDED.refusal("The file is no workbook, and not valid " + charset + " text.");
        }
        if (contains('\0')) {
            throw Cause.ENCODING_NEEDED.refusal(
                    "The file is no workbook, and as " + charset + " text it has zero bytes in it.");
        }
    }

    private static BOMInputStream withoutMark(byte[] bytes, Budget budget) {
        BOMInputStream.Builder marked = BOMInputStream.builder()
                .setInputStream(new ChargedStream(new ByteArrayInputStream(bytes), budget))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE);
        return Uncheck.get(marked);
    }

    Reader reader() {
        return new InputStreamReader(withoutMark(bytes, budget), charset.newDecoder());
    }

    /** The first few thousand characters. */
    String beginning() {
        char[] start = new char[SAMPLE];
        return new String(start, 0, Uncheck.getAsInt(() -> IOUtils.read(reader(), start)));
    }

    boolean contains(char ascii) {
        return occurs[ascii];
    }

    /** Whether a backslash stands before a double quote somewhere. */
    boolean hasEscapedQuote() {
        return hasEscapedQuote;
    }

    /** Plain ASCII is the same in UTF-8 as in any code page. */
    String encoding() {
        return occurs[occurs.length - 1] || charset.name().contains("UTF") ? charset.name() : "UTF-8";
    }
}
