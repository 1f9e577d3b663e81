package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.table.SurveyTable.Group;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.numbers.NumberColumn;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.extract.survey.QuestionCells.Role;
import dev.proxyline.server.table.extract.survey.SurveyColumns.Form;
import dev.proxyline.server.table.extract.survey.SurveyColumns.Shape;
import dev.proxyline.server.table.forms.FormQuestion;
import dev.proxyline.server.table.forms.FormShapes;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.forms.Wording;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a survey out of the rows below a header. {@link SurveyRows} sorts the cells by person and question. {@link QuestionReader}
 * then turns plain answers into numbers, and each question with options becomes a {@link FormQuestion}.
 */
public final class SurveyExtractor {

    static final String NO_ANSWER = "No question is answered.";

    /** What JSON puts around a value: two quotes and a comma. */
    private static final int PUNCTUATION = 3;

    /** A question of the result, and the answer of each person, by index. */
    private record Column(Question question, IntFunction<@Nullable String> answers) {}

    private final Table table;
    private final Header header;

    private final SurveyLimits limits;
    private final ImportContext context;
    private final SurveyColumns columns;
    private final DataRows rows;
    private final @Nullable NumberColumn weights;
    private long characters;

    public SurveyExtractor(Table table, ImportContext context) {
        this.table = table;
        limits = context.limits().survey();
        this.context = context;
        header = table.header();
        columns = SurveyColumns.of(table, context);
        limits.checkGroups(columns.groups().size());

        weights = columns.weight() < 0 ? null : new NumberColumn(columns.weight(), table, context);
        rows = new DataRows(table, columns.use(), context);
    }

    public SurveyTable run() {
        SurveyRows taken = new SurveyRows(table, columns, rows, context);
        Sample sample = new Sample(header, rows.missing::isGiven, context.budget());
        Consumer<TableRow> observe = row -> Optional.ofNullable(weights).ifPresent(column -> column.observe(row));
        rows.importAll(observe.andThen(taken::take).andThen(sample::offer), observe);
        taken.report();

        Set<Integer> misread = columns.shape() == Shape.ROW_PER_PERSON ? doubtFormsAmongPlainAnswers(sample) : Set.of();
        List<QuestionCells> plain = taken.questions.stream()
                .filter(question -> question.role != Role.OPTIONS && !misread.contains(question.column))
                .toList();
        Map<QuestionCells, Question> read = new QuestionReader(table, context).read(plain);
        context.recodes().unmatched().ifPresent(context::report);
        List<Respondent> people = withAnswers(taken.people);
        return result(people, resultColumns(taken.questions, read, people), taken.groups);
    }

    /** Returns the columns that are in doubt, which nothing more needs to be said about. */
    private Set<Integer> doubtFormsAmongPlainAnswers(Sample sample) {
        Set<Integer> inForms = columns.inForms();
        List<Integer> plain = columns.answers().stream()
                .filter(column -> !inForms.contains(column))
                .sorted()
                .toList();
        Map<FormKind, List<FormShapes.Shape>> found = new FormShapes(sample)
                .among(plain).stream()
                        .filter(shape -> shape.isSure() && !hasStatedDecimals(shape, sample))
                        .collect(Collectors.groupingBy(FormShapes.Shape::kind, TreeMap::new, Collectors.toList()));
        Set<Integer> doubted = new HashSet<>();
        found.forEach((kind, shapes) -> {
            Notice doubt = FormShapes.doubt(shapes, header);
            context.report(doubt);
            if (!context.findings().accepts(doubt.cause())) {
                shapes.forEach(shape -> doubted.addAll(shape.columns()));
            }
        });
        return doubted;
    }

    private boolean hasStatedDecimals(FormShapes.Shape shape, Sample sample) {
        return shape.columns().size() == 1
                && context.options().decimalMark() == DecimalMark.COMMA
                && sample.cells(shape.columns().get(0)).allMatch(cell -> cell.asDecimal() != null);
    }

    private List<Respondent> withAnswers(List<Respondent> all) {
        List<Respondent> people = new ArrayList<>();
        for (Respondent person : all) {
            if (!person.isWithdrawn && person.hasAnswered()) {
                people.add(person);
            } else if (!person.isWithdrawn) {
                rows.skipped.add(person.firstRow, person.name, NO_ANSWER);
            }
        }
        if (people.isEmpty()) {
            throw Cause.NO_ANSWERS.refusal("Nobody is left in the survey: " + rows.skipped.summary());
        }
        return people;
    }

