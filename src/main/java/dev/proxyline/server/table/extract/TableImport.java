package dev.proxyline.server.table.extract;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.TableLimits;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.read.FormatDetector;
import java.util.List;
import java.util.function.Function;

/**
 * Reads a file, whose kind it recognises by content. All methods throw {@link TableException} if it cannot be read, or
 * can be read in two ways, and {@link dev.proxyline.model.LimitExceededException} if it is too large.
 */
public final class TableImport {

    private TableImport() {}

    /** The positions, with their names and weights. */
    public static ImportedTable read(byte[] file, ImportOptions options, TableLimits limits, Budget budget) {
        ImportContext context = new ImportContext(options, limits, budget);
        return withTable(file, context, table -> new PositionExtractor(table, context).run());
    }

    /** What the table holds, and which of its columns to choose. */
    public static TablePreview preview(byte[] file, ImportOptions options, TableLimits limits, Budget budget) {
        ImportContext context = new ImportContext(options, limits, budget);
        return withTable(file, context, table -> {
            TablePreview preview = new PreviewBuilder(table, context).run();
            return options.survey() == null ? withSurveysHeader(preview, table, context) : preview;
        });
    }

    /** A survey's header may have more rows than one. The suggestions for it must not take those for answers. */
    private static TablePreview withSurveysHeader(TablePreview preview, Table table, ImportContext context) {
        ImportOptions options = context.options().forSurvey(SurveyOptions.UNCHOSEN);
        try {
            Table survey = table.readWith(options);
            if (survey.header().levels().isEmpty()) {
                return preview;
            }
            ImportContext apart = new ImportContext(options, context.limits(), context.budget());
            return preview.withSurvey(new PreviewBuilder(survey, apart).run().survey());
        } catch (TableException noSurvey) {
            return preview.withSurvey(null);
        }
    }

    /** The answers of a survey, with the people's names, weights and groups. */
    public static SurveyTable survey(
            byte[] file,
            ImportOptions options,
            SurveyOptions survey,
            TableLimits limits,
            SurveyLimits surveyLimits,
            Budget budget) {
        ImportContext context = new ImportContext(options.forSurvey(survey), limits, budget);
        if (options.positionColumn() != null) {
            context.notice(Notice.notApplicable("positionColumn", "A survey has answers, and no positions."));
        }
        if (options.secondPositionColumn() != null) {
            context.notice(
                    Notice.notApplicable("secondPositionColumn", "A survey has answers, and no second positions."));
        }
        return withTable(file, context, table -> new SurveyExtractor(table, survey, surveyLimits, context).run());
    }

    private static <T> T withTable(byte[] file, ImportContext context, Function<Table, T> work) {
        Table table = FormatDetector.open(file, context);
        try {
            return work.apply(table);
        } catch (TableException unreadable) {
            List<String> sheets = table.origin().sheets();
            String sheet = table.origin().sheet();
            Notice reason = unreadable.reason();
            // The table may be on another sheet than the one that was read unasked.
            if (context.options().sheet() == null && sheet != null && sheets.size() > 1) {
                String advice = " The sheet " + Excerpt.quote(sheet) + " was read; pick another with sheet.";
                reason = reason.about(reason.parameter(), reason.advice() + advice);
            }
            throw new TableException(reason, table.header().names(), sheets);
        }
    }
}
