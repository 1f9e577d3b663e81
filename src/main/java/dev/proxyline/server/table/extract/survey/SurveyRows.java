package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.extract.rows.Filters;
import dev.proxyline.server.table.extract.rows.Spellings;
import dev.proxyline.server.table.extract.rows.SummaryRows;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.extract.survey.QuestionCells.Role;
import dev.proxyline.server.table.extract.survey.SurveyColumns.Shape;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts the cells of a file's rows by person and question, whichever {@link Shape} the file has. */
final class SurveyRows {

    final List<Respondent> people = new ArrayList<>();
    final List<QuestionCells> questions = new ArrayList<>();
    final List<GroupColumn> groups;

    private final SurveyColumns columns;
    private final Header header;
    private final DataRows rows;

    private final ImportContext context;
    private final @Nullable OnePerPerson onePerPerson;
    private final GivenTwice givenTwice;

    /** With a row for each answer: each person, and the index of each question's first column, by name. */
    private final Map<List<String>, Respondent> personByName = new HashMap<>();

    private final Map<List<String>, Integer> questionByName = new HashMap<>();
    private final Spellings names;
    private final Spellings questionNames;

    SurveyRows(Table table, SurveyColumns columns, DataRows rows, ImportContext context) {

        this.columns = columns;
        this.rows = rows;

        this.context = context;
        header = table.header();
        onePerPerson = columns.shape() == Shape.ROW_PER_PERSON
                ? new OnePerPerson(table, columns, rows.skipped, context)
                : null;
        givenTwice = new GivenTwice(context);
        names = new Spellings("the names", context);
        questionNames = new Spellings("the questions", context);
        groups = columns.groups().stream()
                .map(column -> new GroupColumn(column, header, context))
                .toList();
        List<String> references = header.references();
        Set<Integer> inForms = columns.inForms();
        for (int column : columns.answers()) {
            String name = header.label(column, references, context.limits().maxNameLength());
            if (columns.shape() == Shape.ROW_PER_PERSON) {
                add(new QuestionCells(name, inForms.contains(column) ? Role.OPTIONS : roleOf(column), column, header));
            } else if (columns.shape() == Shape.ROW_PER_QUESTION) {
                add(new Respondent(name, header.row(), 0, context.budget()));
                doubtPersonIn(column, references.get(column));
            }
        }
    }

    private Role roleOf(int column) {
        return columns.choices().contains(column) ? Role.CHOICE : Role.PLAIN;
    }

    /** The doubts about rows that are people hold for columns that are, too. */
    private void doubtPersonIn(int column, String reference) {
        String name = header.name(column);
        String advice = "If so, leave it out of answerColumns.";
        if (SummaryRows.isLabel(name)) {
            context.report(Cause.SUMMARY_ROWS
                    .notice("The person in " + header.describe(column) + " could be a total or an average.")
                    .about("answerColumns", advice));
        } else if (!name.isEmpty() && !name.equals(reference)) {
            context.report(Cause.ANSWERED_TWICE
                    .notice("Several columns are named " + Excerpt.quote(name) + ". Somebody may have answered twice.")
                    .about("answerColumns", advice));
        } else if (!name.isEmpty()) {
            names.note(TableCell.of(name));
        }
    }

    /** Takes a row into the survey, or else lists it as skipped. */
    void take(TableRow row) {
        context.budget().spend(columns.answers().size());
        switch (columns.shape()) {
            case ROW_PER_PERSON -> takePerson(row);
            case ROW_PER_ANSWER -> takeAnswer(row);
            default -> takeQuestion(row);
        }
    }

    private void takePerson(TableRow row) {
        List<Answer> answers = new ArrayList<>(questions.size());
        for (int i = 0; i < questions.size(); i++) {
            answers.add(answerIn(row, i, questions.get(i)));
        }
        if (answers.stream().allMatch(answer -> answer.isOpen)) {
            rows.skipped.skip(row, SurveyExtractor.NO_ANSWER);
            return;
        }
        Respondent person = personOf(row);
        person.expect(answers.size(), context.budget());
        for (int i = 0; i < answers.size(); i++) {
            person.answer(i, answers.get(i), context.budget());
        }
        describe(person, row);
        Objects.requireNonNull(onePerPerson).note(person, row);
    }