    private List<Column> resultColumns(
            List<QuestionCells> questions, Map<QuestionCells, Question> read, List<Respondent> people) {
        Map<Integer, Form> forms = columns.forms().stream()
                .collect(Collectors.toMap(form -> form.columns().get(0), form -> form));
        List<Column> result = new ArrayList<>();
        for (int i = 0; i < questions.size(); i++) {
            int index = i;
            Question question = read.get(questions.get(i));
            Form form = forms.get(questions.get(i).column);
            if (question != null) {
                characters +=
                        question.labels().stream().mapToLong(String::length).sum();
                for (Answer answer : questions.get(i).given()) {
                    characters +=
                            (long) answer.count * String.valueOf(answer.number).length();
                }
                result.add(new Column(question, person -> people.get(person).number(index)));
            } else if (form != null) {
                result.addAll(optionsOf(form, people, result.size()));
            }
        }
        limits.checkSize(people.size(), result.size());
        return result;
    }

    private List<Column> optionsOf(Form form, List<Respondent> people, int questionsSoFar) {
        List<Integer> indices =
                form.columns().stream().map(columns.answers()::indexOf).toList();
        context.budget().hold(64L * people.size());
        List<TableRow> cells = people.stream()
                .map(person -> new TableRow(person.firstRow, ListView.map(indices, person::cell), false))
                .toList();
        FormQuestion read = new FormQuestion.Source(header, form.columns(), cells, context).readAs(form.kind());
        List<String> options = read.options();
        limits.checkSize(people.size(), questionsSoFar + options.size());
        Map<String, String> numbers = new HashMap<>();
        List<List<String>> answers = new ArrayList<>();
        for (TableRow row : cells) {
            context.budget().spend(4L * options.size());
            context.budget().hold(48 + 8L * options.size());
            List<String> own = read.answers().apply(row).stream()
                    .map(number -> numbers.computeIfAbsent(number, same -> same))
                    .toList();
            characters += own.stream().mapToLong(String::length).sum();
            answers.add(own);
        }
        Wording wording = Wording.of(header, form.columns());
        return ListView.of(options.size(), option -> {
            String name = wording.nameOf(options.get(option), context.limits().maxNameLength());
            Question question = new Question(name, false, read.ends(), List.of(), options.size());
            return new Column(
                    question,
                    person -> answers.get(person).isEmpty()
                            ? null
                            : answers.get(person).get(option));
        });
    }

    private SurveyTable result(List<Respondent> people, List<Column> questions, List<GroupColumn> groupColumns) {
        List<String> names = names(people);
        List<String> weighted = weights(people);
        List<Group> groups = IntStream.range(0, groupColumns.size())
                .mapToObj(i ->
                        groupColumns.get(i).finish(ListView.map(people, person -> person.groups[i]), columns.shape()))
                .toList();
        List<Notice> notices = context.findings().notices();
        long cells = (long) people.size() * questions.size();
        long texts = Stream.concat(Stream.of(names, weighted), groups.stream().map(Group::values))
                .flatMap(List::stream)
                .mapToLong(text -> String.valueOf(text).length() + PUNCTUATION)
                .sum();
        context.budget().spend(cells);
        limits.checkCharacters(characters + PUNCTUATION * cells + texts);
        List<List<@Nullable String>> answers = ListView.of(
                people.size(),
                person -> ListView.map(questions, question -> question.answers().apply(person)));
        return new SurveyTable(
                answers,
                ListView.map(questions, Column::question),
                names,
                weighted,
                groups,
                rows.skipped.list(),
                notices);
    }

    /** Whoever typed an e-mail address for a name is left without one, as names are shown to all. */
    private List<String> names(List<Respondent> people) {
        if (columns.name().isEmpty() && columns.shape() != Shape.ROW_PER_QUESTION) {
            return List.of();
        }
        List<String> names = ListView.map(people, person -> person.name);
        if (names.stream().allMatch(String::isEmpty)) {
            context.report(Cause.NO_NAMES.notice("Nobody has a name in " + header.describe(columns.name()) + "."));
        }
        Predicate<String> isAddress = name -> TableCell.of(name).isEmailAddress();
        long addresses = names.stream().filter(isAddress).count();
        if (addresses == 0 || 2 * addresses > names.size()) {
            return names;
        }
        context.report(
                Cause.ADDRESS_AS_NAME.notice("E-mail addresses among the names were left out: " + addresses + "."));
        return ListView.map(names, name -> isAddress.test(name) ? "" : name);
    }

    private List<String> weights(List<Respondent> people) {
        if (weights == null) {
            return List.of();
        }
        people.forEach(person -> weights.take(Objects.requireNonNull(person.weight)));
        return weights.asWeights();
    }
}
