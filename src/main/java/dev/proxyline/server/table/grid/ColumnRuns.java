package dev.proxyline.server.table.grid;

import static dev.proxyline.server.table.SurveyOptions.RUN;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Resolves references that may be runs of columns, such as {@code q1..q30} or {@code #7..#56}. */
public record ColumnRuns(Header header) {

    /** Names hold dots too, so each pair of dots is tried as the middle of a run, up to so many. */
    private static final int MOST_SPLITS = 12;

    private record Ends(String first, String last) {}

    /** Whether the header has this column, or both ends of this run. */
    public boolean has(String reference) {
        return header.has(reference) || endsOf(reference).isPresent();
    }

    /** Whether the header has the name of this column, or of an end of this run. Numbers do not count. */
    public boolean names(String reference) {
        return header.hasName(reference)
                || splits(reference).stream()
                        .anyMatch(ends -> header.hasName(ends.first()) || header.hasName(ends.last()));
    }

    /** The columns that these references stand for, each once, in the order given. */
    public List<Integer> resolve(List<String> references, String option) {
        return references.stream()
                .flatMap(reference -> resolve(reference, option).boxed())
                .distinct()
                .toList();
    }

    public IntStream resolve(String reference, String option) {
        List<Ends> splits = splits(reference);
        if (header.has(reference) || splits.isEmpty()) {
            return IntStream.of(header.indexOf(reference, option));
        }
        // If no split fits, looking up the ends of one refuses it, and names the end that is unknown.
        Ends ends = endsOf(reference).orElse(splits.get(0));
        int first = header.indexOf(ends.first(), option);
        int last = header.indexOf(ends.last(), option);
        if (first > last) {
            String finding = "The run " + Excerpt.quote(reference) + " goes backwards, from #" + (first + 1) + " to #"
                    + (last + 1) + ".";
            throw Cause.BAD_COLUMNS.refusal(finding, option, "Name its left end first.");
        }
        return IntStream.rangeClosed(first, last);
    }

    /** These columns, which are in order, as few references as a parameter takes them. */
    public List<String> describe(List<Integer> columns) {
        List<String> references = header.references();
        List<String> runs = new ArrayList<>();
        for (int from = 0; from < columns.size(); ) {
            int to = from;
            while (to + 1 < columns.size() && columns.get(to + 1) == columns.get(to) + 1) {
                to++;
            }
            String last = to > from ? RUN + Header.end(columns.get(to), references) : "";
            runs.add(Header.end(columns.get(from), references) + last);
            from = to + 1;
        }
        return runs;
    }

    private Optional<Ends> endsOf(String reference) {
        return splits(reference).stream()
                .filter(ends -> header.has(ends.first()) && header.has(ends.last()))
                .findFirst();
    }

    private static List<Ends> splits(String reference) {
        List<Ends> splits = new ArrayList<>();
        int dots = reference.indexOf(RUN, 1);
        while (dots > 0 && dots + RUN.length() < reference.length() && splits.size() < MOST_SPLITS) {
            splits.add(new Ends(reference.substring(0, dots), reference.substring(dots + RUN.length())));
            dots = reference.indexOf(RUN, dots + 1);
        }
        splits.removeIf(ends -> ends.first().isBlank() || ends.last().isBlank());
        return splits;
    }
}
