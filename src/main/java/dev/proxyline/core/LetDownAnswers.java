package dev.proxyline.core;

import dev.proxyline.election.Electorate;
import dev.proxyline.internal.answer.Seats;
import dev.proxyline.internal.line.search.LeastLetDown;
import dev.proxyline.internal.line.search.LeastLetDown.Choice;
import dev.proxyline.internal.line.verify.RealVoters;
import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.verify.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the proxies who let down the least, and reports no loss that the {@code verify} package has not computed afresh.
 */
record LetDownAnswers(Setup setup, Tolerance tolerance, Counted<Electorate> counted, Budget budget) {
    LetDownAnswers {
        if (setup.constraints().maxVoterDistance() != null) {
            throw new InvalidInputException(
                    "maxVoterDistance",
                    "maxVoterDistance is a promise to every voter, so it does not go with letting some down. Leave it out.",
                    "This is a promise to every voter, so it does not go with letting some down.");
        }
    }

    Committee committee(int maxProxies) {
        List<Choice> choices = choices(maxProxies);
        return unlessTiesDecide(certify(choices.get(choices.size() - 1)), maxProxies);
    }

    LetDownCurve curve(int maxProxies) {
        Seats.requireFewEnoughForCurve(maxProxies, "maxProxies");
        List<Choice> choices = choices(maxProxies);
        List<Rational> losses = verifiedLosses(choices);
        List<CurvePoint> points = new ArrayList<>();
        int best = 0;
        for (long seats = choices.get(0).proxies().size(); seats <= maxProxies; seats++) {
            budget.spend(1);
            if (best + 1 < choices.size() && choices.get(best + 1).proxies().size() == seats) {
                best++;
            }
            points.add(new CurvePoint((int) seats, losses.get(best), true));
        }
        return new LetDownCurve(points, unlessTiesDecide(certify(choices.get(best)), maxProxies));
    }

    private Committee unlessTiesDecide(Committee committee, int seats) {
        if (counted instanceof Counted.Listed<Electorate> listed) {
            HalfwayVoters.checkCommittee(
                    setup, tolerance.distance(), seats, committee.proxies(), listed.voters(), budget);
        }
        return committee;
    }

    /** At least one, by ascending size and falling loss. */
    private List<Choice> choices(int maxProxies) {
        Seats.requireAtLeastOne(maxProxies, "maxProxies");
        RationalList fixed = setup.fixedProxies();
        if (fixed.size() > maxProxies) {
            throw UnsatisfiableException.tooFewSeats(setup, maxProxies, fixed.size(), fixed.get(maxProxies - 1));
        }
        List<Choice> choices = counted.match(
                () -> LeastLetDown.forSpan(setup, tolerance.distance(), maxProxies, budget),
                voters -> LeastLetDown.forVoters(
                        setup, tolerance.distance(), maxProxies, voters.positions(), voters.weights(), budget));
        if (choices.isEmpty()) {
            throw UnsatisfiableException.noPlaceInRange(setup);
        }
        if (choices.get(choices.size() - 1).proxies().size() > maxProxies) {
            throw new IllegalStateException("The computed arrangement has more proxies than seats");
        }

        return choices;
    }

    private Committee certify(Choice choice) {
        RationalList proxies = choice.proxies();
        Review review = Verifier.withoutBreach(Verifier.review(setup, proxies, tolerance.distance(), 0, budget));
        Optional<VoterReview<Rational>> voters = counted.ifListed(listed -> RealVoters.review(
                setup, proxies, tolerance.distance(), listed.positions(), listed.weights(), listed.names(), budget));
        return new Committee(
                setup,
                tolerance,
                review,
                confirm(choice, voters.map(VoterReview::letDownWeight).orElse(review.letDownShare())),
                voters.map(VoterReview::totalWeight).orElse(Rational.ONE),
                voters.map(listed -> RationalList.copyOf(listed.weights())).orElse(RationalList.EMPTY),
                voters);
    }

    private List<Rational> verifiedLosses(List<Choice> choices) {
        List<RationalList> arrangements = ListView.map(choices, Choice::proxies);
        List<Rational> shares = Verifier.reviewEach(setup, arrangements, tolerance.distance(), budget)
                .map(review -> Verifier.withoutBreach(review).letDownShare())
                .toList();
        List<Rational> losses = counted.match(
                () -> shares,
                voters -> RealVoters.letDownWeights(
                        setup, arrangements, tolerance.distance(), voters.positions(), voters.weights(), budget));
        return IntStream.range(0, choices.size())
                .mapToObj(i -> confirm(choices.get(i), losses.get(i)))
                .toList();
    }

    private static Rational confirm(Choice choice, Rational verified) {
        if (!verified.equals(choice.letDown())) {
            throw new IllegalStateException("The solver and the verifier disagree on who is let down");
        }
        return verified;
    }
}
