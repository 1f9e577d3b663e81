package dev.proxyline.server.web.intake;

import jakarta.servlet.AsyncContext;

/** An upload or a delivery, for as long as it goes at its client's pace. */
final class Transfer {

    private final AsyncContext async;
    private final Body body;
    private volatile long lastProgress = System.nanoTime();
    private volatile boolean dismissed;

    Transfer(AsyncContext async, Body body) {
        this.async = async;
        this.body = body;
    }

    void noteProgress() {
        lastProgress = System.nanoTime();
    }

    /** When the client last sent or took something, by {@link System#nanoTime}. */
    long lastProgress() {
        return lastProgress;
    }

    boolean holdsDisk() {
        return body.holdsSpool();
    }

    /** Lets its time run out now. Any thread may call this: Tomcat then ends it as usual, within a second. */
    void dismiss() {
        dismissed = true;
        async.setTimeout(1);
    }

    boolean isDismissed() {
        return dismissed;
    }
}
