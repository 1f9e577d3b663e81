package dev.proxyline.server.web.intake;

import dev.proxyline.server.service.Job;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.catalina.connector.ClientAbortException;

/**
 * A response that is written down whole before any of it is sent, so that its request's memory and processor are free again
 * however slowly the client reads. If the spool has no room for it, it goes to the client as it is written.
 */
final class HeldResponse extends HttpServletResponseWrapper implements AutoCloseable {

    /** An answer up to this size takes no room in the spool, so that small requests always find some. */
    private static final int UNCOUNTED_BYTES = 2 << 20;

    /** A short request can ask for an answer that takes long to write out. */
    private static final int LONG_BYTES = 256 << 10;

    private final HttpServletRequest request;
    private final AtomicLong freeSpool;
    private final Duration timeout;
    private Body held;
    private boolean isSending;
    private long due;

    HeldResponse(HttpServletRequest request, HttpServletResponse response, AtomicLong freeSpool, Duration timeout) {
        super(response);
        this.request = request;
        this.freeSpool = freeSpool;
        this.timeout = timeout;
        held = new Body(freeSpool, UNCOUNTED_BYTES);
    }

    /** Sends the answer, if it is still held. */
    void send() throws IOException {
        if (!isCommitted() && held.size() > 0) {
            setContentLengthLong(held.size());
            startSending();
        }
    }

    private void startSending() throws IOException {
        isSending = true;
        due = System.nanoTime() + timeout.toNanos();
        InputStream content = held.open();
        byte[] buffer = new byte[(int) Math.min(held.size() + 1, 16 << 10)];
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            sendPiece(buffer, 0, count);
        }
        held.close();
    }

    private void sendPiece(byte[] bytes, int offset, int length) throws IOException {
        if (System.nanoTime() - due > 0) {
            throw new ClientAbortException("The client took too long to read its answer");
        }
        super.getOutputStream().write(bytes, offset, length);
    }

    private void append(byte[] bytes, int offset, int length) throws IOException {
        if (!isSending) {
            if (held.size() > LONG_BYTES) {
                JobInterceptor.findJob(request).ifPresent(Job::writeLongAnswer);
            }
            if (held.append(bytes, offset, length)) {
                return;
            }
            JobInterceptor.findJob(request).ifPresent(Job::sendAtClientsPace);
            startSending();
        }
        sendPiece(bytes, offset, length);
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                append(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                append(bytes, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("The answer is sent once it is whole");
            }
        };
    }

    @Override
    public boolean isCommitted() {
        return isSending || super.isCommitted();
    }

    @Override
    public void flushBuffer() {}

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        held.close();
        held = new Body(freeSpool, UNCOUNTED_BYTES);
    }

    @Override
    public void reset() {
        super.reset();
        resetBuffer();
    }

    @Override
    public void close() {
        held.close();
    }
}
