package dev.proxyline.server.table;

import java.util.List;
import java.util.stream.Collectors;

/** A table that cannot be read as asked, or that can be read in two ways. The message names each cause and the way out. */
public final class TableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Notice> reasons;
    private final transient List<String> columns;
    private final transient List<String> sheets;

    public TableException(List<Notice> reasons, List<String> columns, List<String> sheets) {
        super(reasons.stream().map(Notice::message).collect(Collectors.joining(" ")));
        this.reasons = reasons;
        this.columns = columns;
        this.sheets = sheets;
    }

    public TableException withSheets(List<String> names) {
        return new TableException(reasons, columns, names);
    }

    /** The first of the {@link #reasons}. */
    public Notice reason() {
        return reasons.get(0);
    }

    public List<Notice> reasons() {
        return reasons;
    }

    /** The header, if reading got that far. */
    public List<String> columns() {
        return columns;
    }

    public List<String> sheets() {
        return sheets;
    }
}
