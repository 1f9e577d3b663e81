package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.extract.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.QuestionCells.Answer;
import dev.proxyline.server.table.extract.SurveyColumns.Shape;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts the cells of a file's rows by person and question, whichever {@link Shape} the file has. */
final class SurveyRows {

    final List<Respondent> people = new ArrayList<>();
    final List<QuestionCells> questions = new ArrayList<>();

    private final SurveyColumns columns;
    private final Header header;
    private final MissingValues missing;
    private final SkippedRows skipped;
    private final SurveyLimits limits;
    private final ImportContext context;

    /** With a row for each answer: the index of each person, and of each question's first column, by name. */
    private final Map<String, Integer> personByName = new HashMap<>();

    private final Map<String, Integer> questionByName = new HashMap<>();

    /** For each group its different values, so that each text is held once. */
    private final List<Map<String, String>> groupValues;

    private final Spellings spellings;
    private int changes;
    private String firstChange = "";

    SurveyRows(
            SurveyColumns columns,
            Header header,
            MissingValues missing,
            SkippedRows skipped,
            SurveyLimits limits,
            ImportContext context) {
        this.columns = columns;
        this.header = header;
        this.missing = missing;
        this.skipped = skipped;
        this.limits = limits;
        this.context = context;
        spellings = new Spellings(header, context);
        groupValues = Stream.<Map<String, String>>generate(HashMap::new)
                .limit(columns.groups().size())
                .toList();
        List<String> references = header.references();
        for (int column : columns.answers()) {
            String name = header.label(column, references, context.limits().maxNameLength());
            if (columns.shape() == Shape.ROW_PER_PERSON) {
                boolean isChoice = columns.choices().contains(column);
                add(new QuestionCells(name, isChoice, header.describe(column), references.get(column)));
            } else if (columns.shape() == Shape.ROW_PER_QUESTION) {
                add(new Respondent(name, header.row(), 0, context.budget()));
            }
        }
    }

    /** Takes a row, and tells whether it went into the survey. If not, it is listed as skipped. */
    boolean take(TableRow row) {
        context.budget().spend(columns.answers().size());
        return switch (columns.shape()) {
            case ROW_PER_PERSON -> takePerson(row);
            case ROW_PER_ANSWER -> takeAnswer(row);
            case ROW_PER_QUESTION -> takeQuestion(row);
        };
    }

    private boolean takePerson(TableRow row) {
        List<Answer> answers = new ArrayList<>(questions.size());
        for (int i = 0; i < questions.size(); i++) {
            answers.add(answerIn(row, i, questions.get(i)));
        }
        if (answers.stream().allMatch(answer -> answer.isOpen)) {
            skipped.add(row, SurveyExtractor.NO_ANSWER);
            return false;
        }
        Respondent person = personOf(row);
        person.expect(answers.size(), context.budget());
        for (int i = 0; i < answers.size(); i++) {
            person.answer(i, answers.get(i), context.budget());
        }
        describe(person, row);
        return true;
    }

    private boolean takeAnswer(TableRow row) {
        for (int column : new int[] {columns.name(), columns.question()}) {
            if (row.cell(column).isEmpty()) {
                skipped.add(row, column);
                return false;
            }
        }
        Respondent person = people.get(personByName.computeIfAbsent(identity(row, columns.name()), name -> {
            spellings.note(columns.name(), row.cell(columns.name()));
            personOf(row);
            return people.size() - 1;
        }));
        int first = questionByName.computeIfAbsent(identity(row, columns.question()), name -> addQuestionsOf(row));
        for (int i = 0; i < columns.answers().size(); i++) {
            QuestionCells question = questions.get(first + i);
            if (person.answer(first + i, answerIn(row, i, question), context.budget())) {
                noteChange(person, row, "answer to " + question.place);
            }
        }
        describe(person, row);
        return true;
    }

    /** Exports write the identifier 12 as {@code 12.0} in some rows. */
    private String identity(TableRow row, int column) {
        context.budget().spend(4);
        return Filters.comparable(row.cell(column).text());
    }

