package dev.proxyline.server.web.intake;

import org.apache.coyote.Request;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.http.HttpHeaders;

/**
 * HTTP/2 that declines an upgrade offered beside a body, as Java's own client offers it. Tomcat would refuse that
 * body beyond 4 KB. The request is served over HTTP/1.1 instead.
 */
public final class BodilessUpgrade extends Http2Protocol {

    @Override
    public boolean accept(Request request) {
        return request.getContentLengthLong() <= 0
                && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                && super.accept(request);
    }
}
