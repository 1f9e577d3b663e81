package dev.proxyline.server.web.intake;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** Tells whether a request's client has left, which the servlet API cannot. As a valve, it gives each request Tomcat's own view of it. */
public final class ClientProbe extends ValveBase {

    private static final String ATTRIBUTE = ClientProbe.class.getName();
    private static final String HTTP_2 = "HTTP/2.0";

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        request.setAttribute(ATTRIBUTE, request.getCoyoteRequest());
        // Over HTTP/2 Tomcat misses the spelling 100-Continue, which Java's client uses, and would leave that client
        // waiting.
        if (request.getProtocol().equals(HTTP_2) && "100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.getCoyoteRequest().setExpectation(true);
        }
        getNext().invoke(request, response);
    }

    /**
     * Never blocks. Tomcat notes the reset of an HTTP/2 stream as the request's error. Over HTTP/1.1 it reports the end of
     * the stream as one byte that each read finds anew, whereas a real byte of a pipelined request stays in the buffer.
     */
    static boolean hasLeft(ServletRequest request) {
        if (!(request.getAttribute(ATTRIBUTE) instanceof org.apache.coyote.Request wire)) {
            return false;
        }
        if (wire.protocol().equals(HTTP_2)) {
            return wire.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null;
        }
        return available(wire, true) == 1 && available(wire, false) == 0 && available(wire, true) == 1;
    }

    private static int available(org.apache.coyote.Request wire, boolean read) {
        wire.action(ActionCode.AVAILABLE, read);
        return wire.getAvailable();
    }
}
