package dev.proxyline.server.table.read.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Text split into cells at one separator.
 *
 * @param separator null for one cell a line
 * @param loose whether it is split as {@link LooseLines} describes, not as CSV
 * @param firstLine lines before this one are passed over
 */
record DelimitedGrid(
        DecodedText text, @Nullable Separator separator, boolean loose, int firstLine, ImportContext context)
        implements Grid {

    private static final char NO_SEPARATOR = '\u001F';

    /** The grid that splits as CSV if the whole file can be, and loosely if its writer may have meant that. */
    static DelimitedGrid of(DecodedText text, @Nullable Separator separator, int firstLine, ImportContext context) {
        DelimitedGrid csv = new DelimitedGrid(text, separator, false, firstLine, context);
        boolean mayBeLoose =
                separator != null && (separator == Separator.TAB ? text.contains('"') : text.hasEscapedQuote());
        boolean loose = separator == Separator.SPACE || (mayBeLoose && !csv.isSoundCsv());
        return loose ? new DelimitedGrid(text, separator, true, firstLine, context) : csv;
    }

    Origin origin() {
        return new Origin(Origin.Format.TEXT, List.of(), null, text.encoding(), separator);
    }

    private boolean isSoundCsv() {
        try {
            split(new RowHandler(false), row -> true);
            return true;
        } catch (TableException brokenQuotes) {
            return false;
        }
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        Predicate<TableRow> checked = row -> {
            context.checkWidth(row.number(), row.extent());
            return row.number() < firstLine || row.extent() == 0 || visitor.test(row);
        };
        if (loose && separator != null) {
            new LooseLines(separator, context.budget()).scan(text.reader(), checked);
        } else {
            split(new RowHandler(true), checked);
        }
    }

    private void split(RowHandler handler, Predicate<TableRow> visitor) {
        int line = 0;
        try (CsvReader<TableRow> rows = CsvReader.builder()
                .fieldSeparator(separator == null ? NO_SEPARATOR : separator.symbol())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != Separator.TAB && text.contains('"'))
                .allowUnclosedQuote(false)
                .maxBufferSize(TableRow.MAX_CHARACTERS)
                .build(handler, text.reader())) {
            for (TableRow row : rows) {
                context.budget().spend(1 + handler.fields);
                line = row.number();
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException broken) {
            // The parser wraps what its input throws, and the budget stops a reader in that way.
            if (broken.getCause() instanceof RuntimeException stop && !(stop instanceof CsvParseException)) {
                throw stop;
            }
            throw unsplittable(line == 0 ? "The first row" : "The row after row " + line);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    static TableException unsplittable(String row) {
        return Cause.BROKEN_QUOTES.refusal(row + " cannot be split into cells: a double quote is not closed, text"
                + " follows a closing quote, or the row has more than " + TableRow.MAX_CHARACTERS + " characters.");
    }

    /** Makes rows straight from the parser's buffer. */
    private static final class RowHandler extends AbstractBaseCsvCallbackHandler<TableRow> {

        /** Most answers are one character, and share their cell. */
        private static final TableCell[] SHORTEST = IntStream.range(0, 128)
                .mapToObj(c -> TableCell.of(Character.toString(c)))
                .toArray(TableCell[]::new);

        private final boolean keepsCells;
        private List<TableCell> cells = List.of();
        private int fields;
        private int characters;

        /** The line breaks inside cells so far, and those of them above this row. They begin no row. */
        private int breaks;

        private int breaksAbove;

        RowHandler(boolean keepsCells) {
            this.keepsCells = keepsCells;
        }

        @Override
        protected void handleBegin(long startingLine) {
            cells = new ArrayList<>(keepsCells ? Math.min(fields, 64) : 0);
            fields = 0;
            characters = 0;
            breaksAbove = breaks;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (++fields > TableRow.MAX_CHARACTERS / 4 || characters > TableRow.MAX_CHARACTERS) {
                throw new CsvParseException("The row is too long");
            }
            for (int i = offset; quoted && i < offset + length; i++) {
                breaks += buffer[i] == '\r' || (buffer[i] == '\n' && (i == offset || buffer[i - 1] != '\r')) ? 1 : 0;
            }
            if (keepsCells && !quoted && length <= 1 && (length == 0 || buffer[offset] < SHORTEST.length)) {
                cells.add(length == 0 ? TableCell.EMPTY : SHORTEST[buffer[offset]]);
            } else if (keepsCells) {
                int guard = isGuarded(buffer, offset, length) ? 1 : 0;
                String text = new String(buffer, offset + guard, length - guard);
                cells.add(quoted ? TableCell.of(text, true) : LooseLines.unquoted(text));
            }
        }

        /** Exports put an apostrophe before whatever a spreadsheet would take for a formula, as in {@code '-2}. */
        private static boolean isGuarded(char[] buffer, int offset, int length) {
            return length > 2
                    && buffer[offset] == '\''
                    && "-+=@".indexOf(buffer[offset + 1]) >= 0
                    && buffer[offset + length - 1] != '\'';
        }

        @Override
        protected TableRow buildRecord() {
            return new TableRow((int) getStartingLineNumber() - breaksAbove, cells, false);
        }
    }
}
