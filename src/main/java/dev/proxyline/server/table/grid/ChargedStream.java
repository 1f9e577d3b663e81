package dev.proxyline.server.table.grid;

import dev.proxyline.model.Budget;
import java.io.ByteArrayInputStream;

/** A file's bytes, charged as they are read. A parser may pass over any number of them without handing anything back. */
public final class ChargedStream extends ByteArrayInputStream {

    public static final int BYTES_PER_STEP = 64;

    private final Budget budget;

    public ChargedStream(byte[] file, Budget budget) {
        super(file);
        this.budget = budget;
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
        int read = super.read(buffer, offset, length);
        budget.spend(1 + read / BYTES_PER_STEP);
        return read;
    }
}
