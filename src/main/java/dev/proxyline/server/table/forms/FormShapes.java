package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds boxes, lists and rankings by their look. The preview suggests them, and an import doubts them as plain answers. */
public record FormShapes(Sample sample) {

    /**
     * The columns of one question.
     *
     * @param isSure false for boxes that hold a word for "no" too, and so can be read as plain answers without harm
     * @param separator null unless it is a list whose separator has to be named
     */
    public record Shape(
            FormKind kind,
            List<Integer> columns,
            boolean isSure,
            @Nullable Separator separator) {

        /** The run that selects it. */
        public String reference(Header header) {
            List<Integer> run = IntStream.rangeClosed(columns.get(0), columns.get(columns.size() - 1))
                    .boxed()
                    .toList();
            return new ColumnRuns(header).describe(run).get(0);
        }
    }

    /** With fewer rows that rank two options, it may be chance that none has a value twice. */
    private static final int FEWEST_RANKINGS = 4;

    private static final int MOST_OPTIONS = 100;

    /** The shapes among these columns, which are in order. */
    public List<Shape> among(List<Integer> columns) {
        List<Shape> shapes = new ArrayList<>();
        // Where people skip most questions, as in a Polis conversation, one number and blanks are nothing unusual.
        List<Integer> varied = columns.stream()
                .filter(column -> sample.values(column).size() > 1)
                .toList();
        boolean isSparse = 2
                        * varied.stream()
                                .filter(column -> 4 * sample.filled(column)
                                        < 3 * sample.rows().size())
                                .count()
                > varied.size();
        for (int from = 0; from < columns.size(); ) {
            List<Integer> rest = neighbours(columns.subList(from, columns.size()));
            List<Integer> titled = withOneTitle(rest);
            Shape shape = titled.size() > 1 ? ofTitled(titled) : null;
            shape = shape != null ? shape : ofUntitled(rest, isSparse);
            if (shape != null) {
                shapes.add(shape);
            }
            from += shape == null ? 1 : shape.columns().size();
        }
        return shapes;
    }

    /** The doubt about shapes of one kind that were passed as plain answers. */
    public static Notice doubt(List<Shape> shapes, Header header) {
        Shape first = shapes.get(0);
        String look = switch (first.kind()) {
            case TICKS -> "the boxes of one question, each ticked or empty";
            case LIST -> "lists of the same few options";
            case RANKING -> "a ranking";
        };
        List<String> runs =
                shapes.stream().map(shape -> shape.reference(header)).toList();
        Cause cause = first.kind() == FormKind.TICKS ? Cause.LOOKS_LIKE_TICKS : Cause.LOOKS_LIKE_LISTS;
        String more = shapes.size() > 1 ? " So do those in " + Listing.of(runs.subList(1, runs.size())) + "." : "";
        String parameter = first.kind().parameter();
        String advice = "Name them as in " + parameter + "=" + runs.get(0)
                + (first.separator() == null ? "." : ", with listSeparator=" + first.separator() + ".");
        return cause.notice(
                        "The answers in " + header.describe(first.columns()) + " look like " + look + "." + more,
                        runs.toArray())
                .about(parameter, advice);
    }

    /** The first columns, as far as nothing but a companion stands between them. */
    private List<Integer> neighbours(List<Integer> columns) {
        int to = 1;
        while (to < Math.min(columns.size(), MOST_OPTIONS)
                && IntStream.range(columns.get(to - 1) + 1, columns.get(to))
                        .allMatch(i -> Wording.isCompanion(sample.header(), i))) {
            to++;
        }
        return columns.subList(0, to);
    }

    /** The first columns, as far as they are parts of one question that begins there. */
    private List<Integer> withOneTitle(List<Integer> columns) {
        int first = columns.get(0);
        String title = columns.size() < 2 ? "" : sharedStart(first, columns.get(1));
        if (title.isEmpty() || (first > 0 && sample.header().wording(first - 1).startsWith(title))) {
            return List.of(first);
        }
        return columns.stream()
                .takeWhile(column -> sample.header().wording(column).startsWith(title))
                .toList();
    }

    private String sharedStart(int first, int second) {
        sample.budget().spend(10 + sample.header().wording(first).length());
        return Wording.sharedStart(
                sample.header().wording(first), sample.header().wording(second));
    }

    private @Nullable Shape ofTitled(List<Integer> columns) {
        int last = columns.get(columns.size() - 1);
        boolean endsInOther = Heading.OTHER.fits(
                Heading.words(Wording.of(sample.header(), columns).parts().get(columns.size() - 1)));
        List<Integer> boxes = endsInOther && !isBox(last) ? columns.subList(0, columns.size() - 1) : columns;
        if (boxes.stream().allMatch(this::isBox) && boxes.stream().anyMatch(column -> sample.filled(column) > 0)) {
            boolean isSure = boxes.stream().filter(this::holdsOneValue).count() > 1;
            return isSure || saysBoxes(boxes) ? new Shape(FormKind.TICKS, columns, isSure, null) : null;
        }
        boolean saysRanking = sample.is(columns.get(0), Heading.RANKING);
        boolean holdsRanks = columns.stream().allMatch(column -> holdsRanksUpTo(columns.size(), column));
        return (saysRanking && (holdsRanks || places(columns).size() == columns.size()))
                        || placesOfARanking(columns).size() == columns.size()
                ? new Shape(FormKind.RANKING, columns, true, null)
                : null;
    }

