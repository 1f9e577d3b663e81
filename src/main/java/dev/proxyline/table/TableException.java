package dev.proxyline.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that cannot be read as asked. The message names the cause and the way out. */
public final class TableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final @Nullable String option;
    private final transient List<String> columns;
    private final transient List<String> sheets;

    public TableException(String message) {
        this(message, null);
    }

    public TableException(String message, @Nullable String option) {
        this(message, option, List.of(), List.of());
    }

    private TableException(String message, @Nullable String option, List<String> columns, List<String> sheets) {
        super(message);
        this.option = option;
        this.columns = columns;
        this.sheets = sheets;
    }

    /** The same refusal, with one more sentence. */
    public TableException adding(String advice) {
        return new TableException(getMessage() + " " + advice, option, columns, sheets);
    }

    public TableException withColumns(List<String> names) {
        return new TableException(getMessage(), option, names, sheets);
    }

    public TableException withSheets(List<String> names) {
        return new TableException(getMessage(), option, columns, names);
    }

    /** The one of the {@link ImportOptions} that is wrong, or that would settle the matter. */
    public @Nullable String option() {
        return option;
    }

    /** The header, if reading got that far. */
    public List<String> columns() {
        return columns;
    }

    public List<String> sheets() {
        return sheets;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
