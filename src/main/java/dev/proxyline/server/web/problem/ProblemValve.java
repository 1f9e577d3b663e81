package dev.proxyline.server.web.problem;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;

/** Replaces Tomcat's HTML error page, for errors that never reach Spring, such as a malformed URL. */
public final class ProblemValve extends ErrorReportValve {

    /** This is a supplier because Tomcat makes the valve before Spring has made its beans. */
    private final Supplier<Problems> problems;

    public ProblemValve(Supplier<Problems> problems) {
        this.problems = problems;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0) {
            return;
        }
        // A status alone, such as 412, is not yet marked as an error.
        response.setError();
        if (!response.setErrorReported()) {
            return;
        }
        byte[] body =
                problems.get().prepareOutsideFilters(ProblemType.forStatus(response.getStatus()), request, response);
        try {
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(new String(body, StandardCharsets.UTF_8));
                response.finishResponse();
            }
        } catch (IOException clientGone) {
            getContainer().getLogger().debug("The client left before its error was sent");
        }
    }
}
