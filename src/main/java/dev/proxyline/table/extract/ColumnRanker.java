package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.table.TablePreview.Column;
import dev.proxyline.table.TablePreview.Kind;
import dev.proxyline.table.TablePreview.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ranks columns for each role, by points for the words in their names and for their values. Ties keep file order. */
final class ColumnRanker {

    private static final int MOST = 5;
    private static final int UNFIT = Integer.MIN_VALUE;

    /** Points for a name that has one of these words. */
    private record Clue(int points, Pattern words) {

        Clue(int points, String words) {
            this(points, Pattern.compile("\\b(?:" + words + ")\\b"));
        }
    }

    private static final Clue IDENTIFIER = new Clue(-9, "id|code|key|idno|no|nr|number|index|row|unnamed|url|link");
    private static final Clue SPREAD = new Clue(
            -8, "sd|se|std|stderr|var|err\\w*|ci|lower|upper|lo|hi|025|975|salience|dissent|blur|likelihood|prob\\w*");
    private static final Clue SECOND = new Clue(-2, "(?:dim|dimension|coord|pc|factor|axis) 2|2 d|y|second");

    private static final String FIRST = ".*\\b[1x]\\b.*";

    private static final List<Clue> POSITION = List.of(
            new Clue(
                    7,
                    "lr|lr ?(?:gen|scale|self|pos)|left ?right|rile|lib ?con|ideo\\w*|ideal ?(?:points?)?|links rechts"),
            new Clue(
                    5,
                    "lr\\w+|(?:dim|dimension|coord|pc|factor|axis) \\d|positions?|pos|(?:cf)?scores?|theta|placement|x|y|candidates|voters"),
            new Clue(2, "nominate|mean|mn|median|med|estimate|est|scale|self|value|galtan"),
            new Clue(
                    -6,
                    "year|term|date|born|died|age|congress|session|wave|round|count|n|total|seats?|votes?|share|\\w*weight|wt|pop\\w*"),
            SECOND,
            IDENTIFIER,
            SPREAD);

    private static final List<Clue> NAME = List.of(
            new Clue(6, "\\w*names?|label|nom|nombre|nome|naam"),
            new Clue(
                    4,
                    "party\\w*|partei|parti|partido|candidates?|member|legislator|senator|justice|judge|person|actor"),
            new Clue(1, "english|en|short|abbrev\\w*|abbr"),
            new Clue(
                    -6,
                    "country\\w*|cntry|state|region|district|chamber|type|family|cabinet|file|notes?|comments?|source"),
            IDENTIFIER);

    private static final List<Clue> WEIGHT = List.of(
            new Clue(8, "\\w*weights?|\\w*wght|\\w*wgt|wt|w|gewicht"),
            new Clue(5, "votes|vote share|voteshare|share|stimmen|percent\\w*|pct"),
            new Clue(4, "seats?|sitze|voters|population|count|freq\\w*|n|size"),
            new Clue(-4, "total|of"),
            IDENTIFIER,
            SPREAD);

    /**
     * A column, with its numbers, whether a filter is on it, its name as small words ({@code self lr 2}), and what it
     * shares with its twins in other dimensions ({@code self lr #}).
     */
    record Candidate(Column column, NumberSummary scale, boolean filtered, String words, String stem) {

        Candidate(Column column, NumberSummary scale, boolean filtered) {
            this(column, scale, filtered, wordsOf(column.name()));
        }

        private Candidate(Column column, NumberSummary scale, boolean filtered, String words) {
            this(column, scale, filtered, words, words.replaceAll("\\b(?:\\d+|[xy])\\b", "#"));
        }

        int points(List<Clue> clues) {
            return clues.stream()
                    .filter(clue -> clue.words().matcher(words).find())
                    .mapToInt(Clue::points)
                    .sum();
        }

        boolean isNumeric() {
            return column.kind() == Kind.NUMBER && !filtered;
        }

        boolean hasNegatives() {
            Rational min = scale.min();
            return min != null && min.signum() < 0;
        }
    }

    private final List<Candidate> columns;
    private final int rows;

