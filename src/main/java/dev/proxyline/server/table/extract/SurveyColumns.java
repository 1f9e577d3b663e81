package dev.proxyline.server.table.extract;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The columns that the options of a survey name, by index. A single column is -1 if it was not named.
 *
 * @param choices those of the answers whose numbers have no order
 */
record SurveyColumns(
        Shape shape,
        List<Integer> answers,
        Set<Integer> choices,
        List<Integer> groups,
        int question,
        int name,
        int weight) {

    /** What a row of the file is. */
    enum Shape {
        ROW_PER_PERSON,
        ROW_PER_ANSWER,
        ROW_PER_QUESTION
    }

    /** Looks the columns up, and refuses those that do not go together. */
    static SurveyColumns of(Header header, SurveyOptions survey, ImportContext context) {
        ImportOptions options = context.options();
        ColumnRuns runs = new ColumnRuns(header);
        int question = header.optionalIndexOf(survey.questionColumn(), "questionColumn");
        int name = header.optionalIndexOf(options.nameColumn(), "nameColumn");
        int weight = header.optionalIndexOf(options.weightColumn(), "weightColumn");
        Shape shape = survey.peopleInColumns()
                ? Shape.ROW_PER_QUESTION
                : question >= 0 ? Shape.ROW_PER_ANSWER : Shape.ROW_PER_PERSON;

        List<Integer> listed = runs.resolve(survey.answerColumns(), "answerColumns");
        Set<Integer> choices = Set.copyOf(runs.resolve(survey.choiceColumns(), "choiceColumns"));
        choices.stream()
                .filter(column -> !listed.contains(column))
                .sorted()
                .findFirst()
                .ifPresent(stray -> {
                    String finding =
                            "The choices include " + header.describe(stray) + ", which is not among the answers.";
                    throw Cause.BAD_COLUMNS.refusal(finding, "choiceColumns", "Add it to answerColumns too.");
                });
        List<Integer> answers = new ArrayList<>(listed);
        for (int other : new int[] {question, name, weight}) {
            if (answers.remove(Integer.valueOf(other))) {
                String finding =
                        "The answers were read without " + header.describe(other) + ", which has another role.";
                context.notice(
                        Cause.BAD_COLUMNS.notice(finding).about("answerColumns", "Leave it out of answerColumns."));
            }
        }
        if (answers.isEmpty()) {
            throw Cause.ANSWERS_NEEDED.refusal("No column is chosen for the answers alone. The columns are "
                    + Listing.of(header.references()) + ".");
        }
        List<Integer> groups = runs.resolve(survey.groupColumns(), "groupColumn");
        SurveyColumns columns = new SurveyColumns(shape, answers, choices, groups, question, name, weight);
        columns.checkShape();
        return columns;
    }

    private void checkShape() {
        if (shape == Shape.ROW_PER_ANSWER && (name < 0 || name == question)) {
            String finding = "With a row for each answer, another column must say whose answer it is.";
            throw Cause.BAD_COLUMNS.refusal(finding, "nameColumn", "Name it with nameColumn.");
        }
        if (shape != Shape.ROW_PER_QUESTION) {
            return;
        }
        String columnsArePeople = "Each row is a question here, so a column cannot ";
        if (weight >= 0) {
            throw Notice.notApplicable("weightColumn", columnsArePeople + "hold the people's weights.")
                    .refusal();
        }
        if (!groups.isEmpty()) {
            throw Notice.notApplicable("groupColumn", columnsArePeople + "hold the people's groups.")
                    .refusal();
        }
        if (name >= 0 && question >= 0 && name != question) {
            throw Notice.notApplicable("nameColumn", columnsArePeople + "hold the people's names.")
                    .refusal();
        }
        if (!choices.isEmpty() && !choices.containsAll(answers)) {
            String advice = "List all of answerColumns to make every question a choice, or none.";
            throw Cause.BAD_COLUMNS.refusal(columnsArePeople + "be a choice by itself.", "choiceColumns", advice);
        }
    }

    /** The column that names a row in the list of skipped ones, or -1. */
    int rowLabel() {
        return name >= 0 ? name : question;
    }
}
