package dev.proxyline.server.table.read.zip;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.ChargedStream;
import dev.proxyline.server.table.grid.ImportContext;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * The content of gzipped bytes, for which each read takes bounded time and memory. The JDK's stream passes over trailing
 * rubbish, and overflows the stack on a run of empty members. The library's keeps a file name of any length, and goes
 * through any number of members in one read; so it is given only so many bytes for each.
 */
public final class GzipStream extends FilterInputStream {

    private static final int MOST_PACKED_BYTES = 1 << 20;

    private int packedBytes;

    public GzipStream(InputStream packed) throws IOException {
        super(packed);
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
        in = GzipCompressorInputStream.builder()
                .setInputStream(buffered)
                .setDecompressConcatenated(true)
                .setOnMemberEnd(member -> skipPadding(buffered))
                .get();
    }

    public static boolean recognises(byte[] file) {
        return file.length > 2 && file[0] == 0x1F && file[1] == (byte) 0x8B;
    }

    /** The size of the content, whose checksums are checked on the way. It stops as soon as that is more than {@code most}. */
    public static long measure(InputStream packed, long most, Budget budget) throws IOException {
        try (InputStream content = new GzipStream(packed)) {
            return Archive.measure(content, most, budget);
        }
    }

    /** Unpacks a whole file. Its stated size cannot be trusted, so a first pass measures it. */
    public static byte[] unpack(byte[] file, ImportContext context) {
        Budget budget = context.budget();
        try (InputStream content = new GzipStream(new ChargedStream(new ByteArrayInputStream(file), budget))) {
            long size = measure(
                    new ChargedStream(new ByteArrayInputStream(file), budget),
                    context.limits().maxUnpackedBytes(),
                    budget);
            context.unpack(size);
            return Archive.keep(content, size, context);
        } catch (IOException broken) {
            throw Cause.DAMAGED_FILE.refusal("The gzip file is damaged or cut short. Download or pack it again.");
        }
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
        packedBytes = 0;
        return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        packedBytes = 0;
        return in.read(buffer, offset, Math.min(length, Archive.BUFFER_BYTES));
    }
}
