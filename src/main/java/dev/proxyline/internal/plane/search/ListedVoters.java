package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.VoterDistances;
import dev.proxyline.internal.choice.WeightedVoters;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import java.util.List;

/** The real voters of a problem, as rankings and as squared distances from the places. */
final class ListedVoters implements VoterDistances {

    /** A rough squared distance has up to 61 bits. Without these, {@link ScaledPoint#DOUBT} is half of {@link VoterDistances#DOUBT}. */
    private static final int DROPPED_BITS = 30;

    private final ScaledProblem problem;
    private final List<ScaledPoint> voters;
    private final RationalList weights;

    /** There is one weight for each of the problem's voters. */
    ListedVoters(ScaledProblem problem, RationalList weights) {
        this.problem = problem;
        this.weights = weights;
        voters = problem.voters();
    }

    WeightedVoters ranked(ServingPlaces serving) {
        WeightedVoters.Builder builder = new WeightedVoters.Builder(problem.budget());
        for (int i = 0; i < voters.size(); i++) {
            problem.budget().spend(problem.scale().stepsPerExactTest());
            BitSet servers = serving.ofAny(problem.favoritesAt(voters.get(i)));
            builder.add(Rankings.ofVoter(voters.get(i), servers, problem), weight(i));
        }
        return builder.build(problem.stepsPerCheck());
    }

    @Override
    public int voterCount() {
        return voters.size();
    }

    @Override
    public Whole weight(int voter) {
        return weights.numerator(voter);
    }

    @Override
    public Whole distance(int voter, int place) {
        return voters.get(voter).squaredTo(problem.place(place));
    }

    @Override
    public long rough(int voter, int place) {
        return voters.get(voter).roughSquaredTo(problem.place(place)) >> DROPPED_BITS;
    }

    @Override
    public int stepsPerDistance() {
        return problem.scale().stepsPerExactTest();
    }
}