    private void takeAnswer(TableRow row) {
        for (List<Integer> key : List.of(columns.person(), columns.question())) {
            if (row.joined(key, "").isEmpty()) {
                rows.skipped.skip(row, rows.reasonIn(row, key.get(0)));
                return;
            }
        }
        List<String> who = identity(row, columns.person());
        if (columns.name().isEmpty()) {
            who.replaceAll(part -> part.toLowerCase(Locale.ROOT));
        }
        Respondent person = personByName.computeIfAbsent(who, first -> {
            if (!columns.name().isEmpty()) {
                names.note(row.joined(columns.name(), "/"));
            }
            return personOf(row);
        });
        int first = questionByName.computeIfAbsent(identity(row, columns.question()), name -> addQuestionsOf(row));
        for (int i = 0; i < columns.answers().size(); i++) {
            QuestionCells question = questions.get(first + i);
            Answer answer = answerIn(row, i, question);
            givenTwice.note(person, question, row.number(), answer, person.answer(first + i, answer, context.budget()));
        }
        describe(person, row);
    }

    /** Exports write the identifier 12 as {@code 12.0} in some rows. */
    private List<String> identity(TableRow row, List<Integer> key) {
        context.budget().spend(4L * key.size());
        List<String> parts = new ArrayList<>(key.size());
        key.forEach(column -> parts.add(Filters.comparable(row.cell(column).text())));
        return parts;
    }

    /** Adds a question for each column of answers, and returns the index of the first. */
    private int addQuestionsOf(TableRow row) {
        TableCell name = row.joined(columns.question(), " / ");
        questionNames.note(name);
        int first = questions.size();
        for (int column : columns.answers()) {
            String part = columns.answers().size() > 1 ? ", " + header.describe(column) : "";
            add(new QuestionCells(cut(name.text() + part), roleOf(column), column, null));
        }
        return first;
    }

    private void takeQuestion(TableRow row) {
        String label = row.joined(columns.rowLabel(), " / ").text();
        String name = label.isEmpty() ? "Question " + (questions.size() + 1) : cut(label);
        int first = columns.answers().get(0);
        QuestionCells question = new QuestionCells(name, roleOf(first), first, null);
        add(question);
        for (int i = 0; i < people.size(); i++) {
            people.get(i).answer(questions.size() - 1, answerIn(row, i, question), context.budget());
        }
    }

    private String cut(String name) {
        return Header.cut(name, context.limits().maxNameLength());
    }

    private Answer answerIn(TableRow row, int answerColumn, QuestionCells question) {
        int column = columns.answers().get(answerColumn);
        return question.answer(row.number(), column, row.cell(column), rows.missing, context);
    }

    /** Adds the person whom this row names. */
    private Respondent personOf(TableRow row) {
        String name = context.name(row.joined(columns.name(), " "), row.number());
        Respondent person = new Respondent(name, row.number(), groups.size(), context.budget());
        add(person);
        return person;
    }

    private void add(Respondent person) {
        context.limits().survey().checkSize(people.size() + 1, questions.size());
        people.add(person);
    }

    private void add(QuestionCells question) {
        context.limits().survey().checkSize(people.size(), questions.size() + 1);
        context.budget().hold(1100 + 4L * question.name.length());
        questions.add(question);
    }

    /** Takes the person's weight and groups from this row. An empty group leaves an earlier one as it is. */
    private void describe(Respondent person, TableRow row) {
        if (columns.weight() >= 0) {
            TableCell weight = row.cell(columns.weight());
            if (person.weight == null || !person.weight.cell().key().equals(weight.key())) {
                if (person.weight != null) {
                    givenTwice.noteChange(person, row.number(), "weight");
                }
                context.budget().hold(100 + 2L * weight.text().length());
                person.weight = new CitedCell(row.number(), weight);
            }
        }
        for (int group = 0; group < groups.size(); group++) {
            String value = groups.get(group).valueIn(row);
            if (value != null) {
                if (person.groups[group] != null && !value.equals(person.groups[group])) {
                    givenTwice.noteChange(
                            person,
                            row.number(),
                            "value in " + groups.get(group).place());
                }
                person.groups[group] = value;
            }
        }
    }

    /** After all rows: reports what was given twice. */
    void report() {
        givenTwice.report(rows, header);
        if (onePerPerson != null) {
            onePerPerson.report();
        }
    }
}
