package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.number.Excerpt;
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
import java.util.regex.Pattern;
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

    /** Kinds of word in a column's name. */
    private enum Word {
        LEFT_RIGHT("lr|lr ?(?:gen|scale|self|pos)|left ?right|rile|lib ?con|ideo\\w*|ideal ?(?:points?)?|links rechts"),
        POSITION(
                "lr\\w+|(?:dim|dimension|coord|pc|factor|axis) \\d|positions?|pos|(?:cf)?scores?|theta|placement|x|y|candidates|voters"),
        ESTIMATE("nominate|mean|mn|median|med|estimate|est|scale|self|value|galtan"),
        SECOND_AXIS("(?:dim|dimension|coord|pc|factor|axis) 2|2 d|y|second"),
        SOCIAL_AXIS("galtan|liberty|authority|social|cultural"),
        IDENTIFIER("id|code|key|idno|no|nr|number|index|row|unnamed|url|link"),
        UNCERTAINTY(
                "sd|se|std|stderr|var|err\\w*|ci|lower|upper|lo|hi|025|975|salience|dissent|blur|likelihood|prob\\w*"),
        TIME("year|term|date|born|died|age|congress|session|wave|round"),
        NAME("\\w*names?|label|nom|nombre|nome|naam"),
        ACTOR("party\\w*|partei|parti|partido|candidates?|member|legislator|senator|justice|judge|person|actor"),
        SHORT_FORM("english|en|short|abbrev\\w*|abbr"),
        GROUP("country\\w*|cntry|state|region|district|chamber|type|family|cabinet|file|notes?|comments?|source"),
        WEIGHT("\\w*weights?|\\w*wght|\\w*wgt|wt|w|gewicht"),
        HOLDING("(?:voting|vote) ?power|power|vp|shares|stakes?|staked|holdings?|tokens|balance"),
        VOTES("votes|voteshare|share|stimmen|percent\\w*|pct"),
        VOTE("(?:per|ep)?vote"),
        COUNT("seats?|sitze|voters|population|count|freq\\w*|n|size"),
        AMOUNT(
                "count|n|total|seats?|votes?|share|\\w*weight|wt|pop\\w*|members|mitglieder|einwohner|mandate|zetels|si.ges|esca.os|seggi"),
        TOTAL("total|of");

        private final Pattern pattern;

        Word(String words) {
            pattern = Pattern.compile("\\b(?:" + words + ")\\b");
        }
    }

    /** A column, its numbers, whether a filter is on it, and its name as small words: {@code self lr 2}. */
    public record Candidate(Column column, NumberSummary numbers, boolean filtered, String words) {

        public static Candidate of(Column column, NumberSummary numbers, boolean filtered) {
            return new Candidate(column, numbers, filtered, Heading.words(Excerpt.shorten(column.name())));
        }

        private boolean has(Word... kinds) {
            return Stream.of(kinds).anyMatch(kind -> kind.pattern.matcher(words).find());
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
            return isNumeric() && !hasNegatives() && (has(Word.WEIGHT) || isHolding()) && !has(Word.IDENTIFIER);
        }

        /** A question such as "nuclear power" has these words too, but among others and with few different answers. */
        private boolean isHolding() {
            boolean isWholeName = Word.HOLDING.pattern.matcher(words).matches();
            return isWholeName
                    || (has(Word.HOLDING)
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

    public static boolean namesAPosition(String name) {
        return Stream.of(Word.LEFT_RIGHT, Word.POSITION)
                .anyMatch(kind -> kind.pattern.matcher(Heading.words(name)).find());
    }

    /** Whether a column is named as an identifier, a time or a count. */
    public static boolean namesNoPosition(String name) {
        return !namesAPosition(name)
                && Stream.of(Word.IDENTIFIER, Word.TIME, Word.AMOUNT, Word.COUNT, Word.VOTES, Word.HOLDING)
                        .anyMatch(kind ->
                                kind.pattern.matcher(Heading.words(name)).find());
    }

    /** The {@code position} is the index of the column that was chosen for it, or -1. */
    public Suggestions suggest(int position) {
        List<Candidate> positions = ranked(Candidate::isNumeric, positionRules());
        Candidate first = position >= 0 ? columns.get(position) : positions.isEmpty() ? null : positions.get(0);
        Predicate<Candidate> isOther = c -> c.isNumeric() && !c.equals(first);
        List<Predicate<Candidate>> weightRules =
                List.of(c -> c.has(Word.WEIGHT), Candidate::isHolding, c -> c.has(Word.VOTES, Word.VOTE));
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
                c -> c.has(Word.LEFT_RIGHT, Word.POSITION, Word.ESTIMATE),
                c -> !c.has(Word.SECOND_AXIS),
                c -> !rowsAreNamed || isVaried(c),
                c -> c.has(Word.LEFT_RIGHT),
                c -> c.has(Word.POSITION),
                c -> c.has(Word.ESTIMATE),
                this::isMostlyFilled,
                c -> !c.numbers().isWhole(),
                Candidate::hasNegatives);
    }

    private List<Predicate<Candidate>> secondPositionRules(Candidate first) {
        List<Predicate<Candidate>> own = List.of(
                c -> c.stem().equals(first.stem()),
                c -> c.has(Word.SECOND_AXIS),
                c -> c.has(Word.SOCIAL_AXIS),
                c -> c.has(Word.LEFT_RIGHT, Word.POSITION, Word.ESTIMATE),
                // Another measure of left and right is the same dimension again.
                c -> !(c.words().contains("lr") && first.words().contains("lr")));
        return Stream.concat(own.stream(), positionRules().stream()).toList();
    }

    private List<Predicate<Candidate>> nameRules() {
        return List.of(
                c -> !c.filtered() && !isConstant(c) && !c.has(Word.IDENTIFIER),
                c -> !c.has(Word.GROUP),
                c -> c.has(Word.NAME, Word.ACTOR) || c.words().isEmpty(),
                this::isMostlyFilled,
                this::isVaried,
                c -> c.has(Word.NAME) || c.words().isEmpty(),
                c -> c.has(Word.ACTOR),
                c -> c.has(Word.SHORT_FORM));
    }

    private boolean mayBePosition(Candidate c) {
        boolean isRowIndex = c.numbers().isWhole() && c.words().isEmpty() && c.equals(columns.get(0));
        boolean isOtherwise =
                (c.has(Word.TIME, Word.AMOUNT) || c.isHolding()) && !c.has(Word.LEFT_RIGHT, Word.POSITION);
        return !isRowIndex && !isOtherwise && !isConstant(c) && !c.has(Word.IDENTIFIER, Word.UNCERTAINTY);
    }

    /** In a survey, a column {@code vote} holds a few codes for parties. In a table of parties, it holds their shares. */
    private boolean mayBeWeight(Candidate c) {
        boolean isAmount = c.has(Word.VOTES, Word.COUNT)
                || c.isHolding()
                || (c.has(Word.VOTE) && (isVaried(c) || !c.numbers().isWhole()));
        return (c.has(Word.WEIGHT) || (isAmount && !c.has(Word.TOTAL)))
                && !c.hasNegatives()
                && !c.has(Word.IDENTIFIER, Word.UNCERTAINTY);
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
