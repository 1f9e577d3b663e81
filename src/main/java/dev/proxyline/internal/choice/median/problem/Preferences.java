package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A key for each voter and site. A voter follows the chosen site with the least key, and of equal ones the first. An {@link Aim}
 * reads its costs from the key. A key's lowest bit only breaks ties, and has no part in any cost.
 *
 * <p>A site's keys are worked out when they are first asked for, so a search pays only for the sites that it looks at.
 */
public final class Preferences {

    /** Writes one site's key for each voter, from 0 to below {@link Integer#MAX_VALUE}. */
    @FunctionalInterface
    public interface Source {
        void fill(int site, int[] keys);
    }

    private final Source source;
    private final boolean exact;
    private final Budget memory;
    private final int[] @Nullable [] keysBySite;
    private final int[] glance;
    private int kept;
    private int mostKept;

    /**
     * Begins with no keys.
     *
     * @param exact whether keys that agree but for the lowest bit always stand for the same exact costs
     * @param memory is told of the keys that are kept
     */
    public Preferences(int voters, int sites, Source source, boolean exact, Budget memory) {
        this.source = source;
        this.exact = exact;
        this.memory = memory;
        keysBySite = new int[sites][];
        glance = new int[voters];
    }

    /** Takes over a whole table of exact keys. */
    public Preferences(int[][] table) {
        this(
                table[0].length,
                table.length,
                (site, keys) -> System.arraycopy(table[site], 0, keys, 0, keys.length),
                true,
                Budget.UNLIMITED);
        System.arraycopy(table, 0, keysBySite, 0, table.length);
    }

    public int voters() {
        return glance.length;
    }

    public int sites() {
        return keysBySite.length;
    }

    /** One key for each voter, which the caller must not change. They are kept for the next call. */
    public int[] keysFor(int site) {
        int[] keys = keysBySite[site];
        if (keys == null) {
            if (kept == mostKept) {
                memory.hold(16 + 4L * voters());
                mostKept++;
            }
            keys = new int[voters()];
            source.fill(site, keys);
            keysBySite[site] = keys;
            kept++;
        }
        return keys;
    }

    /** As {@link #keysFor}, for a pass over all sites: nothing is kept, and the next call may overwrite the keys. */
    public int[] glanceAt(int site) {
        int[] keys = keysBySite[site];
        if (keys != null) {
            return keys;
        }
        source.fill(site, glance);
        return glance;
    }

    /** Forgets the keys of all other sites, if those of more than {@code room} sites would otherwise be kept. */
    void makeRoom(BitSet wanted, int room) {
        if (kept + wanted.stream().filter(site -> keysBySite[site] == null).count() <= room) {
            return;
        }
        for (int site = wanted.nextClearBit(0); site < sites(); site = wanted.nextClearBit(site + 1)) {
            kept -= keysBySite[site] == null ? 0 : 1;
            keysBySite[site] = null;
        }
    }

    /** The keys of some sites, to be read voter by voter. */
    public KeyRows rowsFor(int[] sites) {
        return new KeyRows(voters(), IntStream.of(sites).mapToObj(this::keysFor).toArray(int[][]::new));
    }

    /** A voter's key and its site in one word, so that the less of two is the one that the voter follows. */
    public static long choice(int key, int site) {
        return (long) key << 32 | site;
    }

    public static int keyOf(long choice) {
        return (int) (choice >>> 32);
    }

    public static int siteOf(long choice) {
        return (int) choice;
    }

    /** A number that sites share if they are {@linkplain #areAlike alike}. */
    public int fingerprint(int site) {
        int hash = 0;
        for (int key : glanceAt(site)) {
            hash = 31 * hash + (key >> 1);
        }
        return hash;
    }

    /** Whether it is known that two sites cost every voter the same. */
    public boolean areAlike(int site, int other) {
        int[] second = keysFor(other);
        int[] first = glanceAt(site);
        return exact && IntStream.range(0, first.length).allMatch(voter -> first[voter] >> 1 == second[voter] >> 1);
    }
}
