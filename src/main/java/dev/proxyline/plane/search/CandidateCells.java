package dev.proxyline.plane.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** For each candidate, the voters of the region who favour them. Each cell is the region, cut by the other candidates. */
final class CandidateCells {

    /** Cutting by this many nearest rivals first makes a cell so small that nearly all other rivals can be skipped. */
    private static final int NEAREST_RIVALS = 10;

    private final Layout layout;
    private final Patch region;
    private final List<Patch> cells = new ArrayList<>();

    CandidateCells(Layout layout, Patch region) {
        this.layout = layout;
        this.region = region;
        for (int candidate = 0; candidate < layout.candidateCount(); candidate++) {
            Patch cell = build(candidate);
            layout.budget().hold(cell.size() * layout.ruler().bytesPerSpot());
            cells.add(cell);
        }
    }

    Patch region() {
        return region;
    }

    Patch of(int candidate) {
        return cells.get(candidate);
    }

    private Patch build(int candidate) {
        layout.budget().spend(1 + layout.candidateCount() / 8);
        Spot centre = layout.candidate(candidate);
        Patch cell = region;
        for (int rival : nearestRivals(candidate)) {
            cell = cut(cell, centre, rival);
        }
        // A rival who is more than twice as far away as the farthest corner takes no voter.
        long reach = cell.roughReachFrom(centre);
        for (int rival = 0; rival < layout.candidateCount(); rival++) {
            if (rival != candidate && centre.roughSquaredTo(layout.candidate(rival)) / 4 <= reach + Spot.DOUBT) {
                cell = cut(cell, centre, rival);
                reach = cell.roughReachFrom(centre);
            }
        }
        return cell;
    }

    /** A candidate stands in the region, so some area around them always stays theirs. */
    private Patch cut(Patch cell, Spot centre, int rival) {
        return Objects.requireNonNull(
                cell.nearer(centre, layout.candidate(rival), rival, layout.ruler(), layout.budget()));
    }

    private int[] nearestRivals(int candidate) {
        int[] rivals = new int[Math.min(NEAREST_RIVALS, layout.candidateCount() - 1)];
        long[] distances = new long[rivals.length];
        Arrays.fill(distances, Long.MAX_VALUE);
        for (int rival = 0; rival < layout.candidateCount(); rival++) {
            long distance = layout.candidate(candidate).roughSquaredTo(layout.candidate(rival));
            int slot = rivals.length - 1;
            if (rival != candidate && distance < distances[slot]) {
                for (; slot > 0 && distance < distances[slot - 1]; slot--) {
                    distances[slot] = distances[slot - 1];
                    rivals[slot] = rivals[slot - 1];
                }
                distances[slot] = distance;
                rivals[slot] = rival;
            }
        }
        return rivals;
    }
}
