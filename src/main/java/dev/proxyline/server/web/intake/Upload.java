package dev.proxyline.server.web.intake;

import dev.proxyline.model.Limit;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.problem.Problems;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/**
 * Receives one body without blocking, so that a stalled client holds no thread and no place in the queue. After a refusal
 * the rest is still read and dropped, since many clients look at the response only when they have sent everything.
 */
final class Upload implements ReadListener, AsyncListener {

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Connection connection;
    private final Body body;
    private final Limits limits;
    private final Problems problems;
    private final byte[] buffer = new byte[8192];
    private final Transfers transfers;
    private @Nullable Transfer transfer;
    private boolean refused;
    private boolean timedOut;

    Upload(
            HttpServletRequest request,
            HttpServletResponse response,
            Transfers transfers,
            Limits limits,
            Problems problems) {
        this.request = request;
        this.response = response;
        connection = Connection.of(request);
        this.transfers = transfers;
        body = new Body(transfers, Body.IN_MEMORY_BYTES);
        this.limits = limits;
        this.problems = problems;
    }

    void start() throws IOException {
        if (connection.awaitsInvitation()) {
            refuseIfTooLarge(request.getContentLengthLong());
            if (refused) {
                return;
            }
            connection.inviteBody();
        }
        AsyncContext async = request.startAsync();
        transfer = transfers.open(async, body);
        async.addListener(this);
        refuseIfTooLarge(request.getContentLengthLong());
        request.getInputStream().setReadListener(this);
    }

    @Override
    public void onDataAvailable() throws IOException {
        if (transfer != null) {
            transfer.noteProgress();
        }
        ServletInputStream input = request.getInputStream();
        while (!input.isFinished() && input.isReady()) {
            int length = Math.max(0, input.read(buffer));
            refuseIfTooLarge(body.size() + length);
            if (!refused) {
                keep(length);
            }
        }
    }

    private void keep(int length) {
        if (!body.append(buffer, 0, length)) {
            refuse(ProblemType.BUSY.because("The service has no room for another upload. Try again shortly."));
        }
    }

    private void refuseIfTooLarge(long size) {
        long most = limits.maxBodySize().toBytes();
        long spool = Math.max(Body.IN_MEMORY_BYTES, limits.spoolSize().toBytes());
        if (!refused && size > Math.min(most, spool)) {
            String limit = most <= spool ? Limit.MAX_BODY_SIZE.toString() : "spool-size";
            refuse(ProblemException.tooLarge("The body", Math.min(most, spool), limit)
                    .problem());
        }
    }

    private void endTransfer() {
        if (transfer != null) {
            transfers.close(transfer);
        }
    }

    /** Only the first refusal is sent. */
    private void refuse(ProblemDetail problem) {
        body.close();
        if (!refused) {
            refused = true;
            problems.send(problem, response);
        }
    }

    @Override
    public void onAllDataRead() {
        endTransfer();
        if (refused) {
            request.getAsyncContext().complete();
        } else {
            request.setAttribute(Body.ATTRIBUTE, body);
            request.getAsyncContext().dispatch();
        }
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        String late = "The body did not arrive within "
                + limits.transferTimeout().toMillis() + " ms. The setting is proxyline.limits.transfer-timeout.";
        String inTheWay = "The body stopped arriving, and others needed its room. Send it again.";
        refuse(ProblemType.UPLOAD_TIMEOUT.because(transfer != null && transfer.isDismissed() ? inTheWay : late));
        endTransfer();
        timedOut = true;
        event.getAsyncContext().complete();
    }

    @Override
    public void onError(Throwable failure) {
        endTransfer();
        refuse(
                failure instanceof SocketTimeoutException
                        ? ProblemType.forStatus(408)
                        : ProblemType.BAD_REQUEST.because(
                                "The body broke off, or its chunks are malformed. Send it again."));
        if (request.isAsyncStarted()) {
            request.getAsyncContext().complete();
        }
    }

    @Override
    public void onError(AsyncEvent event) {
        onError(event.getThrowable());
    }

    @Override
    public void onComplete(AsyncEvent event) {
        endTransfer();
        // Any sooner, and Tomcat would count the request as active for ever, which stalls a graceful shutdown.
        if (timedOut) {
            connection.dropRestOfBody();
        }
        body.close();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
