package dev.proxyline.service;

import dev.proxyline.bounds.BisectorPairs;
import dev.proxyline.bounds.ExpandAndMerge;
import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.election.Election;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Limit;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.solver.FewestProxies;
import dev.proxyline.solver.Interval;
import dev.proxyline.solver.LeastTolerance;
import dev.proxyline.solver.Outcome;
import dev.proxyline.verify.Audit;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/**
 * Answers every question about a set of candidates. No arrangement leaves without passing the {@link Audit}. Any method may
 * be stopped by its job, and those with side constraints throw {@link UnsatisfiableException} when nothing meets them.
 */
@Service
public final class SolverService {

    /** An optimal arrangement; the feasibility sets are empty unless they were asked for. */
    public record Solution(Arrangement arrangement, List<List<Interval>> feasibilitySets) {}

    /** The least tolerance that a number of proxies can guarantee. */
    public record Point(int maxProxies, Tolerance tolerance) {}

    /** An election, and the verdict on its proxies. */
    public record Poll(Election election, Verdict verdict) {}

    private final Limits limits;
    private final Metrics metrics;
    private final Computations computations;

    SolverService(Limits limits, Metrics metrics, Computations computations) {
        this.computations = computations;
        this.limits = limits;
        this.metrics = metrics;
    }

    public Solution solve(Setup setup, Tolerance tolerance, boolean explain, Job job) {
        return compute("solve", setup, job, () -> solution(setup, tolerance, explain, job));
    }

    /** The optimum, which decides every budget at once. */
    public Arrangement decide(Setup setup, Tolerance tolerance, Job job) {
        return compute(
                "decide",
                setup,
                job,
                () -> solution(setup, tolerance, false, job).arrangement());
    }

    /** The paper's upper-bound construction for the placement. It knows no side constraints. */
    public Arrangement approximate(Setup setup, Tolerance tolerance, Job job) {
        return compute("approximate", setup, job, () -> {
            RationalList proxies = setup.placement() == Placement.RESTRICTED
                    ? BisectorPairs.construct(setup.candidates(), tolerance.distance(), job)
                    : ExpandAndMerge.construct(setup.candidates(), tolerance.distance(), job);
            job.needProxies(proxies.size());
            return certify(setup, tolerance, proxies, proxies.size() == 1, job);
        });
    }

    public Arrangement minimizeTheta(Setup setup, int maxProxies, Job job) {
        return compute("minimize-theta", setup, job, () -> {
            Outcome.Solved loosest = loosest(setup, job);
            if (loosest.proxies().size() > maxProxies) {
                List<Interval> lastReached = loosest.feasibilitySets().get(maxProxies - 1);
                throw UnsatisfiableException.overBudget(
                        maxProxies,
                        loosest.proxies().size(),
                        lastReached.get(lastReached.size() - 1).to());
            }
            return arrangementAt(new LeastTolerance(setup, job).forBudget(maxProxies), setup, maxProxies, job);
        });
    }

    /** A point for each budget up to {@code maxProxies} that has a solution, each backed by a verified arrangement. */
    public List<Point> tradeoff(Setup setup, int maxProxies, Job job) {
        limits.checkCount(Limit.MAX_TRADEOFF_POINTS, maxProxies, "maxProxies");
        return compute("tradeoff", setup, job, () -> {
            int fewest = loosest(setup, job).proxies().size();
            LeastTolerance search = new LeastTolerance(setup, job);
            List<Point> points = new ArrayList<>();
            Tolerance checked = null;
            for (int budget = fewest; budget <= maxProxies; budget++) {
                Rational least = search.forBudget(budget);
                if (checked == null || !checked.distance().equals(least)) {
                    checked = arrangementAt(least, setup, budget, job).tolerance();
                }
                points.add(new Point(budget, checked));
            }
            return points;
        });
    }

    /** Checks proxies that are given in any order; equal ones count once. */
    public Verdict verify(
            Candidates candidates,
            RationalList proxies,
            TieBreak tieBreak,
            Tolerance tolerance,
            int maxViolations,
            Job job) {
        limits.checkCount(Limit.MAX_VIOLATIONS, maxViolations, "maxViolations");
        return computations.run("verify", job, () -> {
            RationalList ascending = admit(candidates, proxies, job);
            // Each violation that is described holds seven fractions.
            job.holdNumbers(16L * Math.min(maxViolations, candidates.size() + ascending.size()), 0);
            return Verifier.verify(candidates, ascending, tieBreak, tolerance.distance(), maxViolations, job);
        });
    }

