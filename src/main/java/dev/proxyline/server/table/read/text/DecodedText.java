package dev.proxyline.server.table.read.text;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.grid.ChargedStream;
import dev.proxyline.server.table.grid.ImportContext;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text file and its encoding. Unicode is recognised. Any other encoding is named by the caller, or else guessed. */
public final class DecodedText {

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** UTF-32 comes first, as its little-endian mark begins like that of UTF-16. */
    private static final List<Charset> UNICODE =
            List.of(UTF_32LE, UTF_32BE, StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private static final int SAMPLE = 4096;

    private final byte[] bytes;
    private final Charset charset;
    private final int start;
    private final boolean guessed;
    private final Budget budget;
    private final Map<String, Boolean> searched = new HashMap<>();

    private DecodedText(byte[] bytes, Charset charset, int start, boolean guessed, Budget budget) {
        this.budget = budget;
        this.bytes = bytes;
        this.charset = charset;
        this.start = start;
        this.guessed = guessed;
    }

    public static DecodedText decode(byte[] bytes, ImportContext context) {
        Budget budget = context.budget();
        String encoding = context.options().encoding();
        Charset named = encoding == null ? null : EncodingNames.charset(encoding);
        DecodedText text = marked(bytes, named, budget);
        DecodedText utf8 = new DecodedText(bytes, StandardCharsets.UTF_8, 0, false, budget);
        if (text == null) {
            if (utf8.isWellFormed()) {
                return utf8;
            }
            Charset guess = CodePages.guess(bytes, budget);
            context.notice(Cause.ENCODING_ASSUMED.notice("The file is not UTF-8 and was read as " + guess + "."));
            return new DecodedText(bytes, guess, 0, true, budget);
        }
        if (!text.isWellFormed()) {
            throw Cause.ENCODING_NEEDED.refusal("The file is not valid " + text.charset + ".");
        }
        if (named != null && !text.charset.name().startsWith(named.name())) {
            String finding = "The file is marked as " + text.charset + ", so it was not read as " + named + ".";
            context.notice(Notice.notApplicable("encoding", finding));
        }
        boolean isCodePage = !text.charset.name().contains("UTF");
        if (isCodePage && IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] < 0) && utf8.isWellFormed()) {
            String finding = "The file was read as " + text.charset + ", as was asked, but it looks like UTF-8.";
            context.notice(Cause.LOOKS_LIKE_UTF8.notice(finding, "utf-8"));
        }
        return text;
    }

    /** The text, if a byte-order mark, an option or the zero bytes of wide characters show its encoding. */
    private static @Nullable DecodedText marked(byte[] bytes, @Nullable Charset named, Budget budget) {
        for (Charset charset : UNICODE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new DecodedText(bytes, charset, mark.length, false, budget);
            }
        }
        // Digits and separators have their zero bytes first or last, by the byte order.
        int[] zeros = new int[4];
        int sampled = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int bigEndian = zeros[0] + zeros[2] - zeros[1] - zeros[3];
        Charset utf16 = bigEndian > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        Charset utf32 = bigEndian > 0 ? UTF_32BE : UTF_32LE;
        if (named != null) {
            Charset ordered = Map.of("UTF-16", utf16, "UTF-32", utf32).getOrDefault(named.name(), named);
            return new DecodedText(bytes, ordered, 0, false, budget);
        }
        if (IntStream.of(zeros).sum() == 0) {
            return null;
        }
        if (Math.abs(bigEndian) * 10 < sampled) {
            throw Cause.OTHER_FORMAT.refusal(
                    "The file has zero bytes in it, so it is neither text nor a workbook. Send CSV, JSON, xlsx or ods.");
        }
        boolean wide = 4 * Math.min(zeros[1], zeros[2]) > sampled * 3 / 4;
        return new DecodedText(bytes, wide ? utf32 : utf16, 0, false, budget);
    }

    private boolean isWellFormed() {
        try (Reader strict = new InputStreamReader(new ChargedStream(bytes, start, budget), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    Reader reader() {
        return new InputStreamReader(new ChargedStream(bytes, start, budget), charset);
    }

    /** The first few thousand characters. */
    String beginning() {
        return new String(bytes, start, Math.min(bytes.length - start, SAMPLE), charset);
    }

    /** Whether this ASCII text may occur in the file. A yes can be wrong in an encoding of several bytes. */
    boolean mayContain(String ascii) {
        return searched.computeIfAbsent(ascii, this::search);
    }

    private boolean search(String ascii) {
        budget.spend(bytes.length / ChargedStream.BYTES_PER_STEP);
        byte[] wanted = charset.canEncode() ? ascii.getBytes(charset) : ascii.getBytes(StandardCharsets.US_ASCII);
        for (int i = start; i + wanted.length <= bytes.length; i++) {
            if (bytes[i] == wanted[0] && Arrays.equals(bytes, i, i + wanted.length, wanted, 0, wanted.length)) {
                return true;
            }
        }
        return false;
    }

    String encoding() {
        return charset.name();
    }

    /** Whether it is read as Windows-1252 only for want of a better guess. */
    boolean isAssumedWestern() {
        return guessed && charset.equals(CodePages.WESTERN);
    }
}
