package dev.proxyline.server.web.intake;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.service.Job;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The file in a request: the multipart part {@code file}, or else the whole body under any content type. */
public final class UploadedFile {

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\\s\";]+)");

    /** Clients declare these whatever the bytes are, and the content shows them anyway. */
    private static final Pattern DEFAULT_CHARSET = Pattern.compile("(?i)utf-?8|iso-8859-1|(us-)?ascii|binary");

    /** The headers of a part hold the file's name, perhaps twice and percent-encoded. Tomcat allows just 512 bytes. */
    private static final int MAX_PART_HEADER_BYTES = 16_384;

    private final byte[] bytes;
    private final @Nullable String encoding;

    private UploadedFile(byte[] bytes, @Nullable String encoding) {
        this.bytes = bytes;
        this.encoding = encoding;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The character set in the content type of the part or of the request, if the sender chose one. */
    public @Nullable String encoding() {
        return encoding;
    }

    private static @Nullable String charsetIn(@Nullable String contentType) {
        Matcher charset = CHARSET.matcher(String.valueOf(contentType));
        return charset.find() && !DEFAULT_CHARSET.matcher(charset.group(1)).matches() ? charset.group(1) : null;
    }

    public static UploadedFile read(HttpServletRequest request, Job job) throws IOException {
        String declared = charsetIn(request.getContentType());
        int size = Math.toIntExact(request.getContentLengthLong());
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            return new UploadedFile(readAtMost(size, request.getInputStream(), job), declared);
        }
        try {
            FileUpload upload = new FileUpload();
            upload.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
            FileItemIterator parts = upload.getItemIterator(new ServletRequestContext(request));
            FileItemStream part = parts.hasNext() ? parts.next() : null;
            String own = part == null ? null : charsetIn(part.getContentType());
            byte[] file = part != null && "file".equals(part.getFieldName())
                    ? readAtMost(size, part.openStream(), job)
                    : null;
            if (file == null || parts.hasNext()) {
                throw new InvalidInputException(
                        "file",
                        "Send exactly one part, named file. Options such as positionColumn go in the URL's query.");
            }
            return new UploadedFile(file, own != null ? own : declared);
        } catch (IOException | IllegalStateException malformed) {
            throw new InvalidInputException(
                    "file",
                    "The multipart body is malformed, or a part has more than " + MAX_PART_HEADER_BYTES
                            + " bytes of headers. Send the file as the raw body instead.");
        }
    }

    private static byte[] readAtMost(int size, InputStream input, Job job) throws IOException {
        job.hold(size);
        byte[] bytes = new byte[size];
        int length = 0;
        // In small reads, as a file channel allocates a native buffer of the size asked for.
        for (int count = 0; count >= 0 && length < size; length += Math.max(count, 0)) {
            count = input.read(bytes, length, Math.min(size - length, Body.IN_MEMORY_BYTES));
        }
        if (length == size) {
            return bytes;
        }
        job.hold(length);
        return Arrays.copyOf(bytes, length);
    }
}