    public Poll elect(
            Candidates candidates, RationalList proxies, Electorate voters, Rule rule, TieBreak tieBreak, Job job) {
        return computations.run("elect", job, () -> {
            RationalList ascending = admit(candidates, proxies, job);
            // The tallies are sums of weights: two for each candidate and one for each proxy.
            job.holdNumbers(candidates.size() + (long) ascending.size(), 0);
            Verdict verdict = Verifier.verify(candidates, ascending, tieBreak, candidates.span(), 0, job);
            Election election = Election.hold(candidates, ascending, voters, rule, tieBreak, job);
            if (rule.isGuaranteed() && election.gap().isAbove(verdict.worstGap())) {
                throw new IllegalStateException("The winners are farther apart than the worst gap");
            }
            return new Poll(election, verdict);
        });
    }

    private Solution solution(Setup setup, Tolerance tolerance, boolean explain, Job job) {
        Outcome.Solved solved = solved(
                explain
                        ? FewestProxies.explain(setup, tolerance.distance(), job)
                        : FewestProxies.solve(setup, tolerance.distance(), job));
        return new Solution(certify(setup, tolerance, solved.proxies(), true, job), solved.feasibilitySets());
    }

    /** The optimum when every candidate is close to every other, so that only the side constraints count. */
    private static Outcome.Solved loosest(Setup setup, Job job) {
        return setup.constraints().equals(SideConstraints.NONE)
                ? new Outcome.Solved(
                        RationalList.copyOf(
                                List.of(setup.candidates().positions().get(0))),
                        List.of())
                : solved(FewestProxies.explain(setup, setup.candidates().span(), job));
    }

    /** At the least tolerance some voter must be exactly that far off, or a smaller one would have done. */
    private Arrangement arrangementAt(Rational least, Setup setup, int maxProxies, Job job) {
        Arrangement arrangement = solution(setup, Tolerance.ofDistance(least, setup.candidates()), false, job)
                .arrangement();
        if (arrangement.proxies().size() > maxProxies || !arrangement.worstGap().equals(least)) {
            throw new IllegalStateException("The least tolerance does not match its arrangement");
        }
        return arrangement;
    }

    private static Outcome.Solved solved(Outcome outcome) {
        if (outcome instanceof Outcome.BrokenChain broken) {
            throw UnsatisfiableException.of(broken);
        }
        return (Outcome.Solved) outcome;
    }

    private Arrangement certify(Setup setup, Tolerance tolerance, RationalList proxies, boolean optimal, Job job) {
        Arrangement arrangement = Audit.certify(setup, tolerance, limits.emittable(proxies, job), optimal, job);
        limits.emittable(tolerance.theta());
        limits.emittable(tolerance.distance());
        limits.emittable(arrangement.worstGap());
        return arrangement;
    }

    private <T> T compute(String route, Setup setup, Job job, Supplier<T> work) {
        return computations.run(route, job, () -> {
            List<Rational> extremes = extremes(setup.candidates().positions());
            RationalList sites = setup.constraints().sites();
            if (sites != null) {
                extremes.addAll(extremes(sites));
            }
            Range range = setup.constraints().proxyRange();
            if (range != null) {
                extremes.addAll(List.of(range.from(), range.to()));
            }
            admitLattice(setup.candidates(), setup.denominator(), extremes, job);
            return work.get();
        });
    }

    private RationalList admit(Candidates candidates, RationalList proxies, Job job) {
        if (proxies.isEmpty()) {
            throw new InvalidInputException("proxies", "Give at least one proxy.");
        }
        admitLattice(candidates, candidates.positions().denominator().lcm(proxies.denominator()), List.of(), job);
        return proxies.distinctAscending();
    }

    /** Lists that were each small enough may still be too wide once they share one denominator. */
    private void admitLattice(Candidates candidates, Whole denominator, List<Rational> extremes, Job job) {
        metrics.countCandidates(candidates.size());
        limits.checkDenominator(denominator);
        // Two bits for the lattice's quarters, and three for the room outside the candidates and for reflections.
        extremes.forEach(
                point -> job.holdNumbers(0, point.floorTimes(denominator).bitLength() + 5));
    }

    private static List<Rational> extremes(RationalList ascending) {
        return new ArrayList<>(List.of(ascending.get(0), ascending.get(ascending.size() - 1)));
    }
}
