package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The different cells that answer one question. A survey has millions of cells but few different ones, so each of those is
 * judged and read once, and people refer to it.
 */
final class QuestionCells {

    /** One way in which the question was answered or left open. */
    static final class Answer {
        /** As the file has it. */
        final TableCell written;

        /** As it is read: the same, or the number that it was recoded to. */
        final TableCell cell;

        final int firstRow;
        final boolean isOpen;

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

    final String name;
    final boolean isChoice;

    /** The column or question, as a message names it. */
    final String place;

    /** What selects it in {@code missing}, or null if it is no column of the file. */
    final @Nullable String reference;

    private final Map<String, Answer> texts = new LinkedHashMap<>();

    /** The cells that a workbook or JSON stores as numbers, to which no decimal mark applies. */
    private final Map<String, Answer> stored = new LinkedHashMap<>();

    /** Stands for the cells that an option for their column leaves open. */
    private final Answer openByOption = new Answer(TableCell.EMPTY, TableCell.EMPTY, 0, true);

    QuestionCells(String name, boolean isChoice, String place, @Nullable String reference) {
        this.name = name;
        this.isChoice = isChoice;
        this.place = place;
        this.reference = reference;
    }

    /** A question that the rows of the file name. */
    static QuestionCells ofRows(String name, boolean isChoice) {
        return new QuestionCells(name, isChoice, "question " + Excerpt.quote(name), null);
    }

    /** What this cell of the file means here. */
    Answer answer(int row, int column, TableCell cell, MissingValues missing, ImportContext context) {
        if (missing.matches(column, cell)) {
            return openByOption;
        }
        Map<String, Answer> known = cell.isStoredNumber() ? stored : texts;
        Answer answer = known.get(cell.text());
        if (answer == null) {
            context.budget().hold(200 + 2L * cell.text().length());
            context.budget().spend(10);
            boolean isMissing = missing.matchesAnywhere(cell);
            Rational recoded = isMissing ? null : context.recodes().apply(cell);
            answer = recoded == null
                    ? new Answer(cell, cell, row, isMissing || cell.isOpen())
                    : new Answer(cell, NumberReader.cellOf(recoded), row, false);
            known.put(cell.text(), answer);
        }
        return answer;
    }

    /** The answers that somebody gave, in the order in which they first appear. */
    List<Answer> given() {
        return Stream.concat(texts.values().stream(), stored.values().stream())
                .filter(answer -> answer.count > 0 && !answer.isOpen)
                .toList();
    }

    /** Whether somebody's cell has exactly this text, and leaves the question open. */
    boolean isLeftOpenBy(String text) {
        Answer answer = texts.get(text);
        return answer != null && answer.isOpen;
    }
}
