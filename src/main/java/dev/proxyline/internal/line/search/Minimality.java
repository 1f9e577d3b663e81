package dev.proxyline.internal.line.search;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Interval;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds {@linkplain Proof proofs} that fewer proxies fail. Checking them is the job of the {@code verify}
 * package.
 */
public final class Minimality {

    private Minimality() {}

    /**
     * Proves that fewer than {@code atLeast} proxies fail at a tolerance in the candidates' units.
     *
     * @throws IllegalArgumentException if fewer are enough
     */
    public static Proof prove(Setup setup, Rational tolerance, int atLeast, Budget budget) {
        SweepRunner sweeps = SweepRunner.at(setup, tolerance, budget);
        ChainRules rules = sweeps.rules();
        Lattice lattice = rules.lattice();
        int[] cells = farCells(rules, budget);
        List<Proof.Witness> witnesses = ListView.of(cells.length, i -> witness(setup, lattice, cells[i]));
        if (cells.length >= atLeast) {
            return new Proof(tolerance, atLeast, witnesses, List.of());
        }
        List<List<Interval>> sets =
                new LayerReport(sweeps.excluding(lattice.allowed(), atLeast), lattice).feasibilitySets();
        return new Proof(
                tolerance,
                atLeast,
                witnesses,
                ListView.of(atLeast - 1, j -> j < sets.size() ? layer(setup, sets.get(j), j == 0) : List.of()));
    }

    /** The greatest distance between two candidates, or else 0, that is less than a positive tolerance. O(m). */
    public static Rational distanceBelow(Candidates candidates, Rational tolerance, Budget budget) {
        RationalList positions = candidates.positions();
        Whole most = tolerance.ceilTimes(positions.denominator()).minus(1);
        int[] lasts = new int[positions.size()];
        positions.lastWithin(most, lasts);
        Whole greatest = Whole.ZERO;
        for (int i = 0; i < positions.size(); i++) {
            budget.spend(1);
            greatest = greatest.max(positions.numerator(lasts[i]).minus(positions.numerator(i)));
        }
        return Rational.of(greatest, positions.denominator());
    }

    /**
     * The cells of the witnesses: a largest set of cells of which no two can share a proxy. Going from the left, it
     * takes each time the first cell that can share no proxy with the one taken before.
     */
    private static int[] farCells(ChainRules rules, Budget budget) {
        IntStream.Builder cells = IntStream.builder();
        Closeness closeness = rules.closeness();
        for (int cell = 0; cell < rules.lattice().cellCount(); cell = closeness.last(closeness.last(cell)) + 1) {
            budget.spend(1);
            cells.add(cell);
        }
        return cells.build().toArray();
    }

    private static Proof.Witness witness(Setup setup, Lattice lattice, int cell) {
        Candidates candidates = setup.candidates();
        if (setup.topK() == 1) {
            Candidate favorite = candidates.get(cell);
            return new Proof.Witness(favorite.position(), favorite, List.of(favorite));
        }
        Rational from = lattice.position(lattice.edge(cell).max(lattice.hull().from()));
        Rational voter = from.shortDecimalBelow(
                lattice.position(lattice.edge(cell + 1).min(lattice.hull().to())));
        while (isOnBisector(candidates, voter)) {
            voter = from.shortDecimalBelow(voter);
        }
        return new Proof.Witness(voter, setup.favoriteAt(voter), candidates.run(cell, setup.topK()));
    }

    private static boolean isOnBisector(Candidates candidates, Rational point) {
        Rational left =
                candidates.nearest(point, 1, Ties.always(TieBreak.LEFT)).get(0).position();
        return !left.equals(
                candidates.nearest(point, 1, Ties.always(TieBreak.RIGHT)).get(0).position());
    }

    /**
     * Turns a feasibility set into a layer of the proof. A layer may hold more places than a proxy can take, and two
     * kinds are widened to the left: the layer of a fixed proxy, and the first layer, which must also hold the far-out
     * places that the search did not look at.
     */
    private static List<Proof.Stretch> layer(Setup setup, List<Interval> set, boolean isFirst) {
        Interval head = set.get(0);
        if (head.toClosed() && setup.constraints().isFixed(head.to())) {
            return List.of(new Proof.Stretch(null, head.to(), false, true));
        }
        Range range = setup.constraints().proxyRange();
        return ListView.of(set.size(), i -> {
            Interval part = set.get(i);
            return isFirst && i == 0 && setup.allowedSites() == null
                    ? new Proof.Stretch(range == null ? null : range.from(), part.to(), range != null, part.toClosed())
                    : new Proof.Stretch(part.from(), part.to(), part.fromClosed(), part.toClosed());
        });
    }
}
