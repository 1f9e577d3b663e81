package dev.proxyline.server.table;

import java.util.List;

/** A table that cannot be read as asked. The message names the cause and the way out. */
public final class TableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Notice reason;
    private final transient List<String> columns;
    private final transient List<String> sheets;

    public TableException(Notice reason, List<String> columns, List<String> sheets) {
        super(reason.message());
        this.reason = reason;
        this.columns = columns;
        this.sheets = sheets;
    }

    public TableException withSheets(List<String> names) {
        return new TableException(reason, columns, names);
    }

    public Notice reason() {
        return reason;
    }

    /** The header, if reading got that far. */
    public List<String> columns() {
        return columns;
    }

    public List<String> sheets() {
        return sheets;
    }
}
