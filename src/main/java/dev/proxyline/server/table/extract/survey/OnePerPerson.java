package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.extract.rows.Filters;
import dev.proxyline.server.table.extract.rows.SkippedRows;
import dev.proxyline.server.table.extract.rows.Spellings;
import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.Moments;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sees to it that nobody counts twice in a table with a row for each person. With {@code onePer}, only each person's last row
 * counts. Without, a name, an e-mail address or a membership number that stands twice is in doubt.
 */
final class OnePerPerson {

    /** Somebody's row, and when they sent it. */
    private record Response(Respondent person, TableCell time) {}

    /** Columns that should differ from person to person, and the first row of each value. */
    private record Watched(String what, List<Integer> columns, Map<String, TableRow> firstRows) {}

    private final Header header;
    private final List<Integer> key;
    private final SkippedRows skipped;
    private final ImportContext context;
    private final int timeColumn;
    private final Map<List<Object>, Response> latest = new HashMap<>();

    /** The surest sign of who answered comes first. */
    private final List<Watched> watched = new ArrayList<>();

    private int rows;
    private int withdrawn;

    OnePerPerson(Table table, SurveyColumns columns, SkippedRows skipped, ImportContext context) {
        header = table.header();
        key = columns.onePer();
        this.skipped = skipped;
        this.context = context;
        Sample sample = new Sample(header, (column, cell) -> false, context.budget());
        table.firstRows().forEach(sample::offer);
        Set<Integer> answers = Set.copyOf(columns.answers());
        List<Integer> others = IntStream.range(0, header.columnCount())
                .filter(column -> !answers.contains(column))
                .boxed()
                .toList();
        timeColumn = others.stream()
                .filter(column -> sample.mostly(
                        column, cell -> Moments.isDate(cell) && cell.text().contains(":")))
                .findFirst()
                .orElse(-1);
        if (key.isEmpty()) {
            // A few addresses that many rows share, such as a team leader's, say nothing of who answered.
            Predicate<Integer> differs = sample::mayTellPeopleApart;
            watch("e-mail address", others, differs.and(column -> sample.mostly(column, TableCell::isEmailAddress)));
            watch("membership number", others, column -> sample.is(column, Heading.MEMBER_NUMBER));
            Predicate<Integer> namesPeople = column -> sample.is(column, Heading.NAME)
                    || (sample.is(column, Heading.PERSON) && !sample.is(column, Heading.GROUP) && differs.test(column));
            watch(
                    "name",
                    others,
                    namesPeople.and(column -> !columns.name().contains(column)
                            && !columns.groups().contains(column)));
            if (!columns.name().isEmpty()) {
                watched.add(new Watched("name", columns.name(), new HashMap<>()));
            }
        }
    }

    private void watch(String what, List<Integer> columns, Predicate<Integer> test) {
        columns.stream()
                .filter(test)
                .limit(2)
                .forEach(column -> watched.add(new Watched(what, List.of(column), new HashMap<>())));
    }

    /** Microsoft Forms writes "anonymous" for whoever did not sign in, and people type a dash. */
    private static boolean namesNobody(TableCell cell) {
        return cell.isOpen()
                || cell.text().equalsIgnoreCase("anonymous")
                || cell.text().chars().noneMatch(Character::isLetterOrDigit);
    }

    void note(Respondent person, TableRow row) {
        rows++;
        watched.forEach(columns -> watch(columns, row));
        if (key.stream().map(row::cell).allMatch(OnePerPerson::namesNobody)) {
            return;
        }
        context.budget().hold(300 + 2L * row.joined(key, "").text().length());
        Response response = new Response(person, timeColumn < 0 ? TableCell.EMPTY : row.cell(timeColumn));
        latest.merge(key.stream().map(column -> row.cell(column).key()).toList(), response, this::later);
    }

    /** The lower row, unless the timestamps show that the table has been sorted, and the upper one was sent later. */
    private Response later(Response upper, Response lower) {
        context.budget().spend(50);
        boolean isSorted = Moments.isBefore(lower.time(), upper.time());
        Respondent earlier = (isSorted ? lower : upper).person();
        Response later = isSorted ? upper : lower;
        earlier.withdraw();
        withdrawn++;
        skipped.add(
                earlier.firstRow,
                earlier.name,
                "The same person answered later, in row " + later.person().firstRow + ".");
        return later;
    }

    private void watch(Watched columns, TableRow row) {
        TableCell cell = row.joined(columns.columns(), " ");
        if (namesNobody(cell)) {
            return;
        }
        context.budget().hold(200 + 4L * cell.text().length());
        TableRow own = new TableRow(row.number(), List.of(cell), false);
        TableRow first = columns.firstRows()
                .putIfAbsent(cell.looksNumeric() ? Filters.comparable(cell.text()) : Spellings.loose(cell), own);
        if (first != null && !context.findings().isSettled(Cause.ANSWERED_TWICE)) {
            String shown = cell.isEmailAddress()
                    ? ""
                    : ", " + Excerpt.quote(first.cell(0).text());
            String finding = "Rows " + first.number() + " and " + row.number() + " have the same " + columns.what()
                    + shown + ". Somebody may have answered twice.";
            context.report(doubt(finding));
        }
    }

    private Notice doubt(String finding) {
        ColumnRuns runs = new ColumnRuns(header);
        List<List<String>> ways = watched.stream()
                .map(columns -> runs.describe(columns.columns()))
                .distinct()
                .toList();
        Notice doubt = Cause.ANSWERED_TWICE.notice(finding, ways.get(0).toArray());
        for (List<String> way : ways.subList(1, ways.size())) {
            doubt = doubt.or("onePer", way);
        }
        return doubt.advising("Only the last row of each then counts. For a row for each answer, set questionColumn.");
    }

    /** After all rows: doubts a key that leaves few people, as a region would. */
    void report() {
        if (withdrawn > 2 * latest.size() && withdrawn > 2) {
            context.report(Cause.FEW_PEOPLE.notice("With one row for each value of " + header.describe(key) + ", only "
                    + (rows - withdrawn) + " of " + rows + " rows are left."));
        }
    }
}
