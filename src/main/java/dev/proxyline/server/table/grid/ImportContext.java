package dev.proxyline.server.table.grid;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Findings;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.TableLimits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every step of one import needs: its options, its limits, its budget, and the notices so far. */
public final class ImportContext {

    private final ImportOptions options;
    private final TableLimits limits;
    private final Budget budget;
    private final Findings findings;
    private final Recodes recodes;
    private long unpacked;
    private boolean sheetIsUsedUp;

    public ImportContext(ImportOptions options, TableLimits limits, Budget budget) {
        this.options = options;
        this.limits = limits;
        this.budget = budget;
        findings = new Findings(options.accepted());
        recodes = new Recodes(options.recode(), limits.numbers());
    }

    public ImportOptions options() {
        return options;
    }

    public TableLimits limits() {
        return limits;
    }

    /** The survey that is asked for, of which a preview may have chosen nothing yet. */
    public SurveyOptions survey() {
        return Objects.requireNonNullElse(options.survey(), SurveyOptions.UNCHOSEN);
    }

    public Budget budget() {
        return budget;
    }

    public Recodes recodes() {
        return recodes;
    }

    /** The text of a cell that goes into the result as a name or a label. */
    public String name(TableCell cell, int row) {
        if (cell.text().length() > limits.maxNameLength()) {
            String message = "The name in row " + row + " has more than " + limits.maxNameLength() + " characters.";
            throw new LimitExceededException(Limit.MAX_NAME_LENGTH, message);
        }
        return cell.text();
    }

    /** The sheet that is asked for, unless that option has already chosen a file in an archive. */
    public @Nullable String sheet() {
        return sheetIsUsedUp ? null : options.sheet();
    }

    /** For a file that has no sheets. */
    public void refuseSheet() {
        if (sheet() != null) {
            throw Notice.notApplicable("sheet", "The file has no sheets.").refusal();
        }
    }

    public void useUpSheet() {
        sheetIsUsedUp = true;
    }

    public Findings findings() {
        return findings;
    }

    /** See {@link Findings#add}. */
    public void report(Notice finding) {
        findings.add(finding);
    }

    public void checkWidth(int row, int columns) {
        if (columns > limits.maxColumns()) {
            String message = "Row " + row + " has " + columns + " columns; the limit is " + limits.maxColumns() + ".";
            throw new LimitExceededException(Limit.MAX_TABLE_COLUMNS, message);
        }
    }

    public void checkRowCount(int rows) {
        if (rows > limits.maxRows()) {
            String message = "The table has more than " + limits.maxRows() + " rows.";
            throw new LimitExceededException(Limit.MAX_TABLE_ROWS, message);
        }
    }

    /** Counts unpacked bytes. Archives inside archives share the one limit. */
    public void unpack(long bytes) {
        if (bytes > limits.maxUnpackedBytes() - unpacked) {
            String message = "The file unpacks to more than " + limits.maxUnpackedBytes() + " bytes.";
            throw new LimitExceededException(Limit.MAX_UNPACKED_SIZE, message + " Save the columns you need as CSV.");
        }
        unpacked += bytes;
    }
}
