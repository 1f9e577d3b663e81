package dev.proxyline.server.web.intake;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.output.ChunkedOutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.StreamUtils;

/**
 * The bytes of a request or an answer: in memory while they are few, and beyond that in a temporary file that goes when it is
 * closed. All such files together are the spool.
 */
final class Body implements AutoCloseable {

    static final int IN_MEMORY_BYTES = 32 << 10;

    private static final Logger LOG = LoggerFactory.getLogger(Body.class);

    private final AtomicLong freeSpool;
    private final long uncounted;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long size;
    private long counted;

    /** A body of up to {@code uncounted} bytes takes nothing from the spool's free room. */
    Body(AtomicLong freeSpool, long uncounted) {
        this.freeSpool = freeSpool;
        this.uncounted = uncounted;
    }

    long size() {
        return size;
    }

    /** Adds these bytes. If the spool or the disk is full, it returns false and keeps the content that it had. */
    boolean append(byte[] bytes, int offset, int length) {
        long grown = size + length;
        if (grown > uncounted) {
            long more = grown - counted;
            if (freeSpool.getAndUpdate(free -> free < more ? free : free - more) < more) {
                return false;
            }
            counted = grown;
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
        // In small pieces, as each thread keeps a native buffer as large as the largest that it gave to a channel.
        ChunkedOutputStream.builder()
                .setOutputStream(Channels.newOutputStream(file))
                .setBufferSize(IN_MEMORY_BYTES)
                .get()
                .write(bytes, offset, length);
        memory = new ByteArrayOutputStream(0);
    }

    /** The bytes from their start. A stream that was opened earlier must not be read any more. */
    InputStream open() throws IOException {
        if (file == null || memory.size() == size) {
            return new ByteArrayInputStream(memory.toByteArray());
        }
        // A write that failed may have left some of its bytes.
        return StreamUtils.nonClosing(
                Channels.newInputStream(file.truncate(size).position(0)));
    }

    @Override
    public void close() {
        freeSpool.addAndGet(counted);
        counted = 0;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException notDeleted) {
            LOG.warn("A temporary file could not be closed", notDeleted);
        }
    }
}
