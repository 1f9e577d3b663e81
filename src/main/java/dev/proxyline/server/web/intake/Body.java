package dev.proxyline.server.web.intake;

import jakarta.servlet.ServletRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.StreamUtils;

/** The body of a request or an answer: in memory while it is small, and beyond that in a temporary file that goes when it is closed. */
public final class Body implements InputStreamSource, AutoCloseable {

    /** Turns the bytes that were sent into the content. */
    interface Decoder {
        InputStream decode(InputStream sent) throws IOException;
    }

    static final int IN_MEMORY_BYTES = 32 << 10;
    static final String ATTRIBUTE = Body.class.getName();

    private static final Logger LOG = LoggerFactory.getLogger(Body.class);

    private final @Nullable Transfers transfers;
    private final long uncounted;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private Decoder decoder = sent -> sent;
    private long size;

    /** The size before any decoding. */
    private long stored;

    private volatile long spooled;

    /** A body of up to {@code uncounted} bytes takes no room in the spool. Without transfers, none can be larger. */
    Body(@Nullable Transfers transfers, long uncounted) {
        this.transfers = transfers;
        this.uncounted = uncounted;
    }

    /** The body of a request, which is empty if it has none. */
    public static Body of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Body body ? body : new Body(null, 0);
    }

    /** The size of a request's content, once unpacked. */
    public static long sizeOf(ServletRequest request) {
        return of(request).size();
    }

    synchronized long size() {
        return size;
    }

    boolean holdsSpool() {
        return spooled > 0;
    }

    /** Adds these bytes. If the spool or the disk is full, it returns false and keeps the content that it had. */
    synchronized boolean append(byte[] bytes, int offset, int length) {
        long grown = stored + length;
        if (grown > uncounted) {
            if (transfers == null || !transfers.takeSpool(grown - spooled)) {
                return false;
            }
            spooled = grown;
        }
        try {
            if (grown <= IN_MEMORY_BYTES) {
                memory.write(bytes, offset, length);
            } else {
                writeToFile(bytes, offset, length);
            }
        } catch (IOException diskFull) {
            LOG.warn("A body could not be written to the temporary directory: {}", diskFull.toString());
            return false;
        }
        stored = grown;
        size = grown;
        return true;
    }

    private void writeToFile(byte[] bytes, int offset, int length) throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("proxyline", ".body"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            memory.writeTo(Channels.newOutputStream(file));
        }
        // In small writes, as a file channel allocates a native buffer of the size that it is given.
        for (int done = 0; done < length; ) {
            done += file.write(ByteBuffer.wrap(bytes, offset + done, Math.min(length - done, IN_MEMORY_BYTES)));
        }
    }

    synchronized void decodeWith(Decoder coding, long decodedSize) {
        decoder = coding;
        size = decodedSize;
    }

    /** The content from its start. A stream that was opened earlier must not be read any more. */
    @Override
    public synchronized InputStream getInputStream() throws IOException {
        if (file == null || stored <= IN_MEMORY_BYTES) {
            return decoder.decode(new ByteArrayInputStream(memory.toByteArray()));
        }
        // A write that failed may have left some of its bytes.
        return decoder.decode(StreamUtils.nonClosing(
                Channels.newInputStream(file.truncate(stored).position(0))));
    }

    @Override
    public synchronized void close() {
        if (transfers != null) {
            transfers.returnSpool(spooled);
        }
        spooled = 0;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException notDeleted) {
            LOG.warn("A temporary file could not be closed", notDeleted);
        }
    }
}
