package dev.proxyline.internal.answer;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.Finding;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.verify.SurveyProofChecker;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.survey.SurveyProof;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the search's certificate into a proof about the request's rows, and has it checked. */
public final class SurveyProofs {

    /** The checkers work out all pairs of a voter and a site, which is not to take them more than some seconds or minutes. */
    private static final long MOST_PAIRS = 40_000_000;

    /** So many numbers take about 10 MB. */
    private static final long MOST_NUMBERS = 1_000_000;

    /** A checked proof, and why it shows less than the search has found, if it does. */
    record Checked(SurveyProof proof, @Nullable String whyWeaker) {}

    private SurveyProofs() {}

    static long numbersToKeep(long pairs) {
        return pairs <= MOST_PAIRS ? MOST_NUMBERS : 0;
    }

    static Checked of(
            Survey survey,
            Finding finding,
            Certificate certificate,
            SearchByLot search,
            MedianProblem problem,
            SearchBudget checks) {
        int[] voters = search.votersByRow();
        SurveyProof[] proof = {inRows(Certificate.OF_NOTHING, voters, search::rowsOf)};
        checks.improve(() -> {
            SurveyProof whole = inRows(certificate, voters, search::rowsOf);
            try {
                SurveyProofChecker.check(survey, finding.best().sites().size(), whole, checks, checks::withOwnMemory);
            } catch (InvalidInputException fault) {
                throw new IllegalStateException("The checker rejects the search's proof", fault);
            }
            proof[0] = whole;
        });
        if (!proof[0].bound().isBelow(finding.lowerBound())) {
            return new Checked(proof[0], null);
        }
        String cause;
        if ((long) problem.voters() * problem.sites() > MOST_PAIRS) {
            cause = "a proof covers at most " + MOST_PAIRS / 1_000_000
                    + " million pairs of a voter and a possible proxy";
        } else if (checks.end() != SearchEnd.FINISHED) {
            cause = "there was no time or room left to check it";
        } else if (problem.hasWeakBound()) {
            cause = "it ignores limits on shares, and lets each voter follow whoever gives them the least gap";
        } else {
            cause = certificate.isCutBack() ? "it was cut back to about 10 MB" : "the work on it was cut short";
        }
        return new Checked(proof[0], "The proof shows less than the search found, since " + cause + ".");
    }

    /** Takes each voter's index in the search, by row, and what turns its sites into rows. */
    public static SurveyProof inRows(Certificate certificate, int[] voters, UnaryOperator<List<Integer>> rowsOf) {
        List<SurveyProof.Case> cases = ListView.map(
                certificate.nodes(),
                node -> new SurveyProof.Case(
                        ListView.map(
                                node.steps(),
                                step -> new SurveyProof.Step(
                                        ListView.of(voters.length, voter -> step.voters()[voters[voter]]),
                                        ListView.of(step.prices().length, index -> step.prices()[index]))),
                        node.sites().isEmpty()
                                ? null
                                : new SurveyProof.Split(
                                        rowsOf.apply(node.sites()), node.most(), rowsOf.apply(node.twins()))));
        return new SurveyProof(certificate.bound(), certificate.scale(), certificate.unit(), cases);
    }
}
