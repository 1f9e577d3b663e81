package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Turns voters who are let down into the rows that exclude their case. */
final class Rows {

    private static final int ROWS_PER_CANDIDATE = 8;

    private final Overlay overlay;
    private final Voronoi candidates;
    private final List<BitSet> close = new ArrayList<>();
    private final List<Row> covering;
    private final Budget budget;

    Rows(Overlay overlay, Budget budget) {
        this.overlay = overlay;
        this.budget = budget;
        candidates = overlay.candidates();
        budget.hold((1L + ROWS_PER_CANDIDATE) * candidates.size() * (96 + candidates.size() / 4));
        for (int favorite = 0; favorite < candidates.size(); favorite++) {
            budget.spend(candidates.size());
            BitSet near = new BitSet();
            for (int other = 0; other < candidates.size(); other++) {
                near.set(other, overlay.tolerates(candidates.site(other).distanceSquared(candidates.site(favorite))));
            }
            close.add(near);
        }
        covering =
                close.stream().distinct().map(near -> new Row(Row.ALWAYS, near)).toList();
    }

    /** Each candidate has a chosen one close to it. */
    List<Row> covering() {
        return covering;
    }

    /** Rows that this choice does not meet. There are none exactly if it is representative. */
    List<Row> brokenBy(BitSet chosen) {
        int[] proxies = chosen.stream().toArray();
        List<Row> broken = new ArrayList<>();
        overlay.check(overlay.diagram(chosen), piece -> {
            // The rest are found in a later round, if they still matter.
            if (broken.size() < ROWS_PER_CANDIDATE * candidates.size()) {
                broken.addAll(against(piece, proxies[piece.proxy()]));
            }
        });
        return broken;
    }

    /**
     * If the piece's proxy is chosen, so is a candidate who is close to the piece's favourite, and nearer to its voters.
     * Few candidates are nearer to the voters just inside a corner, which makes their rows the strongest.
     *
     * @param proxy the piece's proxy, as a candidate
     */
    private List<Row> against(Piece piece, int proxy) {
        BitSet helpers = close.get(piece.favorite());
        List<Vertex> corners = piece.voters().corners();
        Vertex inside = piece.voters().inside();
        List<Row> rows = Stream.generate(() -> new Row(proxy, new BitSet()))
                .limit(corners.size())
                .toList();
        helpers.stream().forEach(helper -> {
            budget.spend(corners.size());
            HalfPlane nearer = HalfPlane.nearer(candidates.site(helper), candidates.site(proxy), proxy);
            for (int i = 0; i < corners.size(); i++) {
                int side = nearer.side(corners.get(i));
                rows.get(i).anyOf().set(helper, side > 0 || (side == 0 && nearer.side(inside) > 0));
            }
        });
        return rows;
    }
}
