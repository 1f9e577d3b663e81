package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.grid.Recodes;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The range of a column's numbers, and those among them that look like a survey's codes for no answer: the customary
 * ones, where they lie apart from the rest. It keeps only the ends and a count for each code.
 */
public final class NumberSummary {

    /** The customary codes, of either sign: 66, 77, 88 and 95 to 99; 666, 777, 888 and 995 to 999; and so on. */
    private static final Set<Integer> LARGE_CODES = IntStream.of(11, 111, 1111, 11_111, 111_111)
            .flatMap(ones -> IntStream.of(
                    6 * ones, 7 * ones, 8 * ones, 9 * ones - 4, 9 * ones - 3, 9 * ones - 2, 9 * ones - 1, 9 * ones))
            .flatMap(code -> IntStream.of(code, -code))
            .boxed()
            .collect(Collectors.toUnmodifiableSet());

    /** Whole numbers up to this size are counted one by one, as short scales and their small codes lie there. */
    private static final int SMALL = 9;

    /** With fewer rows, a gap of one or two steps in a scale means nothing. */
    private static final int MANY_ROWS = 20;

    /** With fewer rows than this, even a wide gap means nothing. */
    private static final int FEW_ROWS = 5;

    private final NavigableMap<Integer, Integer> counted = new TreeMap<>();
    private @Nullable Rational least;
    private @Nullable Rational greatest;
    private boolean whole = true;
    private int size;

    public void add(Rational value, int times) {
        size += times;
        boolean integer = value.denominator().equals(Whole.ONE);
        whole &= integer;
        if (integer && value.numerator().bitLength() < 31) {
            int number = (int) value.numerator().longValueExact();
            if (Math.abs(number) <= SMALL || LARGE_CODES.contains(number)) {
                counted.merge(number, times, Integer::sum);
                return;
            }
        }
        least = least == null || value.isBelow(least) ? value : least;
        greatest = greatest == null || value.isAbove(greatest) ? value : greatest;
    }

    /** Whether surveys use this number for no answer. */
    public static boolean isCustomaryCode(BigDecimal number) {
        return number.scale() <= 0
                && number.precision() - number.scale() < 8
                && (number.signum() < 0 || LARGE_CODES.contains(number.intValue()));
    }

    public int size() {
        return size;
    }

    /** How often a number that could be a code occurs. */
    public int count(int code) {
        return counted.getOrDefault(code, 0);
    }

    boolean isWhole() {
        return whole;
    }

    public Optional<Rational> min() {
        return values(code -> true).min(Comparator.naturalOrder());
    }

    public Optional<Rational> max() {
        return values(code -> true).max(Comparator.naturalOrder());
    }

    /** The ends of the numbers that are not counted, and the counted ones that pass. */
    private Stream<Rational> values(IntPredicate passes) {
        Stream<Rational> ends = Stream.concat(Stream.ofNullable(least), Stream.ofNullable(greatest));
        return Stream.concat(
                ends, counted.keySet().stream().filter(passes::test).map(Rational::of));
    }

    /** The codes that any of the four rules below finds, in ascending order. */
    public Set<Integer> suspectedCodes() {
        Set<Integer> codes = new TreeSet<>(largeCodes());
        codes.addAll(belowAPositiveScale(codes));
        codes.addAll(aroundAShortScale(codes));
        codes.addAll(aboveAFullScale());
        return codes;
    }

    /** The same, but for the numbers that the user has given to a word. */
    public Set<Integer> suspectedCodes(Recodes recodes) {
        Set<Integer> codes = suspectedCodes();
        codes.removeIf(code -> recodes.numbers().containsValue(Rational.of(code)));
        return codes;
    }

    /** How a finding on such codes begins. It goes on to say where they are. */
    public static String lieApart(Set<Integer> codes) {
        return Listing.of(codes.stream().map(String::valueOf).toList()) + (codes.size() == 1 ? " lies" : " lie")
                + " apart from the other values, as a survey's codes for no answer do, in ";
    }

    /** Large codes: those three times as far from zero as any other value, and negative ones below a positive scale. */
    private List<Integer> largeCodes() {

        boolean positive = size >= FEW_ROWS && (least == null || least.signum() >= 0);
        return reach(number -> !LARGE_CODES.contains(number)).stream()
                .flatMap(reach -> counted.keySet().stream()
                        .filter(LARGE_CODES::contains)
                        .filter(code -> Rational.of(Math.abs(code) / 3).isAbove(reach) || (code < 0 && positive)))
                .toList();
    }

    /** Negative codes below a scale without negatives: -7 to -9 beyond a gap, or too short a run to be its other half. */
    private Set<Integer> belowAPositiveScale(Set<Integer> known) {
        List<Rational> scale = values(number -> number >= 0 && !known.contains(number))
                .sorted()
                .toList();
        NavigableSet<Integer> negative = counted.navigableKeySet().subSet(-SMALL, true, 0, false);
        if (negative.isEmpty() || scale.size() < 2 || scale.get(0).signum() < 0) {
            return Set.of();
        }
        Rational top = scale.get(scale.size() - 1);
        int depth = -negative.first();
        boolean beyondAGap = depth >= 7 && negative.stream().noneMatch(number -> number > -7 && number < -2);
        // A scale that reaches much farther above zero than below it is not centred on zero.
        long farther = scale.get(0).signum() > 0 ? depth + 2L : 5L * depth;
        boolean lopsided = size >= MANY_ROWS && whole && !top.isBelow(Rational.of(farther));
        return beyondAGap || lopsided ? negative : Set.of();
    }

    /** 8 and 9 of either sign, around a scale such as -3 to 3. */
    private List<Integer> aroundAShortScale(Set<Integer> known) {
        IntPredicate outer = number -> Math.abs(number) == 8 || Math.abs(number) == 9;
        Optional<Rational> reach = reach(number -> !outer.test(number) && !known.contains(number));
        boolean isShort = reach.isPresent() && !reach.get().isAbove(Rational.of(5));
        return counted.keySet().stream()
                .filter(number -> isShort && outer.test(number) && size >= (number < 0 ? FEW_ROWS : MANY_ROWS))
                .toList();
    }

    /** 8 and 9, above a gap after a full scale such as 1 to 7. */
    private Set<Integer> aboveAFullScale() {
        int top = 0;
        while (counted.containsKey(top + 1)) {
            top++;
        }
        NavigableSet<Integer> above = counted.navigableKeySet().subSet(top, false, SMALL, true);
        boolean detached = least == null && size >= MANY_ROWS && top >= 3 && !above.isEmpty() && above.first() >= 8;
        return detached ? above : Set.of();
    }

    /** The greatest distance from zero among the values that pass. */
    private Optional<Rational> reach(IntPredicate passes) {
        return values(passes).map(Rational::abs).max(Comparator.naturalOrder());
    }
}
