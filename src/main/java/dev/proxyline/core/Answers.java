package dev.proxyline.core;

import dev.proxyline.election.Election;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.answer.Seats;
import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.line.search.LeastTolerance;
import dev.proxyline.internal.line.search.Minimality;
import dev.proxyline.internal.line.search.Outcome;
import dev.proxyline.internal.line.verify.ProofChecker;
import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Interval;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Computes answers for one setup, and lets none out that the {@code verify} package has not passed. */
record Answers(Setup setup, Budget budget) {

    Solution solve(Tolerance tolerance, boolean explain) {
        Outcome.Solved solved = optimum(tolerance.distance(), explain);
        return new Solution(
                Verifier.certify(setup, tolerance, solved.proxies(), true, budget), solved.feasibilitySets());
    }

    Arrangement approximate(Tolerance tolerance, Construction construction) {
        if (setup.margin() != null || setup.topK() > 1 || !setup.constraints().equals(SideConstraints.NONE)) {
            throw new InvalidInputException(
                    "construction",
                    "The constructions know no margin, topK or side constraint.",
                    "The constructions work only on the plain problem, without further demands.");
        }
        RationalList proxies =
                construction.construct(setup.candidates(), setup.placement(), tolerance.distance(), budget);
        budget.needProxies(proxies.size());
        return Verifier.certify(setup, tolerance, proxies, proxies.size() == 1, budget);
    }

    Arrangement minimizeTheta(int maxProxies) {
        int needed = minimumProxies(maxProxies);
        if (needed > maxProxies) {
            List<Interval> reached =
                    optimum(setup.candidates().span(), true).feasibilitySets().get(maxProxies - 1);
            throw UnsatisfiableException.tooFewSeats(
                    setup, maxProxies, needed, reached.get(reached.size() - 1).to());
        }
        Rational least = new LeastTolerance(setup, budget).forSeats(maxProxies);
        return atLeastTolerance(least, optimum(least, false).proxies(), maxProxies, true);
    }

    /** Each point is backed by a verified arrangement. */
    Curve tradeoff(int maxProxies) {
        Seats.requireFewEnoughForCurve(maxProxies, "maxProxies");
        int fewest = minimumProxies(maxProxies);
        LeastTolerance search = new LeastTolerance(setup, budget);
        List<Curve.Point> points = new ArrayList<>();
        Tolerance checked = null;
        for (int count = fewest; count <= maxProxies; count++) {
            budget.spend(1);
            Rational least = search.forSeats(count);
            if (checked == null || !checked.distance().equals(least)) {
                checked =
                        atLeastTolerance(least, search.proxies(), count, false).tolerance();
            }
            points.add(new Curve.Point(count, checked));
        }
        return new Curve(List.copyOf(points), fewest);
    }

    /** A proof that no fewer proxies will do than this arrangement has. */
    Proof proveMinimal(Arrangement optimum) {
        requireOwn(optimum);
        Rational tolerance = optimum.tolerance().distance();
        int count = optimum.proxies().size();
        if (!optimum.optimal() && optimum(tolerance, false).proxies().size() < count) {
            throw new InvalidInputException(
                    "arrangement", "Fewer proxies will do than this arrangement has. Give the one from solve().");
        }
        return prove(tolerance, count);
    }

    /** Whether an arrangement's tolerance is the least for its number of proxies. */
    boolean hasLeastTolerance(Arrangement arrangement) {
        requireOwn(arrangement);
        return new LeastTolerance(setup, budget)
                .forSeats(arrangement.proxies().size())
                .equals(arrangement.tolerance().distance());
    }

    private void requireOwn(Arrangement arrangement) {
        if (!arrangement.setup().equals(setup)) {
            throw new InvalidInputException(
                    "arrangement",
                    "The arrangement answers another problem: its candidates or options differ from this one's.");
        }
    }

    private Proof prove(Rational tolerance, int atLeast) {
        Proof proof = Minimality.prove(setup, tolerance, atLeast, budget);
        ProofChecker.flaw(setup, proof, budget).ifPresent(flaw -> {
            throw new IllegalStateException("The computed proof fails: " + flaw);
        });
        return proof;
    }

    /**
     * A proof that {@code maxProxies} fail at every tolerance below the arrangement's. Every gap is a distance between
     * two candidates, so it is enough to prove that they fail at the next smaller such distance.
     */
    Optional<Proof> proveLeast(Arrangement arrangement, int maxProxies) {
        requireOwn(arrangement);
        Rational least = arrangement.tolerance().distance();
        if (arrangement.proxies().size() > maxProxies) {
            throw new InvalidInputException(
                    "arrangement", "This is not the arrangement from minimizeTheta(" + maxProxies + ").");
        }
        if (least.signum() == 0) {
            return Optional.empty();
        }
        budget.needProxies(maxProxies);
        Rational below = Minimality.distanceBelow(setup.candidates(), least, budget);
        if (!ProofChecker.noDistanceBetween(setup.candidates(), below, least, budget)) {
            throw new IllegalStateException("The computed proof skips a distance between two candidates");
        }
        return Optional.of(prove(below, Math.addExact(maxProxies, 1)));
    }

    Poll elect(RationalList proxies, Electorate voters, Rule rule) {
        if (setup.margin() != null || setup.topK() > 1) {
            throw new InvalidInputException(
                    setup.topK() > 1 ? "topK" : "margin",
                    "In an election each voter and each proxy has one favourite: leave out margin and topK.",
                    "In an election each voter and each proxy has one favourite.");
        }
        Verdict verdict = Verifier.review(setup, proxies, setup.candidates().span(), 0, budget)
                .verdict();
        Election election = Election.hold(setup.candidates(), proxies, voters, rule, setup.ties(), budget);
        if (rule.isGuaranteed() && election.gap().isAbove(verdict.worstGap())) {
            throw new IllegalStateException("The winners are farther apart than the worst gap");
        }
        HalfwayVoters.checkElection(setup, proxies, voters, rule, election, budget);
        return new Poll(election, verdict, voters.median(setup.tieBreak(), budget));
    }

    /** The optimum when every candidate is close to every other, so that only the side constraints count. */
    private int minimumProxies(int maxProxies) {
        Seats.requireAtLeastOne(maxProxies, "maxProxies");
        return setup.constraints().equals(SideConstraints.NONE)
                ? 1
                : optimum(setup.candidates().span(), false).proxies().size();
    }

    /** At the least tolerance some voter must be exactly that far off, or a smaller one would have done. */
    private Arrangement atLeastTolerance(Rational least, RationalList proxies, int maxProxies, boolean optimal) {
        Arrangement arrangement =
                Verifier.certify(setup, Tolerance.ofDistance(least, setup.candidates()), proxies, optimal, budget);
        if (proxies.size() > maxProxies || !arrangement.worstGap().equals(least)) {
            throw new IllegalStateException("The least tolerance does not match its arrangement");
        }
        return arrangement;
    }

    private Outcome.Solved optimum(Rational tolerance, boolean explain) {
        Outcome outcome = explain
                ? FewestProxies.explain(setup, tolerance, budget)
                : FewestProxies.solve(setup, tolerance, budget);
        if (outcome instanceof Outcome.BrokenChain broken) {
            throw UnsatisfiableException.of(setup, broken, ConflictFinder.find(setup, tolerance, broken, budget));
        }
        return (Outcome.Solved) outcome;
    }
}
