package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import java.util.List;

/** The exact loss of a committee with equal votes. The search has no exact method for it, and is handed the verifier's. */
@FunctionalInterface
public interface EqualLoss {

    /** Of these rows, ascending. */
    Rational of(Survey survey, List<Integer> rows, Budget budget);
}
