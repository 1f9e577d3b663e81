package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The votes on one question. */
final class Ballot {

    private final AnswerTable answers;
    private final int question;
    private final Map<Whole, Whole> weightByAnswer = new HashMap<>();

    Ballot(AnswerTable answers, int question) {
        this.answers = answers;
        this.question = question;
    }

    /** Whoever left the question open, or has no weight, abstains. */
    void cast(int row, Whole weight) {
        if (weight.signum() > 0 && !answers.table().isOpen(row, question)) {
            weightByAnswer.merge(answers.table().numerator(row, question), weight, Whole::plus);
        }
    }

    /** Ascending. A median is an answer that has at most half of the weight on either side of it. */
    List<Rational> winners() {
        Whole total = weightByAnswer.values().stream().reduce(Whole.ZERO, Whole::plus);
        Whole most = weightByAnswer.values().stream().reduce(Whole.ZERO, Whole::max);
        boolean isChoice = answers.questions().get(question).kind() == Question.Kind.CHOICE;
        List<Rational> winners = new ArrayList<>();
        Whole below = Whole.ZERO;
        for (Map.Entry<Whole, Whole> answer : new TreeMap<>(weightByAnswer).entrySet()) {
            Whole above = total.minus(below).minus(answer.getValue());
            if (isChoice
                    ? answer.getValue().equals(most)
                    : !below.max(above).twice().isAbove(total)) {
                winners.add(Rational.of(answer.getKey(), answers.table().denominator()));
            }
            below = below.plus(answer.getValue());
        }
        return List.copyOf(winners);
    }

    /** How many different answers were given. */
    int size() {
        return weightByAnswer.size();
    }
}
