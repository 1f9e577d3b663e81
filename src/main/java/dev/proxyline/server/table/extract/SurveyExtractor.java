package dev.proxyline.server.table.extract;

import dev.proxyline.model.ListView;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.table.SurveyTable.Group;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.SurveyColumns.Shape;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a survey out of the rows below a header. {@link SurveyRows} sorts the cells by person and question, and {@link
 * QuestionReader} then turns them into numbers.
 */
final class SurveyExtractor {

    static final String NO_ANSWER = "No question is answered.";

    /** What JSON puts around a value: two quotes and a comma. */
    private static final int PUNCTUATION = 3;

    private final Table table;
    private final Header header;
    private final SurveyLimits limits;
    private final ImportContext context;
    private final SurveyColumns columns;
    private final SkippedRows skipped;
    private final @Nullable NumberColumn weights;

    SurveyExtractor(Table table, SurveyOptions survey, SurveyLimits limits, ImportContext context) {
        this.table = table;
        this.limits = limits;
        this.context = context;
        header = table.header();
        columns = SurveyColumns.of(header, survey, context);
        limits.checkGroups(columns.groups().size());
        skipped = new SkippedRows(header, columns.rowLabel(), context);
        weights = columns.weight() < 0 ? null : new NumberColumn(columns.weight(), header, context);
    }

    SurveyTable run() {
        SurveyRows taken = takeRows();
        List<Respondent> people = withAnswers(taken.people);
        QuestionReader reader = new QuestionReader(table, limits, context);
        List<Question> questions = reader.read(taken.questions);
        context.recodes().unmatched().ifPresent(context::notice);

        List<String> names = names(people);
        List<String> weighted = weights(people);
        List<Group> groups = groups(people);
        long cells = (long) people.size() * questions.size();
        long texts = Stream.concat(Stream.of(names, weighted), groups.stream().map(Group::values))
                .flatMap(List::stream)
                .mapToLong(text -> String.valueOf(text).length() + PUNCTUATION)
                .sum();
        context.budget().spend(cells);
        limits.checkCharacters(reader.characters() + PUNCTUATION * cells + texts);
        List<List<@Nullable String>> answers = ListView.map(people, person -> person.numbers(questions.size()));
        return new SurveyTable(answers, questions, names, weighted, groups, skipped.list(), context.notices());
    }

    private SurveyRows takeRows() {
        BitSet answers = new BitSet();
        columns.answers().forEach(answers::set);
        DataRows rows = new DataRows(table, context);
        rows.expectWordsIn(answers::get);
        SurveyRows taken = new SurveyRows(columns, header, rows.missing, skipped, limits, context);
        List<Integer> needed = weights == null ? List.of() : List.of(columns.weight());
        Consumer<TableRow> observe = row -> {
            if (weights != null) {
                weights.observe(row);
            }
        };
        Consumer<TableRow> takeOrSkip = row -> {
            int skipping = rows.missing.skippingColumn(row, needed, answers::get);
            if (skipping >= 0) {
                skipped.add(row, skipping);
            } else if (taken.take(row)) {
                rows.taken(row);
            }
            observe.accept(row);
        };
        rows.forEach(column -> answers.get(column) || column == columns.weight(), takeOrSkip, observe);
        rows.refuseIfNonePassed();
        rows.addNotices();
        taken.addNotices();
        return taken;
    }

    private List<Respondent> withAnswers(List<Respondent> all) {
        List<Respondent> people = new ArrayList<>();
        for (Respondent person : all) {
            if (person.hasAnswered()) {
                people.add(person);
            } else {
                skipped.add(person.firstRow, person.name, NO_ANSWER);
            }
        }
        if (people.isEmpty()) {
            List<Skipped> rows = skipped.list();
            throw Cause.NO_ANSWERS.refusal("Nobody is left in the survey: all " + rows.size() + " were skipped. "
                    + rows.get(0).reason());
        }
        return people;
    }

    private List<String> names(List<Respondent> people) {
        if (columns.name() < 0 && columns.shape() != Shape.ROW_PER_QUESTION) {
            return List.of();
        }
        List<String> names = ListView.map(people, person -> person.name);
        if (columns.shape() == Shape.ROW_PER_PERSON) {
            String advice = "For a row for each answer, set questionColumn. To keep one election, filter with where.";
            RepeatedNames.among(names, header.describe(columns.name()), context.budget())
                    .ifPresent(notice -> context.notice(notice.about("questionColumn", advice)));
        }
        return names;
    }

    private List<String> weights(List<Respondent> people) {
        if (weights == null) {
            return List.of();
        }
        people.forEach(person -> weights.take(Objects.requireNonNull(person.weight)));
        return weights.read(table.suggestsDecimalCommas(), true);
    }

    private List<Group> groups(List<Respondent> people) {
        List<String> references = header.references();
        List<Group> groups = new ArrayList<>();
        for (int column : columns.groups()) {
            List<@Nullable String> values = new ArrayList<>(people.size());
            for (Respondent person : people) {
                values.add(person.groups[groups.size()]);
            }
            groups.add(
                    new Group(header.label(column, references, context.limits().maxNameLength()), values));
        }
        return groups;
    }
}
