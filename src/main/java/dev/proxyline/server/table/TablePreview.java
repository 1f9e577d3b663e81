package dev.proxyline.server.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a table holds, for someone who has yet to choose its columns and filters.
 *
 * @param headerRow 0 if no row names the columns
 * @param rows the first that match the filters
 * @param survey null unless the table looks like a survey
 */
public record TablePreview(
        Origin origin,
        int headerRow,
        int rowCount,
        int matchingRowCount,
        List<Column> columns,
        List<ShownRow> rows,
        Suggestions suggestions,
        @Nullable SurveySuggestion survey,
        List<Notice> notices) {

    /** What most of a column's cells hold. */
    public enum Kind {
        NUMBER,
        DATE,
        TEXT,
        EMPTY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One column, over the rows that match the filters.
     *
     * @param reference what selects it in the options
     * @param values its distinct cells, in the rows that match the filters on the other columns
     * @param suspectedMissing numbers that look like a survey's codes for no answer
     */
    public record Column(
            String name,
            String reference,
            Kind kind,
            int missingCount,
            @Nullable String min,
            @Nullable String max,
            List<ValueCount> values,
            boolean moreValues,
            List<ValueCount> suspectedMissing) {}

    /** A value, and the number of rows that have it. */
    public record ValueCount(String value, int count) {}

    /** A row's number and its cells, shortened. */
    public record ShownRow(int row, List<String> cells) {}

    /** References to the columns that suit each role, best first. */
    public record Suggestions(
            List<String> position, List<String> secondPosition, List<String> name, List<String> weight) {}

    /** Options for reading the table as a survey, and the words that its answers use. */
    public record SurveySuggestion(
            SurveyOptions options,
            @Nullable String nameColumn,
            @Nullable String weightColumn,
            List<Scale> scales) {}

    /** Columns that are answered in the same words. */
    public record Scale(List<String> columns, List<ValueCount> words) {}
}
