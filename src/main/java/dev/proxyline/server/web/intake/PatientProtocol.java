package dev.proxyline.server.web.intake;

import java.io.IOException;
import java.time.Duration;
import org.apache.coyote.Processor;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;

/**
 * Tomcat's HTTP, which lets a client pause in an upload or a download for as long as the transfer may take. It can afford
 * to, as a waiting transfer holds no thread, and {@link EvictingEndpoint} takes its connection back when others need it.
 */
public final class PatientProtocol extends Http11NioProtocol {

    /** Tomcat's own timeouts come this much later than ours, which can say what setting ended the transfer. */
    private static final Duration MARGIN = Duration.ofSeconds(3);

    /**
     * Tomcat credits a connection 20 for each frame of data, debits it this number divided by the frame's size, and closes
     * it when it is in debt. Its default of 1,024 thus ends a table that is streamed row by row.
     */
    private static final int SMALL_FRAME_DEBIT = 20;

    private long longestPause;

    public PatientProtocol() {
        super(new EvictingEndpoint());
    }

    /** Call this once the protocols for upgrades have been added. */
    public void allowPausesOf(Duration transferTimeout) {
        longestPause = transferTimeout.plus(MARGIN).toMillis();
        for (UpgradeProtocol upgrade : findUpgradeProtocols()) {
            if (upgrade instanceof Http2Protocol http2) {
                http2.setReadTimeout(longestPause);
                http2.setStreamReadTimeout(longestPause);
                http2.setStreamWriteTimeout(longestPause);
                http2.setOverheadDataThreshold(SMALL_FRAME_DEBIT);
            }
        }
    }

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            /** Tomcat calls this for each request, and again when one that was transferred without blocking is over. */
            @Override
            public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                setTimeouts(socket, getConnectionTimeout());
                SocketState state = super.service(socket);
                if (isAsync()) {
                    setTimeouts(socket, longestPause);
                }
                return state;
            }
        };
    }

    private static void setTimeouts(SocketWrapperBase<?> socket, long millis) {
        socket.setReadTimeout(millis);
        socket.setWriteTimeout(millis);
    }
}
