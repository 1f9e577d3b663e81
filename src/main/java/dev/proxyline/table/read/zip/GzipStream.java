package dev.proxyline.table.read.zip;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * The content of gzipped bytes, for which each read takes bounded time and memory. The JDK's stream passes over trailing
 * rubbish, and overflows the stack on a run of empty members. The library's keeps a file name of any length, and goes
 * through any number of members in one read; so it is given only so many bytes for each.
 */
public final class GzipStream extends InputStream {

    private static final int MOST_PACKED_BYTES = 1 << 20;

    private final InputStream content;
    private int packedBytes;

    public GzipStream(InputStream packed) throws IOException {
        InputStream rationed = new ProxyInputStream(packed) {
            @Override
            protected void afterRead(int count) throws IOException {
                packedBytes += count;
                if (packedBytes > MOST_PACKED_BYTES) {
                    throw new IOException("Too many bytes hold no content");
                }
            }
        };
        // The library reads ahead and goes back, which must not count twice.
        InputStream buffered = new BufferedInputStream(rationed);
        content = GzipCompressorInputStream.builder()
                .setInputStream(buffered)
                .setDecompressConcatenated(true)
                .setOnMemberEnd(member -> skipPadding(buffered))
                .get();
    }

    /** Tape tools and some servers pad a file with zero bytes, which gzip itself passes over. */
    private static void skipPadding(InputStream packed) throws IOException {
        do {
            packed.mark(1);
        } while (packed.read() == 0);
        packed.reset();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        packedBytes = 0;
        return content.read(buffer, offset, Math.min(length, Archive.BUFFER_BYTES));
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
