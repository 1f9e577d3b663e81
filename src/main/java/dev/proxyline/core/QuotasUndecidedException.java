package dev.proxyline.core;

import java.util.concurrent.CancellationException;

/** Machinery: time ran out while the search was still looking for any committee that meets the quotas. */
public final class QuotasUndecidedException extends CancellationException {
    private static final long serialVersionUID = 1L;

    QuotasUndecidedException() {
        super(
                "Time ran out before any committee was found that meets the quotas, which says nothing about whether there is one."
                        + " Widen some quotas, or have them on fewer groups.");
    }
}