    private ColumnRanker(List<Candidate> candidates, int rows) {
        columns = candidates;
        this.rows = rows;
    }

    /** The {@code position} is the index of the column that was chosen for it, or -1. */
    static Suggestions among(List<Candidate> candidates, int position, int rows) {
        ColumnRanker ranking = new ColumnRanker(candidates, rows);
        List<Candidate> positions = ranking.best(ranking::asFirstPosition);
        Candidate first = position >= 0
                ? ranking.columns.get(position)
                : positions.stream().findFirst().orElse(null);
        return new Suggestions(
                references(positions),
                first == null ? List.of() : references(ranking.best(column -> ranking.asSecond(column, first))),
                references(ranking.best(ranking::asName)),
                references(ranking.best(column -> isSame(column, first) ? UNFIT : asWeight(column))));
    }

    private static String wordsOf(String name) {
        return Excerpt.shorten(name)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private List<Candidate> best(ToIntFunction<Candidate> points) {
        return columns.stream()
                .map(column -> Map.entry(column, points.applyAsInt(column)))
                .filter(scored -> scored.getValue() != UNFIT)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> references(List<Candidate> columns) {
        return columns.stream().map(candidate -> candidate.column().reference()).toList();
    }

    private static boolean isSame(Candidate one, @Nullable Candidate other) {
        return other != null && one.column().reference().equals(other.column().reference());
    }

    /** A second dimension comes after its first, whatever their values. */
    private int asFirstPosition(Candidate candidate) {
        int points = asPosition(candidate);
        if (points != UNFIT && isSecond(candidate)) {
            for (Candidate other : columns) {
                if (other.isNumeric()
                        && other.stem().equals(candidate.stem())
                        && other.words().matches(FIRST)) {
                    return Math.min(points, asPosition(other) - 1);
                }
            }
        }
        return points;
    }

    private static boolean isSecond(Candidate candidate) {
        return candidate.points(List.of(SECOND)) != 0;
    }

    private int asPosition(Candidate candidate) {
        if (!candidate.isNumeric()) {
            return UNFIT;
        }
        boolean whole = candidate.scale().isWhole();
        boolean index = whole && candidate.words().isEmpty() && columns.size() > 1 && isSame(candidate, columns.get(0));
        return candidate.points(POSITION)
                + (whole ? 0 : 3)
                + (candidate.hasNegatives() && !whole ? 1 : 0)
                - (index ? 9 : 0)
                - (rows > 1 && candidate.column().values().size() == 1 ? 9 : 0)
                - (2 * candidate.column().missingCount() > rows ? 2 : 0);
    }

    /** Best is a position whose name differs from the first's only in a number, or as y from x. */
    private int asSecond(Candidate candidate, Candidate first) {
        int points = isSame(candidate, first) ? UNFIT : asPosition(candidate);
        if (points < 0) {
            return UNFIT;
        }
        boolean twin = candidate.stem().equals(first.stem());
        boolean crossing = candidate.words().matches(".*\\b(?:galtan|liberty|authority|social|cultural)\\b.*");
        // Another measure of left and right is the same dimension again.
        boolean same = candidate.words().contains("lr") && first.words().contains("lr");
        return points - 3 * candidate.points(List.of(SECOND)) + (twin ? 8 : 0) + (crossing ? 5 : 0) - (same ? 3 : 0);
    }

    private int asName(Candidate candidate) {
        if (candidate.column().kind() != Kind.TEXT) {
            return UNFIT;
        }
        int distinct = candidate.column().values().size();
        boolean varied = candidate.column().moreValues() || 2 * distinct > rows;
        return candidate.points(NAME)
                + (candidate.words().isEmpty() ? 5 : 0)
                + (varied ? 3 : 0)
                - (candidate.filtered() ? 6 : 0)
                - (rows > 1 && distinct == 1 ? 6 : 0)
                - (2 * candidate.column().missingCount() > rows ? 3 : 0);
    }

    private static int asWeight(Candidate candidate) {
        int points = candidate.points(WEIGHT);
        return candidate.isNumeric() && !candidate.hasNegatives() && points > 1 ? points : UNFIT;
    }
}
