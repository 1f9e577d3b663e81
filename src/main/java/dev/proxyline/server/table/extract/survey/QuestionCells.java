package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.extract.rows.MissingValues;
import dev.proxyline.server.table.forms.FormQuestion;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The different cells that answer one question. A survey has millions of cells but few different ones, so each of those is
 * judged and read once, and people refer to it.
 */
final class QuestionCells {

    /** What the options say that a question is. */
    enum Role {
        /** Whatever its cells show. */
        PLAIN,
        CHOICE,
        /** A column of boxes, lists or a ranking, which is part of a {@link FormQuestion}. */
        OPTIONS
    }

    /** One way in which the question was answered or left open. */
    static final class Answer {

        /** As the file has it. */
        final TableCell written;

        /** As it is read: the same, or the number that it was recoded to. */
        final TableCell cell;

        final int firstRow;
        boolean isOpen;

        /** How many people's answer this is. */
        int count;

        /** The number in the result, once the question has been read. It stays null if this leaves the question open. */
        @Nullable
        String number;

        private Answer(TableCell written, TableCell cell, int firstRow, boolean isOpen) {
            this.written = written;
            this.cell = cell;
            this.firstRow = firstRow;
            this.isOpen = isOpen;
        }

        boolean isRecoded() {
            return !cell.equals(written);
        }

        boolean meansTheSameAs(Answer other) {
            return isOpen == other.isOpen && (isOpen || cell.key().equals(other.cell.key()));
        }
    }

    private static final Pattern NO_OPTION = Pattern.compile("[;,|\\h\\v\\p{Z}\\p{Cc}\\p{Cf}]++");

    final String name;
    final Role role;

    /** The column of its cells. If each column is a person, the first of those. */
    final int column;

    /** Whether that column holds this question alone. */
    final boolean ownsColumn;

    /** The column or question, as a message names it. */
    final String place;

    private final Map<String, Answer> texts = new LinkedHashMap<>();

    /** The cells that a workbook or JSON stores as numbers, to which no decimal mark applies. */
    private final Map<String, Answer> stored = new LinkedHashMap<>();

    /** Stands for the cells that an option leaves open. */
    private final Answer openByOption = new Answer(TableCell.EMPTY, TableCell.EMPTY, 0, true);

    /** The {@code header} is null for a question that the rows of the file name. */
    QuestionCells(String name, Role role, int column, @Nullable Header header) {
        this.name = name;
        this.role = role;
        this.column = column;
        ownsColumn = header != null;
        place = header != null ? header.describe(column) : "question " + Excerpt.quote(name);
    }

    /** What this cell of the file means here. */
    Answer answer(int row, int cellColumn, TableCell cell, MissingValues missing, ImportContext context) {
        if (missing.matches(cellColumn, cell)) {
            return openByOption;
        }
        Map<String, Answer> known = cell.isStoredNumber() ? stored : texts;
        Answer answer = known.get(cell.text());
        if (answer == null) {
            context.budget().hold(200 + 2L * cell.text().length());
            context.budget().spend(10);
            answer = missing.matchesAnywhere(cell) ? openByOption : meaningOf(cell, row, context);
            known.put(cell.text(), answer);
        }
        return answer;
    }

    private Answer meaningOf(TableCell cell, int row, ImportContext context) {
        boolean isOpen = role == Role.OPTIONS
                ? Sample.isBlank(cell) || NO_OPTION.matcher(cell.text()).matches()
                : cell.isOpen();
        return new Answer(
                cell,
                context.recodes().apply(cell),
                row,
                isOpen && !context.recodes().has(cell));
    }

    /** The answers that somebody gave, in the order in which they first appear. */
    List<Answer> given() {
        return Stream.concat(texts.values().stream(), stored.values().stream())
                .filter(answer -> answer.count > 0 && !answer.isOpen)
                .toList();
    }

    /** Whether a cell says "None", and no option says what that means. */
    boolean hasUnexplainedNone() {
        return texts.values().stream().anyMatch(answer -> answer.isOpen && answer.written.isNone());
    }

    /** What selects these questions in a parameter. */
    static List<String> references(Collection<QuestionCells> questions, Header header) {
        return new ColumnRuns(header)
                .describe(questions.stream()
                        .map(question -> question.column)
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The first of some questions and how many more there are, as a message names them. */
    static String places(List<QuestionCells> questions) {
        int more = questions.size() - 1;
        return questions.get(0).place + (more == 0 ? "" : more == 1 ? " and one more" : " and " + more + " more");
    }
}
