package dev.proxyline.bench.rivals;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** What every rival works out first: the bisectors, and which candidates are close to which. Ties go left. */
final class Line {

    final BigFraction[] candidates;
    final int size;

    /** Cell {@code i} is {@code (edges[i], edges[i+1]]}. The outer edges are two spans out, farther than any optimum needs. */
    final BigFraction[] edges;

    final int[] firstClose;
    final int[] lastClose;

    Line(BigFraction[] candidates, BigFraction tolerance) {
        this.candidates = candidates;
        size = candidates.length;
        BigFraction margin = candidates[size - 1].subtract(candidates[0]).multiply(2);
        edges = new BigFraction[size + 1];
        edges[0] = candidates[0].subtract(margin);
        edges[size] = candidates[size - 1].add(margin);
        for (int i = 1; i < size; i++) {
            edges[i] = candidates[i - 1].add(candidates[i]).divide(2);
        }
        firstClose = new int[size];
        lastClose = new int[size];
        for (int i = 0; i < size; i++) {
            int from = Arrays.binarySearch(candidates, candidates[i].subtract(tolerance));
            int to = Arrays.binarySearch(candidates, candidates[i].add(tolerance));
            firstClose[i] = from < 0 ? -from - 1 : from;
            lastClose[i] = to < 0 ? -to - 2 : to;
        }
    }

    /** The least that the bisector before a proxy in this cell may be. */
    BigFraction lo(int cell) {
        return edges[firstClose[cell]];
    }

    /** The most that the bisector after a proxy in this cell may be. */
    BigFraction hi(int cell) {
        return edges[lastClose[cell] + 1];
    }

    boolean canStart(int cell) {
        return firstClose[cell] == 0;
    }

    boolean canEnd(int cell) {
        return lastClose[cell] == size - 1;
    }

    /** How many favourites it takes for every candidate to be close to one: no arrangement has fewer proxies. */
    int lowerBound() {
        int count = 0;
        for (int next = 0; next < size; next = lastClose[lastClose[next]] + 1) {
            count++;
        }
        return count;
    }
}
