package dev.proxyline.server.table.extract.survey;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.forms.Wording;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Resolves the columns of answers, and leaves out of a run what is no answer. A column that is named alone is meant. */
final class AnswerRuns {

    private final Header header;
    private final Set<Integer> otherRoles;
    private final BitSet hidden;
    private final ImportContext context;

    AnswerRuns(Table table, Set<Integer> otherRoles, ImportContext context) {
        header = table.header();
        hidden = context.options().hidden() == ImportOptions.Hidden.READ
                ? new BitSet()
                : table.grid().hiddenColumns();
        this.otherRoles = otherRoles;
        this.context = context;
    }

    /** Each column once, in the order given. */
    List<Integer> resolve(List<String> references, String option) {
        Set<Integer> columns = new LinkedHashSet<>();
        for (String reference : references) {
            List<Integer> run = new ArrayList<>(
                    new ColumnRuns(header).resolve(reference, option).boxed().toList());
            context.budget().spend(20L * header.columnCount());
            boolean isRun = run.size() > 1;
            leaveOut(run, otherRoles::contains, "it has another role");
            leaveOut(
                    run,
                    column -> isRun && Wording.isCompanion(header, column),
                    "it only adds to the column beside it");
            List<Integer> unseen =
                    run.stream().filter(column -> isRun && hidden.get(column)).toList();
            if (context.options().hidden() == ImportOptions.Hidden.SKIP) {
                leaveOut(run, unseen::contains, "it is hidden");
            } else if (!unseen.isEmpty()) {
                String finding = "Among the answers, the sheet hides " + header.describe(unseen) + ".";
                context.report(Cause.HIDDEN_COLUMNS.notice(finding, "skip").or("hidden", List.of("read")));
            }
            columns.addAll(run);
        }
        return List.copyOf(columns);
    }

    private void leaveOut(List<Integer> run, Predicate<Integer> test, String reason) {
        List<Integer> out = run.stream().filter(test).toList();
        if (run.removeIf(Set.copyOf(out)::contains)) {
            context.report(Cause.COLUMN_LEFT_OUT.notice(
                    "The answers were read without " + header.describe(out) + ": " + reason + "."));
        }
    }
}
