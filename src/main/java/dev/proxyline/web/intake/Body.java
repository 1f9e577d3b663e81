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

/** A request body: in memory while it is small, and beyond that in a temporary file that goes when it is closed. */
public final class Body implements AutoCloseable {

    static final int IN_MEMORY_BYTES = 32 << 10;
    static final String ATTRIBUTE = Body.class.getName();

    private final AtomicLong freeSpool;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long size;
    private long spooled;

    /** {@code freeSpool} counts the bytes that all bodies together may still put on disk. */
    Body(AtomicLong freeSpool) {
        this.freeSpool = freeSpool;
    }

    /** The size of a request's body, which is 0 if it has none. */
    public static long sizeOf(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Body body ? body.size() : 0;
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

    /** The content, to be read once. */
    synchronized InputStream open() throws IOException {
        return file == null
                ? new ByteArrayInputStream(memory.toByteArray())
                : Channels.newInputStream(file.position(0));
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
