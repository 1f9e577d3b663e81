package dev.proxyline.server.web.intake;

import dev.proxyline.model.Limit;
import dev.proxyline.number.Excerpt;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.table.read.zip.GzipStream;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.springframework.http.HttpHeaders;

/** A body may come gzipped. It is unpacked once to be measured and again as it is read, so it never takes more room. */
final class ContentCoding {

    private static final int BYTES_PER_STEP = 16;

    private ContentCoding() {}

    /** Makes the request's body read as its content, which may have {@code maxBytes}. */
    static void undo(HttpServletRequest request, HttpServletResponse response, long maxBytes, Job job) {
        String coding = String.join(",", Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)));
        // Some clients name their charset here, which is no coding at all.
        if (coding.matches("(?i)|identity|utf-?8") || Body.sizeOf(request) == 0) {
            return;
        }
        if (!coding.matches("(?i)(x-)?gzip")) {
            response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
            throw new ProblemException(
                    ProblemType.UNSUPPORTED_MEDIA_TYPE,
                    "The Content-Encoding " + Excerpt.quote(coding) + " is not supported. Use gzip, or none.");
        }
        Body body = Body.of(request);
        body.decodeWith(GzipStream::new, measure(body, maxBytes, job));
        job.expectBody(body.size());
    }

    private static long measure(Body body, long maxBytes, Job job) {
        byte[] buffer = new byte[8192];
        long size = 0;
        try (InputStream content = new GzipStream(body.getInputStream())) {
            for (int count = 0; count >= 0; count = content.read(buffer)) {
                size += count;
                job.spend(1 + count / BYTES_PER_STEP);
                if (size > maxBytes) {
                    throw ProblemException.tooLarge("Unpacked, the body", maxBytes, Limit.MAX_BODY_SIZE.toString());
                }
            }
            return size;
        } catch (IOException broken) {
            throw new ProblemException(
                    ProblemType.BAD_REQUEST,
                    "Content-Encoding says gzip, but the body is not gzip, or is cut short or damaged.");
        }
    }
}
