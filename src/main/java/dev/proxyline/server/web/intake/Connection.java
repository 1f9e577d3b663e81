package dev.proxyline.server.web.intake;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.ContinueResponseTiming;

/** What the intake needs of a request's connection, and the servlet API lacks. */
public final class Connection {

    private static final String ATTRIBUTE = Connection.class.getName();

    private final org.apache.coyote.Request wire;

    private Connection(org.apache.coyote.Request wire) {
        this.wire = wire;
    }

    /** Gives each request its connection. */
    public static final class Valve extends ValveBase {

        public Valve() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            request.setAttribute(ATTRIBUTE, new Connection(request.getCoyoteRequest()));
            getNext().invoke(request, response);
        }
    }

    /** False outside Tomcat, as in a test without a server. */
    static boolean existsFor(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) != null;
    }

    /** Outside Tomcat, a connection to nobody, on which nothing happens. */
    static Connection of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Connection connection
                ? connection
                : new Connection(new org.apache.coyote.Request());
    }

    /** Whether the client holds its body back until it gets {@code 100 Continue}. */
    boolean awaitsInvitation() {
        // Over HTTP/2 Tomcat misses the spelling 100-Continue, which Java's client uses.
        return wire.hasExpectation() || (isHttp2() && "100-continue".equalsIgnoreCase(wire.getHeader("Expect")));
    }

    void inviteBody() {
        wire.setExpectation(true);
        wire.action(ActionCode.ACK, ContinueResponseTiming.ALWAYS);
        wire.setExpectation(false);
    }

    /** Hangs up after the response. Otherwise Tomcat would block a thread on the rest of the body. */
    void dropRestOfBody() {
        wire.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
    }

    /** Ends the response where it is: it closes the connection, or over HTTP/2 resets the stream. */
    void hangUp() {
        // With any other cause Tomcat would record the status 500.
        wire.action(ActionCode.CLOSE_NOW, new IOException("The client did not take its answer"));
    }

    /**
     * Never blocks. Tomcat notes the reset of an HTTP/2 stream as the request's error. Over HTTP/1.1 it reports the end of
     * the stream as one byte that each read finds anew, whereas a real byte of a pipelined request stays in the buffer.
     */
    boolean clientHasLeft() {
        if (isHttp2()) {
            return wire.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null;
        }
        return available(true) == 1 && available(false) == 0 && available(true) == 1;
    }

    private boolean isHttp2() {
        return wire.protocol().equals("HTTP/2.0");
    }

    private int available(boolean read) {
        wire.action(ActionCode.AVAILABLE, read);
        return wire.getAvailable();
    }
}
