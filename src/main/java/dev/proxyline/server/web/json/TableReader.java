package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.WholeArray;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a list of rows of numbers. It stops at the first row or cell past a limit, and asks the job for memory as it goes. */
final class TableReader {

    private static final int BATCH = 256;

    private final JsonParser parser;
    private final TokenCursor tokens;
    private final Limits limits;

    private final Job job;
    private final String field;
    private final RationalListBuilder cells;
    private final NumberTable.Builder table;
    private long heldBytes;

    TableReader(JsonParser parser, TokenCursor tokens, Limits limits, Job job, String field) {
        this.parser = parser;
        this.tokens = tokens;
        this.limits = limits;
        this.job = job;
        this.field = field;

        cells = new RationalListBuilder(limits.maxDenominatorDigits());
        table = new NumberTable.Builder(field, cells);
    }

    NumberTable read(Limit rows, Limit columns) {
        tokens.expect(parser.currentToken() == JsonToken.START_ARRAY, field, "an array of rows");
        tokens.readElements(rows, field, row -> {
            String path = field + "/" + row;
            try {
                tokens.readElements(columns, path, column -> readCell(path, column));
            } catch (InvalidInputException noRow) {
                table.skipRow();
                throw noRow;
            }
            table.endRow();
        });
        return table.build();
    }

    private void readCell(String path, int column) {
        if (cells.size() % BATCH == 0 || cells.size() == limits.maxSurveyCells()) {
            makeRoom();
        }
        int before = cells.size();
        try {
            table.add(parser.currentToken() == JsonToken.VALUE_NULL ? null : tokens.number(path, column));
        } catch (BadNumberException bad) {
            throw Values.refusal(bad, path + "/" + column);
        } finally {
            // A bad cell keeps its place, so that its row is not also called too short.
            if (cells.size() == before) {
                table.add(null);
            }
        }
    }

    /** The array of cells grows by half, and the old one is held while it is copied. */
    private void makeRoom() {
        limits.checkCount(Limit.MAX_SURVEY_CELLS, cells.size() + 1L, field);
        long needed = (cells.size() + (long) BATCH) * WholeArray.bytesPerElement(cells.bitLength()) * 5 / 2;
        job.hold(Math.max(0, needed - heldBytes));
        heldBytes = Math.max(heldBytes, needed);
    }
}
