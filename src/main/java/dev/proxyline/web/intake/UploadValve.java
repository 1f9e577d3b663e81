package dev.proxyline.web.intake;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/**
 * Gives an {@link Upload} a way to hang up, which the servlet API lacks. Without it, Tomcat would block a thread on the
 * rest of a body that has already timed out.
 */
public final class UploadValve extends ValveBase {

    private static final String ATTRIBUTE = UploadValve.class.getName();

    public UploadValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        request.setAttribute(ATTRIBUTE, request.getCoyoteRequest());
        getNext().invoke(request, response);
    }

    static void dropRestOfBody(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof org.apache.coyote.Request connection) {
            connection.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }
}
