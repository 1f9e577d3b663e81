package dev.proxyline.web.intake;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.service.Job;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.util.StringUtils;

/** The file in a request: the multipart part {@code file}, or else the whole body under any content type. */
public final class UploadedFile {

    private UploadedFile() {}

    public static byte[] read(HttpServletRequest request, Job job) throws IOException {
        int size = Math.toIntExact(Body.sizeOf(request));
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            return readAtMost(size, request.getInputStream(), job);
        }
        try {
            FileItemIterator parts = new FileUpload().getItemIterator(new ServletRequestContext(request));
            FileItemStream part = parts.hasNext() ? parts.next() : null;
            byte[] file = part != null && "file".equals(part.getFieldName())
                    ? readAtMost(size, part.openStream(), job)
                    : null;
            if (file == null || parts.hasNext()) {
                throw new InvalidInputException(
                        "file",
                        "Send exactly one part, named file. Options such as positionColumn go in the URL's query.");
            }
            return file;
        } catch (IOException | IllegalStateException malformed) {
            throw new InvalidInputException(
                    "file", "The multipart body is malformed. Send the file as the raw body instead.");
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
