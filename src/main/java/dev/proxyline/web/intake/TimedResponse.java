package dev.proxyline.web.intake;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;

/**
 * A response that must be taken within a time limit, so that a slow reader cannot keep an answer's memory for long. It also
 * ignores flushes: a small answer then leaves in one piece with its length, and is not needlessly compressed.
 */
final class TimedResponse extends HttpServletResponseWrapper {

    private final Duration limit;
    private final Runnable beforeSending;

    /** Every answer and every problem document asks for the output stream, which first runs {@code beforeSending}. */
    TimedResponse(HttpServletResponse response, Duration limit, Runnable beforeSending) {
        super(response);
        this.beforeSending = beforeSending;
        this.limit = limit;
    }

    @Override
    public void flushBuffer() {}

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        beforeSending.run();
        ServletOutputStream output = super.getOutputStream();
        long started = System.nanoTime();
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                output.write(value);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                if (System.nanoTime() - started > limit.toNanos()) {
                    throw new IOException("The response took too long to send");
                }
                output.write(buffer, offset, length);
            }

            @Override
            public boolean isReady() {
                return output.isReady();
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                output.setWriteListener(listener);
            }
        };
    }
}
