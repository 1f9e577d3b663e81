package dev.proxyline.plane.search;

import dev.proxyline.number.Whole;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** At one tolerance, which places serve which voters. A place serves a voter if all its favourites are close to one of theirs. */
final class ServingPlaces {

    private final Layout layout;
    private final Whole toleranceSquared;
    private final long roughTolerance;
    private final @Nullable BitSet[] byFavorite;

    /** The tolerance is in the {@link Ruler}'s units. */
    ServingPlaces(Layout layout, Whole toleranceSquared) {
        this.layout = layout;
        this.toleranceSquared = toleranceSquared;
        roughTolerance = layout.ruler().roughSquared(toleranceSquared);
        byFavorite = new BitSet[layout.candidateCount()];
        layout.budget().hold(byFavorite.length * (48L + layout.placeCount() / 8));
    }

    /** The places that serve the voters who favour one candidate. The caller must not change the set. */
    BitSet of(int favorite) {
        BitSet places = byFavorite[favorite];
        if (places == null) {
            places = find(new int[] {favorite});
            byFavorite[favorite] = places;
        }
        return places;
    }

    /** The places that serve a voter who is content with any of these favourites. The caller must not change the set. */
    BitSet ofAny(int[] favorites) {
        return favorites.length == 1 ? of(favorites[0]) : find(favorites);
    }

    private BitSet find(int[] favorites) {
        layout.budget().spend(1 + (long) favorites.length * layout.placeCount() / 4);
        BitSet serving = new BitSet(layout.placeCount());
        for (int place = 0; place < layout.placeCount(); place++) {
            boolean serves = true;
            for (int vote : layout.favoritesOfPlace(place)) {
                serves = serves && isCloseToAny(layout.candidate(vote), favorites);
            }
            if (serves) {
                serving.set(place);
            }
        }
        return serving;
    }

    private boolean isCloseToAny(Spot vote, int[] favorites) {
        for (int favorite : favorites) {
            long excess = vote.roughSquaredTo(layout.candidate(favorite)) - roughTolerance;
            if (excess < -Spot.DOUBT || (excess <= Spot.DOUBT && isExactlyClose(vote, favorite))) {
                return true;
            }
        }
        return false;
    }

    private boolean isExactlyClose(Spot vote, int favorite) {
        layout.budget().spend(layout.ruler().stepsPerExactTest());
        return !vote.squaredTo(layout.candidate(favorite)).isAbove(toleranceSquared);
    }
}
