package dev.proxyline.server.web.intake;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A response that is written down whole before any of it is sent, so that its thread and its memory are free again however
 * slowly the client reads. Only a few threads at a time write long answers. If the disk has no room for one, its thread
 * sends it directly, within the time limit.
 */
final class HeldResponse extends HttpServletResponseWrapper implements AutoCloseable {

    /** An answer up to this size takes no room in the spool, so that the pages and small requests always find some. */
    private static final int SHORT_BYTES = 2 << 20;

    /** A short request can ask for numbers that take long to write out. After this much processor time, it needs a turn. */
    private static final long NANOS_WITHOUT_A_TURN = Duration.ofMillis(3).toNanos();

    private static final int FREE_BYTES = 4 << 10;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Transfers transfers;
    private final Duration limit;
    private final HttpServletRequest request;
    private Body held;
    private boolean isComputed;
    private long processorTimeAtStart = -1;
    private boolean hasTurn;
    private boolean turnedAway;

    /** The client's stream, once the answer goes there directly. */
    private @Nullable OutputStream direct;

    private long directSince;

    HeldResponse(HttpServletRequest request, HttpServletResponse response, Transfers transfers, Duration limit) {
        super(response);
        this.transfers = transfers;
        this.limit = limit;
        this.request = request;
        held = new Body(transfers, SHORT_BYTES);
    }

    /** Whether the answer was given up, as too many long ones were being written. */
    boolean wasTurnedAway() {
        return turnedAway;
    }

    /** Hands over what is left to send, which the caller must close; null if there is nothing. */
    @Nullable
    Body takeAnswer() {
        if (isCommitted() || held.size() == 0) {
            return null;
        }
        Body answer = held;
        held = new Body(transfers, SHORT_BYTES);
        return answer;
    }

    /** An answer that was turned away counts as sent, so that no handler writes another. */
    @Override
    public boolean isCommitted() {
        return turnedAway || direct != null || super.isCommitted();
    }

    @Override
    public void flushBuffer() {}

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        forget();
    }

    @Override
    public void reset() {
        super.reset();
        forget();
    }

    private void forget() {
        held.close();
        held = new Body(transfers, SHORT_BYTES);
    }

    /** Every answer and every problem document asks for this, which tells the job that only the sending is left. */
    @Override
    public ServletOutputStream getOutputStream() {
        isComputed = JobInterceptor.startSending(request);
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                append(buffer, offset, length);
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

    /** After a forward Tomcat closes the writer, or else the stream. The real writer would end the response unsent. */
    @Override
    public PrintWriter getWriter() throws IOException {
        if (held.size() > 0) {
            throw new IllegalStateException("The answer is being written as a stream");
        }
        return super.getWriter();
    }

    private void append(byte[] buffer, int offset, int length) throws IOException {
        OutputStream client = direct;
        if (client == null) {
            if (turnedAway || (!hasTurn && provesLong())) {
                takeTurn();
            }
            if (held.append(buffer, offset, length)) {
                return;
            }
            client = startSendingDirectly();
        }
        if (System.nanoTime() - directSince > limit.toNanos()) {
            throw new IOException("The response took too long to send");
        }
        client.write(buffer, offset, length);
    }

    /** Whether a computed answer is a long one. A file is just copied, and the first pieces of any answer are free. */
    private boolean provesLong() {
        if (!isComputed || held.size() < FREE_BYTES) {
            return false;
        }
        long now = THREADS.getCurrentThreadCpuTime();
        processorTimeAtStart = processorTimeAtStart < 0 ? now : processorTimeAtStart;
        return held.size() > SHORT_BYTES || now - processorTimeAtStart > NANOS_WITHOUT_A_TURN;
    }

    private void takeTurn() throws IOException {
        hasTurn = hasTurn || (!turnedAway && transfers.startLongAnswer());
        if (!hasTurn) {
            turnedAway = true;
            throw new IOException("Too many long answers are being written");
        }
    }

    private OutputStream startSendingDirectly() throws IOException {
        takeTurn();
        OutputStream client = super.getOutputStream();
        direct = client;
        directSince = System.nanoTime();
        held.getInputStream().transferTo(client);
        forget();
        return client;
    }

    @Override
    public void close() {
        held.close();
        if (hasTurn) {
            hasTurn = false;
            transfers.finishLongAnswer();
        }
    }
}
