package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.Suggestions;
import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.grid.TableCell;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Ranks columns for each role. A role has a list of rules, and of two columns the better is the one that meets the first
 * rule on which they differ. Ties keep file order.
 *
 * @param rows how many rows pass the filters
 */
public record ColumnRanker(List<Candidate> columns, int rows) {

    private static final int MOST = 5;

    /** A scale of answers has at most so many steps, as from 0 to 10. */
    private static final int MOST_STEPS = 11;

    /** A column, its numbers, whether a filter is on it, and its name as small words: {@code self lr 2}. */
    public record Candidate(Column column, NumberSummary numbers, boolean filtered, String words) {

        private boolean has(Heading... roles) {
            return says(words, roles);
        }

        /** What its name shares with those of its twins in other dimensions: {@code self lr #}. */
        public String stem() {
            return words.replaceAll("\\b(?:\\d+|[xy])\\b", "#");
        }

        boolean isNumeric() {
            return column.kind() == Kind.NUMBER && !filtered;
        }

        /** Whether it holds what a person's vote counts for, and not the votes that a party got. */
        public boolean isNamedAsWeight() {
            return isNumeric() && !hasNegatives() && (has(Heading.WEIGHT) || isHolding()) && !has(Heading.REFERENCE);
        }

        /** A question such as "nuclear power" has these words too, but among others and with few different answers. */
        private boolean isHolding() {
            return has(Heading.PLAIN_HOLDING)
                    || (has(Heading.HOLDING)
                            && (column.moreValues() || column.values().size() > MOST_STEPS));
        }

        boolean holdsAddresses() {
            return 2
                            * column.values().stream()
                                    .filter(value -> TableCell.of(value.value()).isEmailAddress())
                                    .count()
                    > column.values().size();
        }

        boolean hasNegatives() {
            return column.min() != null && column.min().startsWith("-");
        }
    }

    private static boolean says(String words, Heading... roles) {
        return Stream.of(roles).anyMatch(role -> role.fits(words));
    }

    public static boolean namesAPosition(String name) {
        return says(Heading.words(name), Heading.LEFT_RIGHT, Heading.POSITION);
    }

    /** Whether a column is named as an identifier, a time or a count. */
    public static boolean namesNoPosition(String name) {
        return !namesAPosition(name)
                && says(
                        Heading.words(name),
                        Heading.REFERENCE,
                        Heading.TIME,
                        Heading.AMOUNT,
                        Heading.COUNT,
                        Heading.VOTES,
                        Heading.HOLDING);
    }

    /** The {@code position} is the index of the column that was chosen for it, or -1. */
    public Suggestions suggest(int position) {
        List<Candidate> positions = ranked(Candidate::isNumeric, positionRules());
        Candidate first = position >= 0 ? columns.get(position) : positions.isEmpty() ? null : positions.get(0);
        Predicate<Candidate> isOther = c -> c.isNumeric() && !c.equals(first);
        List<Predicate<Candidate>> weightRules =
                List.of(c -> c.has(Heading.WEIGHT), Candidate::isHolding, c -> c.has(Heading.VOTES, Heading.VOTE));
        return new Suggestions(
                best(positions),
                best(first == null ? List.of() : ranked(isOther.and(this::mayBePosition), secondPositionRules(first))),
                best(ranked(c -> c.column().kind() == Kind.TEXT && !c.holdsAddresses(), nameRules())),
                best(ranked(isOther.and(this::mayBeWeight), weightRules)));
    }

    private List<Predicate<Candidate>> positionRules() {
        // Where each row has its own name, a column of few values describes groups of rows, such as countries.
        boolean rowsAreNamed = columns.stream().anyMatch(c -> c.column().kind() == Kind.TEXT && isVaried(c));
        return List.of(
                this::mayBePosition,
                c -> c.has(Heading.LEFT_RIGHT, Heading.POSITION, Heading.ESTIMATE),
                c -> !c.has(Heading.SECOND_AXIS),
                c -> !rowsAreNamed || isVaried(c),
                c -> c.has(Heading.LEFT_RIGHT),
                c -> c.has(Heading.POSITION),
                c -> c.has(Heading.ESTIMATE),
                this::isMostlyFilled,
                c -> !c.numbers().isWhole(),
                Candidate::hasNegatives);
    }

    private List<Predicate<Candidate>> secondPositionRules(Candidate first) {
        List<Predicate<Candidate>> own = List.of(
                c -> c.stem().equals(first.stem()),
                c -> c.has(Heading.SECOND_AXIS),
                c -> c.has(Heading.SOCIAL_AXIS),
                c -> c.has(Heading.LEFT_RIGHT, Heading.POSITION, Heading.ESTIMATE),
                // Another measure of left and right is the same dimension again.
                c -> !(c.words().contains("lr") && first.words().contains("lr")));
        return Stream.concat(own.stream(), positionRules().stream()).toList();
    }

    private List<Predicate<Candidate>> nameRules() {
        return List.of(
                c -> !c.filtered() && !isConstant(c) && !c.has(Heading.REFERENCE),
                c -> !c.has(Heading.CATEGORY),
                c -> c.has(Heading.LABEL, Heading.ACTOR) || c.words().isEmpty(),
                this::isMostlyFilled,
                this::isVaried,
                c -> c.has(Heading.LABEL) || c.words().isEmpty(),
                c -> c.has(Heading.ACTOR),
                c -> c.has(Heading.SHORT_FORM));
    }

    private boolean mayBePosition(Candidate c) {
        boolean isRowIndex = c.numbers().isWhole() && c.words().isEmpty() && c.equals(columns.get(0));
        boolean isOtherwise =
                (c.has(Heading.TIME, Heading.AMOUNT) || c.isHolding()) && !c.has(Heading.LEFT_RIGHT, Heading.POSITION);
        return !isRowIndex && !isOtherwise && !isConstant(c) && !c.has(Heading.REFERENCE, Heading.UNCERTAINTY);
    }

    /** In a survey, a column {@code vote} holds a few codes for parties. In a table of parties, it holds their shares. */
    private boolean mayBeWeight(Candidate c) {
        boolean isAmount = c.has(Heading.VOTES, Heading.COUNT)
                || c.isHolding()
                || (c.has(Heading.VOTE) && (isVaried(c) || !c.numbers().isWhole()));
        return (c.has(Heading.WEIGHT) || (isAmount && !c.has(Heading.TOTAL)))
                && !c.hasNegatives()
                && !c.has(Heading.REFERENCE, Heading.UNCERTAINTY);
    }

    private boolean isConstant(Candidate c) {
        return rows > 1 && c.column().values().size() == 1;
    }

    /** Whether it has more different values than half its filled rows. */
    private boolean isVaried(Candidate c) {
        return c.column().moreValues()
                || 2 * c.column().values().size() > rows - c.column().missingCount();
    }

    private boolean isMostlyFilled(Candidate c) {
        return 2 * c.column().missingCount() <= rows;
    }

    private List<Candidate> ranked(Predicate<Candidate> isFit, List<Predicate<Candidate>> rules) {
        Function<Candidate, int[]> broken =
                c -> rules.stream().mapToInt(rule -> rule.test(c) ? 0 : 1).toArray();
        return columns.stream()
                .filter(isFit)
                .map(c -> Map.entry(c, broken.apply(c)))
                .sorted(Map.Entry.comparingByValue(Arrays::compare))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> best(List<Candidate> ranked) {
        return ranked.stream().limit(MOST).map(c -> c.column().reference()).toList();
    }
}
