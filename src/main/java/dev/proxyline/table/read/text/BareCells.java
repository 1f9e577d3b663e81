package dev.proxyline.table.read.text;

import dev.proxyline.table.grid.TableCell;
import java.util.regex.Pattern;

/**
 * Cells with no quotes around them. Even there, pandas can write {@code \"New\" Left} and readr {@code ""New"" Left}. Only
 * such a pair around whole words is undone, so TeX's {@code M\"uller} stays.
 */
final class BareCells {

    private static final Pattern ESCAPED_PAIR =
            Pattern.compile("(?<![\\p{L}\"])([\\\\\"]\")([^\"\\\\]++)\\1(?![\\p{L}\"])");

    private BareCells() {}

    static TableCell of(String text) {
        return TableCell.of(
                text.indexOf('"') < 0 ? text : ESCAPED_PAIR.matcher(text).replaceAll("\"$2\""));
    }
}
