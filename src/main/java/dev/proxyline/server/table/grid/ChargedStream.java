package dev.proxyline.server.table.grid;

import dev.proxyline.model.Budget;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Bytes that are charged as they are read. A parser may pass over any number of them without handing anything back. */
public final class ChargedStream extends ProxyInputStream {

    public static final int BYTES_PER_STEP = 64;

    private final Budget budget;

    public ChargedStream(InputStream bytes, Budget budget) {
        super(bytes);
        this.budget = budget;
    }

    @Override
    protected void afterRead(int count) {
        budget.spend(1 + count / BYTES_PER_STEP);
    }
}
