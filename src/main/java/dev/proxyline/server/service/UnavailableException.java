package dev.proxyline.server.service;

import java.util.concurrent.RejectedExecutionException;

/** A request that got no answer for want of room, time or a client. It says nothing about whether an answer exists. */
public final class UnavailableException extends RejectedExecutionException {

    private static final long serialVersionUID = 1L;

    /** Why there is no answer. */
    public enum Reason {
        /** Other requests hold what this one needs; trying again may work. */
        BUSY,
        OUT_OF_TIME,
        ABANDONED
    }

    private final Reason reason;

    private UnavailableException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static UnavailableException busy() {
        return new UnavailableException(
                Reason.BUSY, "The service is busy with other large requests. Try again shortly.");
    }

    static UnavailableException outOfTime(long millis) {
        return new UnavailableException(
                Reason.OUT_OF_TIME,
                "The request was stopped after " + millis + " ms, which says nothing about whether it has a solution."
                        + " Send a smaller one. The setting is proxyline.limits.deadline.");
    }

    /** A search that has neither an arrangement nor a proof that there is none. */
    static UnavailableException searchOutOfTime(boolean byOwnTimeLimit) {
        return new UnavailableException(
                Reason.OUT_OF_TIME,
                "The search was stopped before it found any arrangement, which says nothing about whether there is one. "
                        + (byOwnTimeLimit
                                ? "Raise timeLimitMillis."
                                : "Send a smaller request, or one with wider conditions. The setting is proxyline.limits.deadline."));
    }

    static UnavailableException abandoned() {
        return new UnavailableException(
                Reason.ABANDONED,
                "The work was stopped, as the client closed its side of the connection. Keep it open until the answer.");
    }

    public Reason reason() {
        return reason;
    }
}
