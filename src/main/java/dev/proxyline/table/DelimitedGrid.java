package dev.proxyline.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Text split into cells at one separator.
 *
 * @param separator null for one cell a line
 * @param firstLine lines before this one are passed over
 */
record DelimitedGrid(Text text, @Nullable Separator separator, int firstLine, int maxColumns, Budget budget)
        implements Grid {

    private static final int MAX_ROW_CHARACTERS = 1 << 18;
    private static final char NO_SEPARATOR = '\u001F';

    @Override
    public void scan(Predicate<Row> visitor) {
        CsvRecordHandler handler = CsvRecordHandler.builder()
                .maxFields(MAX_ROW_CHARACTERS / 4)
                .maxFieldSize(MAX_ROW_CHARACTERS)
                .maxRecordSize(MAX_ROW_CHARACTERS)
                .build();
        int line = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator == null ? NO_SEPARATOR : separator.symbol())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != Separator.TAB)
                .allowUnclosedQuote(false)
                .maxBufferSize(MAX_ROW_CHARACTERS)
                .build(handler, text.reader())) {
            for (CsvRecord fields : records) {
                budget.spend(1 + fields.getFieldCount());
                line = (int) fields.getStartingLineNumber();
                Row row =
                        new Row(line, fields.getFields().stream().map(Cell::of).toList());
                checkWidth(row, maxColumns);
                if (line >= firstLine && row.extent() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException broken) {
            throw new TableException((line == 0 ? "The first row" : "The row after line " + line)
                    + " cannot be split into cells. A double quote is not"
                    + " closed, text follows a closing quote, or the row has more than " + MAX_ROW_CHARACTERS
                    + " characters.");
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    static void checkWidth(Row row, int maxColumns) {
        if (row.extent() > maxColumns) {
            throw new LimitExceededException(
                    Limit.MAX_TABLE_COLUMNS,
                    "Row " + row.number() + " has " + row.extent() + " columns; the limit is " + maxColumns + ".");
        }
    }
}
