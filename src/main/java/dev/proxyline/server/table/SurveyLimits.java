package dev.proxyline.server.table;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;

/**
 * How large an imported survey may be; see {@link Limit}. These are the limits of a request, so what is imported can be
 * posted back.
 *
 * @param maxValues the different values of a group, or the labels of a question
 * @param maxCharacters of all answers, names, weights and groups together
 */
public record SurveyLimits(
        int maxPeople, int maxQuestions, int maxCells, int maxGroups, int maxValues, long maxCharacters) {

    /** Refuses a table of this size. Call it before the table grows: a long file can unfold into a huge empty one. */
    public void checkSize(int people, int questions) {
        if (people > maxPeople) {
            throw new LimitExceededException(
                    Limit.MAX_SURVEY_ROWS, "The survey has more than " + maxPeople + " people.");
        }
        if (questions > maxQuestions) {
            throw new LimitExceededException(
                    Limit.MAX_SURVEY_QUESTIONS, "The survey has more than " + maxQuestions + " questions.");
        }
        if ((long) people * questions > maxCells) {
            throw new LimitExceededException(
                    Limit.MAX_SURVEY_CELLS,
                    "The survey has at least " + people + " people and " + questions
                            + " questions, which makes more than " + maxCells + " cells, open ones included.");
        }
    }

    public void checkGroups(int groups) {
        if (groups > maxGroups) {
            throw new LimitExceededException(Limit.MAX_SURVEY_GROUPS, "The limit is " + maxGroups + " groups.");
        }
    }

    /** The {@code place} is a column or a question, as a message names it. */
    public void checkValues(int values, String place) {
        if (values > maxValues) {
            throw new LimitExceededException(
                    Limit.MAX_SURVEY_GROUP_VALUES,
                    "There are more than " + maxValues + " different values in " + place + ".");
        }
    }

    public void checkCharacters(long characters) {
        if (characters > maxCharacters) {
            throw new LimitExceededException(
                    Limit.MAX_BODY_SIZE,
                    "Written out, the survey has more than " + maxCharacters + " bytes, and could not be posted back.");
        }
    }
}
