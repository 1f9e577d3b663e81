package dev.proxyline.server.table.extract.rows;

import dev.proxyline.server.table.Listing;
import java.util.ArrayList;
import java.util.List;

/** Some rows of one kind, as a message lists them. */
final class RowList {

    private final List<String> first = new ArrayList<>();
    private int count;

    void add(String row) {
        if (++count <= Listing.MAX_SHOWN) {
            first.add(row);
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    @Override
    public String toString() {
        String more = count > first.size() ? " and " + (count - first.size()) + " more" : "";
        return (count == 1 ? "Row " : "Rows ") + String.join(", ", first) + more;
    }
}
