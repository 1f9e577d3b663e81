package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The places that a proxy may take, from left to right, and which voters a proxy on each would serve.
 *
 * <p>Voters are addressed by <i>rank</i>: the weight of all voters to their left. A place serves one range of ranks, from
 * {@link #from} to {@link #to}, and neither end ever falls from one place to the next. Two neighbouring proxies divide the
 * voters at the rank of their bisector, which is their {@link #split}.
 */
final class ServedRanges {
    private final Lattice lattice;
    private final VoterWeight weight;
    private final WholeArray points = new WholeArray();
    private final WholeArray froms = new WholeArray();
    private final WholeArray tos = new WholeArray();
    private final BitSet fixed = new BitSet();

    ServedRanges(Setup setup, Rational tolerance, Lattice lattice, VoterWeight weight, Budget budget) {
        this.lattice = lattice;
        this.weight = weight;
        Slots slots = Slots.of(lattice, budget);
        Closeness closeness = new Closeness(lattice.candidates(), setup.topK(), budget);
        closeness.setTolerance(tolerance.floorTimes(lattice.candidates().denominator()));
        int slot = 0;
        for (Whole point : places(setup, budget)) {
            budget.spend(8);
            slot = slots.at(point, slot);
            Whole from = rankOfCell(closeness.first(slots.lastCell(slot)));
            Whole to = rankOfCell(closeness.last(slots.firstCell(slot)) + 1);
            fixed.set(points.size(), lattice.isFixed(point));
            points.add(point);
            froms.add(from);
            // Under a wide margin a place may serve nobody. Its range is then empty.
            tos.add(to.max(from));
        }
    }

    /** The sites within the range, and the fixed proxies. */
    private Set<Whole> places(Setup setup, Budget budget) {
        WholeArray sites = Objects.requireNonNull(setup.allowedSites()).numeratorsOver(lattice.scale());
        Set<Whole> places = new TreeSet<>();
        for (int site = 0; site < sites.size(); site++) {
            budget.spend(8);
            if (lattice.allowed().contains(sites.get(site))) {
                places.add(sites.get(site));
            }
        }
        for (int proxy = 0; proxy < lattice.fixed().size(); proxy++) {
            budget.spend(8);
            places.add(lattice.fixed().get(proxy));
        }
        return places;
    }

    /** The rank at which a cell begins. The outermost cells have no outer end, as real voters may stand anywhere. */
    private Whole rankOfCell(int cell) {
        if (cell == lattice.cellCount()) {
            return weight.total();
        }
        return cell == 0 ? Whole.ZERO : weight.leftOf(lattice.edge(cell));
    }

    int count() {
        return points.size();
    }

    RationalList positions(int[] places) {
        WholeArray chosen = new WholeArray(places.length);
        for (int place : places) {
            chosen.add(points.get(place));
        }
        return RationalList.over(chosen, lattice.scale());
    }

    /** The lattice point of a place. */
    Whole point(int place) {
        return points.get(place);
    }

    /** The first fixed proxy that comes after this place, or else the last place. */
    int latestSuccessor(int place) {
        int next = fixed.nextSetBit(place + 1);
        return next < 0 ? count() - 1 : next;
    }

    /** The last fixed proxy that comes before this place, or -1. */
    int fixedBefore(int place) {
        return fixed.previousSetBit(place - 1);
    }

    Whole from(int place) {
        return froms.get(place);
    }

    Whole to(int place) {
        return tos.get(place);
    }

    Whole split(int left, int right) {
        return weight.leftOf(points.get(left).plus(points.get(right)).shiftRight(1));
    }

    /** What the loss of a chain that ends in the left place rises by when the right one is added. */
    Whole lossOfLink(int left, int right) {
        Whole split = split(left, right);
        return clamp(right, split).minus(clamp(left, split));
    }

    /** The rank in this place's range that is nearest to the given one. */
    Whole clamp(int place, Whole rank) {
        return rank.max(from(place)).min(to(place));
    }
}
