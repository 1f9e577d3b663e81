package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.grid.TableCell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the cells of one column show about its decimal mark. */
public final class DecimalMarkEvidence {

    /** For each mark, a cell that can be read under that mark alone, such as {@code 0,5}. */
    private final Map<DecimalMark, CitedCell> certain = new EnumMap<>(DecimalMark.class);

    /** For each mark, a cell such as {@code 1,250}, where it could also be setting off thousands. */
    private final Map<DecimalMark, CitedCell> doubtful = new EnumMap<>(DecimalMark.class);

    private @Nullable CitedCell grouped;

    /** A cell and the number of its row. */
    public record CitedCell(int row, TableCell cell) {
        @Override
        public String toString() {
            return Excerpt.quote(cell.text()) + " in row " + row;
        }
    }

    public void note(CitedCell cited) {
        String text = cited.cell().numberText();
        boolean hasComma = text.indexOf(',') >= 0;
        boolean hasMark = hasComma || text.indexOf('.') >= 0;
        if (!hasMark || cited.cell().isStoredNumber() || !cited.cell().looksNumeric()) {
            return;
        }
        if (!hasComma
                && certain.containsKey(DecimalMark.POINT)
                && doubtful.containsKey(DecimalMark.POINT)
                && cited.cell().isPlainDecimal()) {
            return;
        }
        List<DecimalMark> marks = DecimalMark.fitting(text);
        if (marks.size() > 1) {
            doubtful.putIfAbsent(hasComma ? DecimalMark.COMMA : DecimalMark.POINT, cited);
        } else if (marks.size() == 1) {
            certain.putIfAbsent(marks.get(0), cited);
            if (grouped == null && text.indexOf(marks.get(0) == DecimalMark.POINT ? ',' : '.') >= 0) {
                grouped = cited;
            }
        }
    }

    /** A cell, such as {@code 1,250,000}, whose marks surely set off thousands. */
    @Nullable
    CitedCell grouped() {
        return grouped;
    }

    /**
     * The mark that these cells show; failing that, the one that the rows left out show; failing that, the point. A cell
     * that might set off thousands is refused, unless another surely does.
     *
     * @param commasLikely whether the rest of the file suggests decimal commas, which makes {@code 1.250} doubtful here
     */
    DecimalMark decide(DecimalMarkEvidence leftOut, boolean commasLikely, String column) {
        String unclear = "The decimal mark is unclear: " + column;
        if (certain.size() > 1) {
            throw Cause.DECIMAL_MARK_NEEDED.refusal(unclear + " mixes " + certain.get(DecimalMark.POINT) + " with "
                    + certain.get(DecimalMark.COMMA) + ".");
        }
        DecimalMarkEvidence witness = certain.isEmpty() && leftOut.certain.size() == 1 ? leftOut : this;
        boolean commas = witness.certain.containsKey(DecimalMark.COMMA);
        CitedCell twoReadings = doubtful.get(commas ? DecimalMark.POINT : DecimalMark.COMMA);
        if (twoReadings == null && witness.certain.isEmpty() && commasLikely) {
            twoReadings = doubtful.get(DecimalMark.POINT);
        }
        if (twoReadings != null && witness.grouped == null) {
            String text = Excerpt.shorten(twoReadings.cell().numberText());
            throw Cause.DECIMAL_MARK_NEEDED.refusal(unclear + " has " + twoReadings + ", which could be "
                    + text.replaceAll("[.,]", "") + " or " + text.replace(',', '.') + ".");
        }
        return commas ? DecimalMark.COMMA : DecimalMark.POINT;
    }
}
