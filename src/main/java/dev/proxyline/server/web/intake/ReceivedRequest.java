package dev.proxyline.server.web.intake;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A request whose body is read from where it was received to. */
final class ReceivedRequest extends HttpServletRequestWrapper {

    private final Body body;
    private @Nullable ServletInputStream input;

    ReceivedRequest(HttpServletRequest request, Body body) {
        super(request);
        this.body = body;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (input == null) {
            input = asServletStream(body.getInputStream());
        }
        return input;
    }

    private static ServletInputStream asServletStream(InputStream body) {
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return noteEnd(body.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return noteEnd(body.read(buffer, offset, length));
            }

            private int noteEnd(int result) {
                finished = result < 0;
                return result;
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The body has already arrived");
            }
        };
    }
}
