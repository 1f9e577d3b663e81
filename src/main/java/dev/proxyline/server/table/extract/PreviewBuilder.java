package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.ShownRow;
import dev.proxyline.server.table.TablePreview.Suggestions;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.extract.LongFormSearch.LongForm;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the preview of a table, in one pass. A cell or a filter that an import would refuse does not stop it. */
final class PreviewBuilder {

    private static final int SHOWN_ROWS = 20;
    private static final int MOST_VALUES = 300;
    private static final int MOST_VALUES_IN_ALL = 60_000;

    private final Table table;
    private final Header header;
    private final ImportContext context;

    private final DataRows rows;
    private final List<ColumnProfile> profiles;
    private final List<ShownRow> shown = new ArrayList<>();
    private final LongFormSearch longForms;

    /** The columns that the options name as a survey's answers. */
    private final List<Integer> answers;

    private final Set<Integer> answerSet;
    private int matching;

    PreviewBuilder(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();

        int mostValues = Math.min(MOST_VALUES, MOST_VALUES_IN_ALL / Math.max(1, header.columnCount()));
        rows = new DataRows(table, context);
        profiles = Stream.generate(() -> new ColumnProfile(mostValues, context))
                .limit(header.columnCount())
                .toList();
        longForms = new LongFormSearch(header.columnCount(), context.budget());
        SurveyOptions survey = context.options().survey();
        answers = survey == null ? List.of() : new ColumnRuns(header).resolve(survey.answerColumns(), "answerColumns");
        answerSet = Set.copyOf(answers);
        rows.expectWordsIn(answerSet::contains);
        if (survey != null) {
            header.optionalIndexOf(survey.questionColumn(), "questionColumn");
            new ColumnRuns(header).resolve(survey.choiceColumns(), "choiceColumns");
            new ColumnRuns(header).resolve(survey.groupColumns(), "groupColumn");
        }
    }

    TablePreview run() {
        ImportOptions options = context.options();
        int position = header.optionalIndexOf(options.positionColumn(), "positionColumn");
        header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        header.optionalIndexOf(options.nameColumn(), "nameColumn");

        int rowCount = rows.forEach(column -> true, this::take, this::offerToItsFilter);
        rows.filters.unmatched().ifPresent(context::notice);
        rows.addNotices();

        boolean commas = table.suggestsDecimalCommas();
        List<String> references = header.references();
        List<Column> columns = new ArrayList<>();
        List<ColumnRanker.Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            NumberSummary summary = profiles.get(i).summary(commas);
            columns.add(profiles.get(i).describe(header.name(i), references.get(i), summary));
            candidates.add(ColumnRanker.Candidate.of(columns.get(i), summary, rows.filters.isOn(i)));
        }
        Suggestions suggestions = new ColumnRanker(candidates, matching).suggest(position);
        return new TablePreview(
                table.origin(),
                header.row(),
                rowCount,
                matching,
                columns,
                shown,
                suggestions,
                survey(candidates),
                context.notices());
    }

    private @Nullable SurveySuggestion survey(List<ColumnRanker.Candidate> candidates) {
        context.budget()
                .spend(candidates.stream()
                        .mapToLong(c -> 100 + 10L * c.column().values().size())
                        .sum());
        LongForm longForm = longForms.find(candidates);
        return new SurveySuggester(candidates, matching, header.levels(), rows.missing).suggest(answers, longForm);
    }

    /** A row that fails just one filter shows what else that filter could choose. */
    private void offerToItsFilter(TableRow row) {
        List<Integer> failed = rows.filters.failedBy(row);
        if (failed.size() == 1) {
            profiles.get(failed.get(0)).offer(row.cell(failed.get(0)));
        }
    }

    private void take(TableRow row) {
        boolean skipped = rows.missing.skippingColumn(row, List.of(), answerSet::contains) >= 0;
        if (!skipped) {
            rows.taken(row);
            longForms.note(row);
        }
        context.budget().spend(profiles.size());
        for (int column = 0; column < profiles.size(); column++) {
            profiles.get(column).offer(row.cell(column));
            profiles.get(column).count(row.cell(column), rows.missing.covers(row, column) || skipped);
        }
        if (++matching <= SHOWN_ROWS) {
            context.budget().hold(170L * profiles.size());
            Stream<String> cells = IntStream.range(0, profiles.size())
                    .mapToObj(i -> row.cell(i).text());
            shown.add(new ShownRow(row.number(), cells.map(Excerpt::shorten).toList()));
        }
    }
}
