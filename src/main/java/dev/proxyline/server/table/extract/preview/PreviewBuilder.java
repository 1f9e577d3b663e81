package dev.proxyline.server.table.extract.preview;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.ShownRow;
import dev.proxyline.server.table.TablePreview.Suggestions;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.extract.numbers.ColumnRanker;
import dev.proxyline.server.table.extract.numbers.ColumnRanker.Candidate;
import dev.proxyline.server.table.extract.numbers.NumberSummary;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.Sample;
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
public final class PreviewBuilder {

    private static final int SHOWN_ROWS = 20;
    private static final int MOST_VALUES = 300;
    private static final int MOST_VALUES_IN_ALL = 60_000;

    private final Table table;
    private final Header header;
    private final ImportContext context;

    private final DataRows rows;
    private final List<ColumnProfile> profiles;
    private final List<ShownRow> shown = new ArrayList<>();
    private final Sample sample;

    /** The columns that the options name as a survey's answers. */
    private final List<Integer> answers;

    private int matching;

    public PreviewBuilder(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();

        int mostValues = Math.min(MOST_VALUES, MOST_VALUES_IN_ALL / Math.max(1, header.columnCount()));

        profiles = Stream.generate(() -> new ColumnProfile(mostValues, context))
                .limit(header.columnCount())
                .toList();
        ColumnRuns runs = new ColumnRuns(header);
        SurveyOptions survey = context.survey();
        answers = runs.resolve(survey.answerColumns(), "answerColumns");
        runs.resolve(survey.questionColumns(), "questionColumn");
        runs.resolve(survey.choiceColumns(), "choiceColumns");
        runs.resolve(survey.groupColumns(), "groupColumn");
        runs.resolve(survey.onePer(), "onePer");
        survey.formColumns().forEach((kind, references) -> runs.resolve(references, kind.parameter()));
        List<Integer> names = runs.resolve(context.options().nameColumns(), "nameColumn");
        rows = new DataRows(
                table, new DataRows.Use(names, List.of(), Set.copyOf(answers)::contains, column -> true), context);
        sample = new Sample(header, rows.missing::isGiven, context.budget());
    }

    public TablePreview run() {
        ImportOptions options = context.options();
        int position = header.optionalIndexOf(options.positionColumn(), "positionColumn");
        header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");

        int rowCount = rows.forEach(row -> take(row, false), (row, reason) -> take(row, true), this::offerToItsFilter);
        rows.filters.unmatched().ifPresent(context::report);
        rows.report();

        boolean commas = table.suggestsDecimalCommas();
        List<String> references = header.references();
        List<Column> columns = new ArrayList<>();
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            NumberSummary summary = profiles.get(i).summary(commas);
            columns.add(profiles.get(i).describe(header.name(i), references.get(i), summary));
            candidates.add(new Candidate(
                    columns.get(i), summary, rows.filters.isOn(i), Heading.words(Excerpt.shorten(header.name(i)))));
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
                context.findings().all());
    }

    private @Nullable SurveySuggestion survey(List<Candidate> candidates) {
        context.budget()
                .spend(candidates.stream()
                        .mapToLong(c -> 1000 + 10L * c.column().values().size())
                        .sum());
        return new SurveySuggester(candidates, sample).suggest(answers);
    }

    /** A row that fails just one filter shows what else that filter could choose. */
    private void offerToItsFilter(TableRow row) {
        List<Integer> failed = rows.filters.failedBy(row);
        if (failed.size() == 1) {
            profiles.get(failed.get(0)).offer(row.cell(failed.get(0)));
        }
    }

    private void take(TableRow row, boolean skipped) {
        if (!skipped) {
            sample.offer(row);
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
