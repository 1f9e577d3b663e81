package dev.proxyline.bench.rivals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Algorithm 2, with open and closed ends. To be fair to it, the sets are built once for all k, empty ones are skipped,
 * and the inner loop ends as soon as the cells are too far apart.
 */
public final class PrintedSets {

    /** A point, or with side −1 or +1, the place just before or just after it. */
    private record End(BigFraction at, int side) implements Comparable<End> {

        End mirroredIn(BigFraction bisector) {
            return new End(bisector.multiply(2).subtract(at), -side);
        }

        @Override
        public int compareTo(End other) {
            int order = at.compareTo(other.at);
            return order != 0 ? order : Integer.compare(side, other.side);
        }
    }

    private record Piece(End from, End to) {}

    private final Line line;

    private PrintedSets(Line line) {
        this.line = line;
    }

    public static int fewest(BigFraction[] candidates, BigFraction tolerance) {
        return new PrintedSets(new Line(candidates, tolerance)).run();
    }

    private int run() {
        List<List<Piece>> sets = emptySets();
        IntStream.range(0, line.size)
                .filter(line::canStart)
                .forEach(i -> sets.get(i).add(cell(i)));
        int proxies = 1;
        for (List<List<Piece>> layer = sets; !canEnd(layer); layer = next(layer)) {
            proxies++;
        }
        return proxies;
    }

    private boolean canEnd(List<List<Piece>> sets) {
        return IntStream.range(0, line.size)
                .anyMatch(i -> line.canEnd(i) && !sets.get(i).isEmpty());
    }

    private List<List<Piece>> next(List<List<Piece>> before) {
        List<List<Piece>> sets = emptySets();
        for (int h = 0; h < line.size; h++) {
            if (before.get(h).isEmpty()) {
                continue;
            }
            addWithin(sets, h, new End(before.get(h).get(0).from().at(), 1), cell(h).to());
            for (Piece piece : before.get(h)) {
                End to = piece.from().mirroredIn(line.hi(h));
                for (int i = h + 1; i < line.size && line.hi(h).compareTo(line.lo(i)) >= 0; i++) {
                    addWithin(sets, i, piece.to().mirroredIn(line.lo(i)), to);
                }
            }
        }
        return sets.stream().map(PrintedSets::union).toList();
    }

    private void addWithin(List<List<Piece>> sets, int i, End from, End to) {
        Piece cell = cell(i);
        End first = from.compareTo(cell.from()) > 0 ? from : cell.from();
        End last = to.compareTo(cell.to()) < 0 ? to : cell.to();
        if (first.compareTo(last) <= 0) {
            sets.get(i).add(new Piece(first, last));
        }
    }

    private static List<Piece> union(List<Piece> pieces) {
        pieces.sort(Comparator.comparing(Piece::from));
        List<Piece> merged = new ArrayList<>();
        for (Piece piece : pieces) {
            Piece last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null
                    || piece.from().compareTo(new End(last.to().at(), last.to().side() + 1)) > 0) {
                merged.add(piece);
            } else if (piece.to().compareTo(last.to()) > 0) {
                merged.set(merged.size() - 1, new Piece(last.from(), piece.to()));
            }
        }
        return merged;
    }

    private Piece cell(int i) {
        return new Piece(new End(line.edges[i], 1), new End(line.edges[i + 1], 0));
    }

    private List<List<Piece>> emptySets() {
        return Stream.<List<Piece>>generate(ArrayList::new).limit(line.size).toList();
    }
}
