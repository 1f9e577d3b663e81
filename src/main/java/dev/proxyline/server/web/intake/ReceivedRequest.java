package dev.proxyline.server.web.intake;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.table.read.zip.GzipStream;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.springframework.web.util.WebUtils;

/** A request whose body has arrived whole, and can be read any number of times. */
final class ReceivedRequest extends HttpServletRequestWrapper {

    private final Body body;
    private boolean isGzipped;
    private long contentLength;

    ReceivedRequest(HttpServletRequest request, Body body) {
        super(request);
        this.body = body;
        contentLength = body.size();
    }

    static ReceivedRequest of(HttpServletRequest request) {
        return Objects.requireNonNull(WebUtils.getNativeRequest(request, ReceivedRequest.class));
    }

    /** From now on the body is unpacked as it is read, so it takes no more room. A first pass measures it. */
    void gunzip(long maxBytes, Job job) {
        try {
            contentLength = GzipStream.measure(body.open(), maxBytes, job);
        } catch (IOException broken) {
            throw new ProblemException(
                    ProblemType.BAD_REQUEST,
                    "Content-Encoding says gzip, but the body is not gzip, or is cut short or damaged.");
        }
        if (contentLength > maxBytes) {
            throw ProblemException.tooLarge("Unpacked, the body", maxBytes, Limit.MAX_BODY_SIZE.toString());
        }
        isGzipped = true;
    }

    /** The length of what {@link #getInputStream} gives, whatever the headers say. */
    @Override
    public long getContentLengthLong() {
        return contentLength;
    }

    /** Each call starts from the beginning. A stream from an earlier call must not be read any more. */
    @Override
    public ServletInputStream getInputStream() throws IOException {
        InputStream content = isGzipped ? new GzipStream(body.open()) : body.open();
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return noteEnd(content.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return noteEnd(content.read(buffer, offset, length));
            }

            private int noteEnd(int result) {
                finished = result < 0;
                return result;
            }

            @Override
            public void close() throws IOException {
                content.close();
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The body has already arrived");
            }
        };
    }
}
