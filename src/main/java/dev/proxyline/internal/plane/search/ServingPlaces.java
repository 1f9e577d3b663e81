package dev.proxyline.internal.plane.search;

import dev.proxyline.number.Whole;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** At one tolerance, which places serve which voters. A place serves a voter if all its favourites are close to one of theirs. */
final class ServingPlaces {

    private final ScaledProblem problem;
    private final Whole toleranceSquared;
    private final long roughTolerance;
    private final @Nullable BitSet[] byFavorite;

    /** The tolerance is in the {@link IntegerScale}'s units. */
    ServingPlaces(ScaledProblem problem, Whole toleranceSquared) {
        this.problem = problem;
        this.toleranceSquared = toleranceSquared;
        roughTolerance = problem.scale().roughSquared(toleranceSquared);
        byFavorite = new BitSet[problem.candidateCount()];
        problem.budget().hold(byFavorite.length * (48L + problem.placeCount() / 8));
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
        problem.budget().spend(1 + (long) favorites.length * problem.placeCount() / 4);
        BitSet serving = new BitSet(problem.placeCount());
        for (int place = 0; place < problem.placeCount(); place++) {
            boolean serves = true;
            for (int vote : problem.favoritesOfPlace(place)) {
                serves = serves && isCloseToAny(problem.candidate(vote), favorites);
            }
            if (serves) {
                serving.set(place);
            }
        }
        return serving;
    }

    private boolean isCloseToAny(ScaledPoint vote, int[] favorites) {
        for (int favorite : favorites) {
            long excess = vote.roughSquaredTo(problem.candidate(favorite)) - roughTolerance;
            if (excess < -ScaledPoint.DOUBT || (excess <= ScaledPoint.DOUBT && isExactlyClose(vote, favorite))) {
                return true;
            }
        }
        return false;
    }

    private boolean isExactlyClose(ScaledPoint vote, int favorite) {
        problem.budget().spend(problem.scale().stepsPerExactTest());
        return !vote.squaredTo(problem.candidate(favorite)).isAbove(toleranceSquared);
    }
}
