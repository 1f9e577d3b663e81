package dev.proxyline.internal.choice.median.problem;

/** Reads a table that is stored by site, voter by voter. Several voters are read together while their keys are in the cache. */
public final class KeyRows {

    private static final int VOTERS_AT_A_TIME = 16;

    /** Is shown one voter's key for each site. The array is reused. */
    @FunctionalInterface
    public interface Reader {
        void read(int voter, int[] keys);
    }

    private final int voters;
    private final int[][] bySite;

    public KeyRows(int voters, int[][] bySite) {
        this.voters = voters;
        this.bySite = bySite;
    }

    public void forEach(Reader reader) {
        walk(reader, false);
    }

    /** As {@link #forEach}, and stores what the reader leaves in the array. */
    public void rewrite(Reader reader) {
        walk(reader, true);
    }

    private void walk(Reader reader, boolean stores) {
        int[][] byVoter = new int[Math.min(voters, VOTERS_AT_A_TIME)][bySite.length];
        for (int from = 0; from < voters; from += VOTERS_AT_A_TIME) {
            int count = Math.min(VOTERS_AT_A_TIME, voters - from);
            for (int site = 0; site < bySite.length; site++) {
                int[] keys = bySite[site];
                for (int i = 0; i < count; i++) {
                    byVoter[i][site] = keys[from + i];
                }
            }
            for (int i = 0; i < count; i++) {
                reader.read(from + i, byVoter[i]);
            }
            for (int site = 0; stores && site < bySite.length; site++) {
                int[] keys = bySite[site];
                for (int i = 0; i < count; i++) {
                    keys[from + i] = byVoter[i][site];
                }
            }
        }
    }
}
