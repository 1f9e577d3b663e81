package dev.proxyline.server.table.extract.survey;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that the options of a survey name, by index.
 *
 * @param answers all that hold answers, those of the {@code forms} too, in the order of the result
 * @param choices those of the answers that have no order
 * @param weight -1 if none was named
 */
record SurveyColumns(
        Shape shape,
        List<Integer> answers,
        Set<Integer> choices,
        List<Form> forms,
        List<Integer> groups,
        List<Integer> onePer,
        List<Integer> question,
        List<Integer> name,
        int weight) {

    /** What a row of the file is. */
    enum Shape {
        ROW_PER_PERSON,
        ROW_PER_ANSWER,
        ROW_PER_QUESTION
    }

    /** The columns of one question with boxes, lists or a ranking. */
    record Form(FormKind kind, List<Integer> columns) {}

    /** Looks the columns up, and refuses those that do not go together. */
    static SurveyColumns of(Table table, ImportContext context) {
        SurveyOptions survey = context.survey();
        Header header = table.header();
        ColumnRuns runs = new ColumnRuns(header);
        List<Integer> question = runs.resolve(survey.questionColumns(), "questionColumn");
        List<Integer> name = runs.resolve(context.options().nameColumns(), "nameColumn");
        List<Integer> onePer = runs.resolve(survey.onePer(), "onePer");
        int weight = header.optionalIndexOf(context.options().weightColumn(), "weightColumn");
        Shape shape = survey.peopleInColumns()
                ? Shape.ROW_PER_QUESTION
                : question.isEmpty() ? Shape.ROW_PER_PERSON : Shape.ROW_PER_ANSWER;
        Set<Integer> otherRoles = Stream.of(question, name, onePer, List.of(weight))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        AnswerRuns answerRuns = new AnswerRuns(table, otherRoles, context);

        List<Form> forms = new ArrayList<>();
        for (FormKind kind : FormKind.values()) {
            for (String reference : new LinkedHashSet<>(survey.columnsOf(kind))) {
                List<Integer> columns = answerRuns.resolve(List.of(reference), kind.parameter());
                Stream<List<Integer>> questions =
                        kind == FormKind.LIST ? columns.stream().map(List::of) : Stream.of(columns);
                questions.filter(some -> !some.isEmpty()).forEach(some -> forms.add(new Form(kind, some)));
            }
        }
        List<Integer> plain = answerRuns.resolve(survey.answerColumns(), "answerColumns");
        List<Integer> answers = forms.isEmpty() ? plain : inFileOrder(plain, forms, header);
        if (answers.isEmpty()) {
            throw Cause.ANSWERS_NEEDED.refusal("No column is chosen for the answers alone. The columns are "
                    + Listing.of(header.references()) + ".");
        }
        Set<Integer> choices = new TreeSet<>(runs.resolve(survey.choiceColumns(), "choiceColumns"));
        Set<Integer> strays = new TreeSet<>(choices);
        runs.resolve(survey.answerColumns(), "answerColumns").forEach(strays::remove);
        if (!strays.isEmpty()) {
            String finding =
                    "The choices include " + header.describe(List.copyOf(strays)) + ", which is not among the answers.";
            throw Cause.BAD_COLUMNS.refusal(finding, "choiceColumns", "Add it to answerColumns too.");
        }
        List<Integer> groups = runs.resolve(survey.groupColumns(), "groupColumn");
        SurveyColumns columns =
                new SurveyColumns(shape, answers, choices, forms, groups, onePer, question, name, weight);
        columns.checkShape();
        return columns;
    }

    /** A run of plain answers may span boxes and rankings. But no column is part of two of those. */
    private static List<Integer> inFileOrder(List<Integer> plain, List<Form> forms, Header header) {
        Set<Integer> all = new TreeSet<>();
        for (Form form : forms) {
            for (int column : form.columns()) {
                if (!all.add(column)) {
                    throw Cause.BAD_COLUMNS.refusal(
                            "Two questions have " + header.describe(column) + ".",
                            form.kind().parameter(),
                            "Name it once.");
                }
            }
        }
        all.addAll(plain);
        return List.copyOf(all);
    }

    private void checkShape() {
        if (shape == Shape.ROW_PER_PERSON) {
            return;
        }
        String rows =
                shape == Shape.ROW_PER_ANSWER ? "Each row is one answer here, so " : "Each row is a question here, so ";
        boolean mayBeKey = shape == Shape.ROW_PER_ANSWER && name.isEmpty();
        refuseIf(!onePer.isEmpty() && !mayBeKey, "onePer", rows + "nobody has just one.");
        forms.forEach(form -> refuseIf(true, form.kind().parameter(), rows + "a column is no question with options."));
        if (shape == Shape.ROW_PER_ANSWER && question.containsAll(person())) {
            String finding = "With a row for each answer, another column must say whose answer it is.";
            throw Cause.BAD_COLUMNS.refusal(finding, "nameColumn", "Name it with nameColumn.");
        }
        if (shape == Shape.ROW_PER_QUESTION) {
            refuseIf(weight >= 0, "weightColumn", rows + "a column cannot hold the people's weights.");
            refuseIf(!groups.isEmpty(), "groupColumn", rows + "a column cannot hold the people's groups.");
            refuseIf(
                    !question.isEmpty() && !question.containsAll(name),
                    "nameColumn",
                    rows + "a column cannot hold the people's names.");
            if (!choices.isEmpty() && !choices.containsAll(answers)) {
                String advice = "List all of answerColumns to make every question a choice, or none.";
                throw Cause.BAD_COLUMNS.refusal(
                        rows + "a column cannot be a choice by itself.", "choiceColumns", advice);
            }
        }
    }

    private static void refuseIf(boolean isGiven, String parameter, String finding) {
        if (isGiven) {
            throw Notice.notApplicable(parameter, finding).refusal();
        }
    }

    /** With a row for each answer, the columns that say whose it is. Those of {@code onePer} are not passed on as names. */
    List<Integer> person() {
        return name.isEmpty() ? onePer : name;
    }

    /** The columns that name a row. */
    List<Integer> rowLabel() {
        return name.isEmpty() ? question : name;
    }

    /** What is taken from each row. */
    DataRows.Use use() {
        List<Integer> needed = weight < 0 ? List.of() : List.of(weight);
        Set<Integer> used = Stream.of(answers, needed, name, question, groups, onePer)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return new DataRows.Use(rowLabel(), needed, Set.copyOf(answers)::contains, used::contains);
    }

    /** The columns of boxes, lists and rankings. */
    Set<Integer> inForms() {
        return forms.stream().flatMap(form -> form.columns().stream()).collect(Collectors.toSet());
    }
}
