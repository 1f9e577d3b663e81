package dev.proxyline.web.intake;

import dev.proxyline.service.UnavailableException;
import jakarta.servlet.ServletRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.StreamUtils;

/** A request body: in memory while it is small, and beyond that in a temporary file that goes when it is closed. */
public final class Body implements InputStreamSource, AutoCloseable {

    /** Turns the bytes that were sent into the content. */
    interface Decoder {
        InputStream decode(InputStream sent) throws IOException;
    }

    static final int IN_MEMORY_BYTES = 32 << 10;
    static final String ATTRIBUTE = Body.class.getName();

    private final AtomicLong freeSpool;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private Decoder decoder = sent -> sent;
    private long size;
    private long spooled;

    /** {@code freeSpool} counts the bytes that all bodies together may still put on disk. */
    Body(AtomicLong freeSpool) {
        this.freeSpool = freeSpool;
    }

    /** The body of a request, which is empty if it has none. */
    public static Body of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Body body ? body : new Body(new AtomicLong());
    }

    /** The size of a request's content, once unpacked. */
    public static long sizeOf(ServletRequest request) {
        return of(request).size();
    }

    synchronized long size() {
        return size;
    }

    /** Throws {@link UnavailableException} when the spool or the disk is full. */
    synchronized void append(byte[] bytes, int length) {
        size += length;
        if (size <= IN_MEMORY_BYTES) {
            memory.write(bytes, 0, length);
            return;
        }
        long free = freeSpool.addAndGet(spooled - size);
        spooled = size;
        if (free < 0) {
            throw UnavailableException.busy();
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("proxyline", ".body"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                memory.writeTo(Channels.newOutputStream(file));
            }
            ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length);
            while (rest.hasRemaining()) {
                file.write(rest);
            }
        } catch (IOException diskFull) {
            throw new UncheckedIOException(diskFull);
        }
    }

    synchronized void decodeWith(Decoder coding, long decodedSize) {
        decoder = coding;
        size = decodedSize;
    }

    /** The content from its start. A stream that was opened earlier must not be read any more. */
    @Override
    public synchronized InputStream getInputStream() throws IOException {
        return decoder.decode(
                file == null
                        ? new ByteArrayInputStream(memory.toByteArray())
                        : StreamUtils.nonClosing(Channels.newInputStream(file.position(0))));
    }

    @Override
    public synchronized void close() throws IOException {
        freeSpool.addAndGet(spooled);
        spooled = 0;
        if (file != null) {
            file.close();
        }
    }
}
