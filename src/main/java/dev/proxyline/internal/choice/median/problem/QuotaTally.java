package dev.proxyline.internal.choice.median.problem;

/** The seats that a changing committee holds under each quota. */
public final class QuotaTally {

    private final Quotas quotas;
    private final int[] held;
    private long missed;

    public QuotaTally(Quotas quotas, int... sites) {
        this.quotas = quotas;
        held = new int[quotas.size()];
        for (int quota = 0; quota < held.length; quota++) {
            missed += quotas.missedBy(quota, 0);
        }
        for (int site : sites) {
            add(site, 1);
        }
    }

    /** Gives a site this many more seats, or fewer if the number is negative. */
    public void add(int site, int seats) {
        for (int quota : quotas.of(site)) {
            missed -= quotas.missedBy(quota, held[quota]);
            held[quota] += seats;
            missed += quotas.missedBy(quota, held[quota]);
        }
    }

    public int held(int quota) {
        return held[quota];
    }

    /** The seats by which all quotas together are missed. */
    public long missed() {
        return missed;
    }

    public long missedAfterSwap(int leaving, int joining) {
        if (held.length == 0) {
            return 0;
        }
        add(leaving, -1);
        add(joining, 1);
        long after = missed;
        add(joining, -1);
        add(leaving, 1);
        return after;
    }
}
