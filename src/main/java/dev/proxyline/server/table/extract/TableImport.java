package dev.proxyline.server.table.extract;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.TableLimits;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.extract.positions.PositionExtractor;
import dev.proxyline.server.table.extract.preview.PreviewBuilder;
import dev.proxyline.server.table.extract.survey.SurveyExtractor;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.read.FormatDetector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Reads a file, whose kind it recognises by content. All methods throw {@link TableException} if it cannot be read, or
 * can be read in two ways, and {@link dev.proxyline.internal.model.LimitExceededException} if it is too large.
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
        return withTable(file, context, table -> new PreviewBuilder(table, context).run());
    }

    /** The answers of a survey, with the people's names, weights and groups. */
    public static SurveyTable survey(
            byte[] file, ImportOptions options, SurveyOptions survey, TableLimits limits, Budget budget) {

        ImportContext context = new ImportContext(options.forSurvey(survey), limits, budget);
        if (options.positionColumn() != null) {
            context.report(Notice.notApplicable("positionColumn", "A survey has answers, and no positions."));
        }
        if (options.secondPositionColumn() != null) {
            context.report(
                    Notice.notApplicable("secondPositionColumn", "A survey has answers, and no second positions."));
        }
        return withTable(file, context, table -> new SurveyExtractor(table, context).run());
    }

    private static <T> T withTable(byte[] file, ImportContext context, Function<Table, T> work) {
        Table table = FormatDetector.open(file, context);
        try {
            return work.apply(table);
        } catch (TableException unreadable) {
            List<String> sheets = table.origin().sheets();
            String sheet = table.origin().sheet();
            List<Notice> reasons = new ArrayList<>(context.findings().reasons());
            // What ended the import comes first, unless the doubts before it are likely to be its cause.
            for (Notice reason : unreadable.reasons()) {
                if (!reasons.contains(reason)) {
                    reasons.add(reason.cause() == Cause.NOT_A_NUMBER ? reasons.size() : 0, reason);
                }
            }
            // The table may be on another sheet than the one that was read unasked.
            if (context.options().sheet() == null
                    && sheet != null
                    && sheets.size() > 1
                    && reasons.get(0).cause() != Cause.SEVERAL_SHEETS) {
                reasons.set(
                        0,
                        reasons.get(0)
                                .advising("The sheet " + Excerpt.quote(sheet) + " was read; pick another with sheet."));
            }
            throw new TableException(reasons, table.header().names(), sheets);
        }
    }
}
