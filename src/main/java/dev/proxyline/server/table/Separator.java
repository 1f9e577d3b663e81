package dev.proxyline.server.table;

import java.util.Locale;

/** What stands between the cells of a text table. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    PIPE('|'),

    /** One space or more. */
    SPACE(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
