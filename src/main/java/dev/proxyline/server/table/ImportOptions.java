package dev.proxyline.server.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to take from a table, and how to read it. Whatever is null is found out from the file. A column is given by its
 * name, or as {@code #1} for the first.
 *
 * @param nameColumns columns or runs, whose cells together make a name
 * @param where filters as {@code column:value}; a row must match one value for each column named
 * @param missing values that stand for no value, each alone or as {@code column:value}
 * @param recode numbers for words or codes, as {@code word:number}
 * @param sheet a sheet's name, or its number from 1
 * @param encoding the name of a character set
 * @param headerRow from 1, or 0 if no row names the columns
 * @param firstRow the first row of data, from 1
 * @param accepted the doubts about which the user has said that the file is meant as it stands
 * @param survey null unless the table is read as a survey
 */
public record ImportOptions(
        @Nullable String positionColumn,
        @Nullable String secondPositionColumn,
        List<String> nameColumns,
        @Nullable String weightColumn,
        List<String> where,
        List<String> missing,
        List<String> recode,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Separator separator,
        @Nullable DecimalMark decimalMark,
        @Nullable Integer headerRow,
        @Nullable Integer firstRow,
        @Nullable Hidden hidden,
        Set<Cause> accepted,
        @Nullable SurveyOptions survey) {

    /** What to do with the rows and columns that a spreadsheet keeps out of sight. */
    public enum Hidden {
        SKIP,
        READ;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The same options for reading a survey, which has no positions. */
    public ImportOptions forSurvey(SurveyOptions columns) {
        return new ImportOptions(
                null,
                null,
                nameColumns,
                weightColumn,
                where,
                missing,
                recode,
                sheet,
                encoding,
                separator,
                decimalMark,
                headerRow,
                firstRow,
                hidden,
                accepted,
                columns);
    }

    /** What the table is recognised by: the column of positions, or the first column or run of answers. */
    public @Nullable String leadColumn() {
        return survey == null ? positionColumn : survey.questions().findFirst().orElse(null);
    }

    /** Whether this is the name of the {@link #leadColumn}, or of the first column of that run. */
    public boolean isLeadColumn(String name) {
        String lead = leadColumn();
        String start = name + SurveyOptions.RUN;
        return lead != null
                && (lead.equalsIgnoreCase(name)
                        || (survey != null && lead.regionMatches(true, 0, start, 0, start.length())));
    }

    /** The columns that are to be taken or filtered on. */
    public Stream<String> namedColumns() {
        return Stream.concat(columns().stream(), where.stream().map(filter -> filter.split(":", 2)[0]));
    }

    /** The columns that are to be taken. Those of a survey may be runs. */
    public List<String> columns() {
        Stream<String> single =
                Stream.of(positionColumn, secondPositionColumn, weightColumn).filter(Objects::nonNull);
        return Stream.of(single, nameColumns.stream(), survey == null ? Stream.<String>empty() : survey.columns())
                .flatMap(columns -> columns)
                .toList();
    }

    /** The first row to look at when searching for the header and the data. */
    public int topRow() {
        return headerRow == null ? 1 : headerRow == 0 && firstRow != null ? firstRow : headerRow;
    }
}