    /** Yes and no may also answer a grid of separate questions. The heading must show that they are boxes, or the words. */
    private boolean saysBoxes(List<Integer> columns) {
        int first = columns.get(0);
        return sample.is(first, Heading.BOXES)
                || sharedStart(first, columns.get(columns.size() - 1)).endsWith("/")
                || columns.stream()
                        .flatMap(sample::cells)
                        .anyMatch(cell -> cell.text().matches("(?i)unchecked|not selected"));
    }

    private @Nullable Shape ofUntitled(List<Integer> columns, boolean isSparse) {
        List<Integer> boxes = columns.stream()
                .takeWhile(column ->
                        holdsOneValue(column) && !(isSparse && sample.mostly(column, TableCell::looksNumeric)))
                .toList();
        if (boxes.size() > 1 && boxes.stream().anyMatch(column -> sample.filled(column) > 1)) {
            return new Shape(FormKind.TICKS, boxes, true, null);
        }
        List<Integer> places = placesOfARanking(columns);
        return places.isEmpty() ? ofLists(columns.get(0)) : new Shape(FormKind.RANKING, places, true, null);
    }

    private boolean isBox(int column) {
        return sample.values(column).size() <= 2
                && sample.cells(column).filter(Boxes::isTicked).count() <= 1
                && sample.cells(column).noneMatch(cell -> Boxes.isTicked(cell) && KnownScales.isTelling(cell));
    }

    private boolean holdsOneValue(int column) {
        return sample.values(column).size() == 1
                && sample.filled(column) < sample.rows().size()
                && isBox(column)
                && sample.cells(column).allMatch(Boxes::isTicked);
    }

    private boolean holdsRanksUpTo(int size, int column) {
        return sample.cells(column).mapToInt(RankReader::rankIn).allMatch(rank -> rank >= 1 && rank <= size);
    }

    /** The first columns if they are a ranking, with no heading to say so; or none. */
    private List<Integer> placesOfARanking(List<Integer> columns) {
        List<Integer> places = places(columns);
        boolean hasNumbers = sample.mostly(columns.get(0), TableCell::looksNumeric);
        boolean isRanking = places.size() > 2
                && places.stream().allMatch(column -> !hasNumbers || holdsRanksUpTo(places.size(), column))
                && places.stream().allMatch(column -> !sample.mostly(column, KnownScales::isTelling))
                && sample.rows().stream()
                                .filter(row -> places.stream()
                                                .filter(column -> has(row, column))
                                                .count()
                                        > 1)
                                .limit(FEWEST_RANKINGS)
                                .count()
                        == FEWEST_RANKINGS;
        return isRanking ? places : List.of();
    }

    /** The first columns, as far as they share a few values and no row has one of those twice. */
    private List<Integer> places(List<Integer> columns) {
        Set<String> values = new HashSet<>(sample.values(columns.get(0)).keySet());
        int to = 1;
        while (to < columns.size()
                && values.size() <= MOST_OPTIONS
                && !Collections.disjoint(values, sample.values(columns.get(to)).keySet())
                && !repeatsAnEarlier(columns.get(to), columns.subList(0, to))) {
            values.addAll(sample.values(columns.get(to++)).keySet());
        }
        return columns.subList(0, to);
    }

    private boolean repeatsAnEarlier(int column, List<Integer> earlier) {
        return sample.rows().stream().anyMatch(row -> {
            sample.budget().spend(earlier.size());
            return has(row, column)
                    && earlier.stream()
                            .anyMatch(other -> row.cell(other)
                                    .text()
                                    .equals(row.cell(column).text()));
        });
    }

    private boolean has(TableRow row, int column) {
        return sample.values(column).containsKey(row.cell(column).text());
    }

    private @Nullable Shape ofLists(int column) {
        Map<String, Integer> cells = sample.values(column);
        boolean hasMarks = cells.keySet().stream().anyMatch(text -> text.contains(",") || text.contains(";"));
        // KoboToolbox has underscores inside its options, and spaces between them.
        boolean hasSpaces = !hasMarks
                && cells.keySet().stream().anyMatch(text -> text.contains("_"))
                && cells.keySet().stream().allMatch(text -> text.matches("[\\w ]++"));
        if (!(hasMarks || hasSpaces) || sample.mostly(column, KnownScales::isTelling) || holdsDecimals(column)) {
            return null;
        }
        Separator separator = hasSpaces ? Separator.SPACE : null;
        OptionLists lists = new OptionLists(cells, separator, pieces -> {}, sample.budget());
        boolean isRanking = lists.areComplete() || sample.is(column, Heading.RANKING);
        return lists.recombine()
                ? new Shape(isRanking ? FormKind.RANKING : FormKind.LIST, List.of(column), true, separator)
                : null;
    }

    /** A list of codes such as {@code 1,3} looks like a number. Its codes are short, ascend, and are no halves throughout. */
    private boolean holdsDecimals(int column) {
        List<String> pairs = sample.values(column).keySet().stream()
                .filter(text -> text.contains(","))
                .toList();
        return sample.mostly(column, TableCell::looksNumeric)
                && sample.cells(column)
                        .allMatch(
                                cell -> !DecimalMark.fitting(cell.numberText()).isEmpty()
                                        && !cell.text().contains(";"))
                && (pairs.stream().allMatch(pair -> pair.endsWith(",5"))
                        || !pairs.stream()
                                .allMatch(pair -> pair.matches("[1-9],[1-9]") && pair.charAt(0) < pair.charAt(2)));
    }
}
