package dev.proxyline.server.web.intake;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;

/**
 * Sends one answer without blocking, so that a client who stops reading holds no thread.
 *
 * <p>Tomcat ends a response as soon as its stated length has been written, and then blocks until all that it has buffered is
 * out. So a short answer gets its length only after it is written, and a longer one keeps its last byte back until the rest
 * has left.
 */
final class Delivery implements WriteListener, AsyncListener {

    private static final int PIECE_BYTES = 16 << 10;

    private final HttpServletResponse response;
    private final Connection connection;
    private final AsyncContext async;
    private final Body answer;
    private final InputStream content;
    private final Transfers transfers;
    private final Transfer transfer;
    private long left;
    private boolean flushed;
    private boolean ended;

    private Delivery(HttpServletRequest request, HttpServletResponse response, Body answer, Transfers transfers)
            throws IOException {
        this.response = response;
        this.answer = answer;
        this.transfers = transfers;
        connection = Connection.of(request);
        content = answer.getInputStream();
        left = answer.size();
        async = request.startAsync();
        transfer = transfers.open(async, answer);
    }

    /** Starts sending the answer, and closes it when that is over. */
    static void start(HttpServletRequest request, HttpServletResponse response, Body answer, Transfers transfers)
            throws IOException {
        Delivery delivery = null;
        try {
            delivery = new Delivery(request, response, answer, transfers);
            delivery.async.addListener(delivery);
            response.setContentLengthLong(delivery.isShort() ? -1 : answer.size());
            response.getOutputStream().setWriteListener(delivery);
        } catch (IOException | RuntimeException failure) {
            answer.close();
            if (delivery != null) {
                transfers.close(delivery.transfer);
            }
            throw failure;
        }
    }

    private boolean isShort() {
        return answer.size() < response.getBufferSize();
    }

    @Override
    public void onWritePossible() throws IOException {
        ServletOutputStream output = response.getOutputStream();
        while (!ended && output.isReady()) {
            transfer.noteProgress();
            if (left > 0 && isShort()) {
                write(output, left);
                response.setContentLengthLong(answer.size());
            } else if (left > 1) {
                write(output, Math.min(left - 1, PIECE_BYTES));
            } else if (!flushed) {
                flushed = true;
                output.flush();
            } else {
                if (left > 0) {
                    write(output, left);
                }
                end();
            }
        }
    }

    private void write(ServletOutputStream output, long count) throws IOException {
        byte[] piece = new byte[(int) count];
        output.write(piece, 0, content.readNBytes(piece, 0, piece.length));
        left -= count;
    }

    private void end() {
        if (!ended) {
            ended = true;
            release();
            async.complete();
        }
    }

    /** Hangs up first. Otherwise Tomcat would block a thread on what is buffered, and close the answer as if it were whole. */
    private void breakOff() {
        connection.hangUp();
        end();
    }

    private void release() {
        transfers.close(transfer);
        answer.close();
    }

    @Override
    public void onError(Throwable failure) {
        breakOff();
    }

    @Override
    public void onError(AsyncEvent event) {
        breakOff();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        breakOff();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        release();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
