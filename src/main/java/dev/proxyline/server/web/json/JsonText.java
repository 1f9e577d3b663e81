package dev.proxyline.server.web.json;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.read.zip.GzipStream;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** A body as text: how it is opened, and where and why it is not JSON. */
record JsonText(InputStreamSource body, @Nullable Charset declared) {

    private static final int CHUNK = 8192;
    private static final Pattern NOT_A_NUMBER = Pattern.compile("token '([-+]?(?i:NaN|NA|Inf|Infinity))'");

    /** Jackson reads UTF-8, UTF-16 and UTF-32 from the bytes, with or without a byte-order mark. Other charsets must be declared. */
    JsonParser open(JsonFactory factory) throws IOException {
        InputStream bytes = body.getInputStream();
        return declared == null || declared.name().contains("UTF")
                ? factory.createParser(ObjectReadContext.empty(), bytes)
                : factory.createParser(ObjectReadContext.empty(), new InputStreamReader(bytes, declared.newDecoder()));
    }

    /**
     * Turns Jackson's complaint into a problem document. Only the start of its message is kept, since the rest names
     * Jackson's own classes and settings.
     */
    ProblemException explain(JacksonException malformed, String pointer) throws IOException {
        if (malformed.getCause() instanceof CharacterCodingException) {
            return new ProblemException(
                    ProblemType.MALFORMED_JSON,
                    "The body is not valid " + declared + ", which Content-Type declares. Save it as UTF-8.");
        }
        String message = String.valueOf(malformed.getOriginalMessage());
        Matcher token = NOT_A_NUMBER.matcher(message);
        String why;
        if (malformed instanceof UnexpectedEndOfInputException || message.startsWith("Unexpected end")) {
            why = "It ends too early; a closing bracket or quote is missing.";
        } else if (token.find()) {
            why = token.group(1) + " at " + Excerpt.quote(pointer)
                    + " is not a number. Leave out missing and infinite values.";
        } else if (isGzip()) {
            why = "It is gzipped. Send the header Content-Encoding: gzip.";
        } else if (message.contains("UTF")) {
            why = "Either a character such as a curly quote stands outside a string, or the text is not UTF-8."
                    + " Use straight double quotes, and save it as UTF-8 or declare its charset in Content-Type.";
        } else {
            String first = message.split("[:(]", 2)[0].strip();
            why = (first.startsWith("Un") || first.startsWith("Invalid") ? Excerpt.shorten(first) + ". " : "")
                    + "Check commas and double quotes; numbers such as 1/3 and .5 go in quotes.";
        }
        return notJson(malformed.getLocation(), why);
    }

    private boolean isGzip() throws IOException {
        try (InputStream bytes = body.getInputStream()) {
            return GzipStream.recognises(bytes.readNBytes(3));
        }
    }

    ProblemException notJson(@Nullable TokenStreamLocation at, String why) throws IOException {
        int line = at == null ? 1 : Math.max(1, at.getLineNr());
        int column = at == null ? 1 : Math.max(1, column(at));
        return new ProblemException(
                ProblemType.MALFORMED_JSON,
                "The body is not valid JSON at line " + line + ", column " + column + ". " + why);
    }

    /** In UTF-8 the parser counts bytes. Those that continue a character, and a byte-order mark, are taken off. */
    private int column(TokenStreamLocation at) throws IOException {
        int column = at.getColumnNr();
        if (at.getByteOffset() < 0) {
            return column;
        }
        long lineStart = Math.max(0, at.getByteOffset() - (column - 1));
        try (InputStream bytes = body.getInputStream()) {
            bytes.skipNBytes(lineStart);
            for (long offset = lineStart; offset < at.getByteOffset(); offset += CHUNK) {
                byte[] chunk = bytes.readNBytes((int) Math.min(CHUNK, at.getByteOffset() - offset));
                column -= offset == 0 && chunk[0] == (byte) 0xEF ? 1 : 0;
                for (byte next : chunk) {
                    column -= (next & 0xC0) == 0x80 ? 1 : 0;
                }
            }
        }
        return column;
    }
}