    /** Adds a question for each column of answers, and returns the index of the first. */
    private int addQuestionsOf(TableRow row) {
        spellings.note(columns.question(), row.cell(columns.question()));
        int first = questions.size();
        String name = row.cell(columns.question()).text();
        context.budget().hold(100 + 2L * name.length());
        for (int column : columns.answers()) {
            String part = columns.answers().size() > 1 ? ", " + header.describe(column) : "";
            add(QuestionCells.ofRows(cut(name + part), columns.choices().contains(column)));
        }
        return first;
    }

    private boolean takeQuestion(TableRow row) {
        String label =
                columns.rowLabel() < 0 ? "" : row.cell(columns.rowLabel()).text();
        String name = label.isEmpty() ? "Question " + (questions.size() + 1) : cut(label);
        QuestionCells question = QuestionCells.ofRows(name, !columns.choices().isEmpty());
        add(question);
        for (int i = 0; i < people.size(); i++) {
            people.get(i).answer(questions.size() - 1, answerIn(row, i, question), context.budget());
        }
        return true;
    }

    private String cut(String name) {
        return Header.cut(name, context.limits().maxNameLength());
    }

    private Answer answerIn(TableRow row, int answerColumn, QuestionCells question) {
        int column = columns.answers().get(answerColumn);
        return question.answer(row.number(), column, row.cell(column), missing, context);
    }

    /** Adds the person whom this row names. */
    private Respondent personOf(TableRow row) {
        String name = columns.name() < 0 ? "" : context.name(row.cell(columns.name()), row.number());
        Respondent person = new Respondent(name, row.number(), columns.groups().size(), context.budget());
        add(person);
        return person;
    }

    private void add(Respondent person) {
        limits.checkSize(people.size() + 1, questions.size());
        people.add(person);
    }

    private void add(QuestionCells question) {
        limits.checkSize(people.size(), questions.size() + 1);
        context.budget().hold(1000 + 2L * question.name.length());
        questions.add(question);
    }

    /** Takes the person's weight and groups from this row. An empty group leaves an earlier one as it is. */
    private void describe(Respondent person, TableRow row) {
        if (columns.weight() >= 0) {
            TableCell weight = row.cell(columns.weight());
            if (person.weight == null) {
                context.budget().hold(100 + 2L * weight.text().length());
            } else if (!person.weight.cell().key().equals(weight.key())) {
                context.budget()
                        .hold(2L
                                * Math.max(
                                        0,
                                        weight.text().length()
                                                - person.weight.cell().text().length()));
                noteChange(person, row, "weight");
            }
            person.weight = new CitedCell(row.number(), weight);
        }
        for (int group = 0; group < groupValues.size(); group++) {
            int column = columns.groups().get(group);
            TableCell cell = row.cell(column);
            // To belong to no party is to be in a group.
            if (!cell.isOpen() || cell.text().equalsIgnoreCase("None")) {
                String value = groupValue(group, context.name(cell, row.number()));
                if (person.groups[group] != null && !value.equals(person.groups[group])) {
                    noteChange(person, row, "value in " + header.describe(column));
                }
                person.groups[group] = value;
            }
        }
    }

    private String groupValue(int group, String text) {
        Map<String, String> values = groupValues.get(group);
        return values.computeIfAbsent(TableCell.composed(text), value -> {
            limits.checkValues(
                    values.size() + 1, header.describe(columns.groups().get(group)));
            context.budget().hold(100 + 2L * value.length());
            spellings.note(columns.groups().get(group), TableCell.of(value));
            return value;
        });
    }

    private void noteChange(Respondent person, TableRow row, String what) {
        if (changes++ == 0) {
            firstChange = "Row " + row.number() + " gives " + Excerpt.quote(person.name) + " another " + what
                    + " than an earlier row does.";
        }
    }

    /** After all rows: points out what was given twice. */
    void addNotices() {
        if (changes > 0) {
            String others = changes == 1 ? "" : " In all, " + changes + " answers, weights or groups change.";
            context.notice(Cause.GIVEN_TWICE.notice(firstChange + others + " The last one counts."));
        }
    }
}
