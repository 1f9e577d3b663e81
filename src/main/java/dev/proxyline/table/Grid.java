package dev.proxyline.table;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells from any kind of file. They are streamed, and can be gone through more than once. */
interface Grid {

    int SAMPLE_ROWS = 100;

    /** Hands over each row that is not blank, until the visitor returns false. */
    void scan(Predicate<Row> visitor);

    /** The first rows, from which the layout is judged. */
    default List<Row> sample(Budget budget) {
        List<Row> rows = new ArrayList<>();
        scan(row -> {
            budget.hold(row.cells().stream()
                    .mapToLong(cell -> 80 + 2L * cell.text().length())
                    .sum());
            rows.add(row);
            return rows.size() < SAMPLE_ROWS;
        });
        return rows;
    }
}
