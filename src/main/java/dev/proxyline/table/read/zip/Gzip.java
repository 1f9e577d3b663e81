package dev.proxyline.table.read.zip;

import dev.proxyline.table.Cause;
import dev.proxyline.table.grid.ChargedStream;
import dev.proxyline.table.grid.ImportContext;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks a gzip file. Its stated size cannot be trusted, so a first pass measures it and checks its checksum. */
public final class Gzip {

    private Gzip() {}

    public static boolean recognises(byte[] file) {
        return file.length > 2 && file[0] == 0x1F && file[1] == (byte) 0x8B;
    }

    public static byte[] unpack(byte[] file, ImportContext context) {
        try {
            long size = 0;
            try (InputStream content = open(file, context)) {
                byte[] buffer = new byte[Archive.BUFFER_BYTES];
                for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                    context.unpack(count);
                    context.budget().spend(1 + count / ChargedStream.BYTES_PER_STEP);
                    size += count;
                }
            }
            try (InputStream content = open(file, context)) {
                return Archive.keep(content, size, context);
            }
        } catch (IOException broken) {
            throw Cause.DAMAGED_FILE.refusal("The gzip file is damaged or cut short. Download or pack it again.");
        }
    }

    private static InputStream open(byte[] file, ImportContext context) throws IOException {
        return new GzipStream(new ChargedStream(file, 0, context.budget()));
    }
}
