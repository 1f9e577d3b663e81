package dev.proxyline.server.table;

import static dev.proxyline.server.table.Cause.Outcome.DOUBT;
import static dev.proxyline.server.table.Cause.Outcome.FAULT;
import static dev.proxyline.server.table.Cause.Outcome.NOTICE;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Notice.Way;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of thing that an import says about a file. Their names are the API's stable codes.
 *
 * <p>Each has one {@link Outcome}. Most have a parameter that settles them, and advice on setting it, in which {@code {}}
 * stands for its values.
 */
public enum Cause {
    // The file as a whole.
    OTHER_FORMAT(FAULT),
    DAMAGED_FILE(FAULT),
    PASSWORD(FAULT),
    TOO_LARGE(FAULT),
    NO_TABLE(FAULT),
    BROKEN_JSON(FAULT, "separator", "If it is not JSON, set separator."),
    SHEET_NEEDED(FAULT, "sheet", "Choose one with sheet."),
    SEVERAL_SHEETS(DOUBT, "sheet", "Choose one, as in sheet={}."),
    SHEET_ASSUMED(NOTICE, "sheet", ""),
    ENCODING_ASSUMED(NOTICE, "encoding", "The parameter encoding names another."),
    ENCODING_NEEDED(FAULT, "encoding", "Name its encoding, as in encoding=windows-1250, or save it as UTF-8."),
    UNKNOWN_ENCODING(FAULT, "encoding", "Try utf-8, utf-16, windows-1252 or cp932."),
    UNCALCULATED_FORMULA(DOUBT, null, "Recalculate and save it in a spreadsheet."),
    HIDDEN_ROWS(DOUBT, "hidden", "Set hidden=skip or hidden=read."),
    HIDDEN_COLUMNS(DOUBT, "hidden", "Set hidden=skip or hidden=read."),
    NOT_APPLICABLE(NOTICE),

    // Its layout.
    SEPARATOR_NEEDED(FAULT),
    UNSPLIT_LINES(FAULT, "separator", "For columns, set separator={}."),
    COMMAS_IN_NUMBERS(DOUBT, "decimalMark", "Set decimalMark={}, or for two columns separator=comma."),
    SINGLE_LINE(DOUBT, null, "With curl, use --data-binary, as -d drops line ends."),
    BROKEN_QUOTES(DOUBT),
    UNEVEN_ROWS(DOUBT),
    TITLE_ASSUMED(NOTICE, "headerRow", ""),
    HEADER_OF_SEVERAL_ROWS(NOTICE, "firstRow", ""),
    ROW_NAMES_ASSUMED(NOTICE),
    READ_AS_HEADER(DOUBT, "headerRow", "If it is data, set headerRow={}."),
    READ_AS_DATA(DOUBT, "headerRow", "If it is the header, set headerRow={}; if not, headerRow=0 says so."),
    HEADER_GOES_ON(DOUBT, "firstRow", "If it belongs to the header, set firstRow={}."),
    NO_SUCH_ROW(FAULT),

    // Its columns and rows.
    NO_SUCH_COLUMN(FAULT),
    REPEATED_COLUMN(FAULT),
    POSITIONS_ASSUMED(NOTICE, "positionColumn", ""),
    POSITIONS_NEEDED(DOUBT, "positionColumn", "Say which holds the positions with positionColumn."),
    NO_POSITIONS(FAULT, "positionColumn", ""),
    BAD_FILTER(FAULT, "where", "Write it as column:value, as in where=chamber:Senate."),
    UNMATCHED_FILTER(DOUBT, "where", "Check that value of where."),
    UNMATCHED_MISSING(DOUBT, "missing", "Check that value of missing."),
    BLANKS_BELOW_VALUES(DOUBT, null, "If each holds for the rows below it, repeat it in those."),
    SUMMARY_ROWS(DOUBT, "missing", "To skip such rows, add missing={}."),
    REPEATED_NAMES(
            DOUBT, "where", "To keep one election, filter with where. /import/survey reads a row for each answer."),

    // Its people, if it is a survey.
    ANSWERED_TWICE(DOUBT, "onePer", "Name the column that says who answered, as in onePer={}."),
    FEW_PEOPLE(DOUBT, "onePer", "Give onePer a column that differs from one person to the next."),
    NO_NAMES(DOUBT, "nameColumn", "Choose another nameColumn, or none."),
    ADDRESS_AS_NAME(NOTICE),
    SIMILAR_SPELLINGS(DOUBT, null, "If they are the same, spell them alike."),
    GIVEN_TWICE(NOTICE),
    MANY_GIVEN_TWICE(
            DOUBT, "questionColumn", "Repeat questionColumn or nameColumn for the column that tells them apart."),
    PERSON_CHANGES(
            DOUBT, "where", "Keep the rows of one occasion with where, or leave out weightColumn or groupColumn."),

    // Its answers.
    ANSWERS_NEEDED(FAULT, "answerColumns", "Name the answers with answerColumns, as in answerColumns=q1..q30."),
    NO_ANSWERS(FAULT, "answerColumns", ""),
    BAD_COLUMNS(FAULT),
    COLUMN_LEFT_OUT(NOTICE),
    UNANSWERED_QUESTIONS(NOTICE),
    KNOWN_SCALE(NOTICE),
    LEFT_OPEN(NOTICE),
    WORDS_AS_CHOICE(
            DOUBT,
            "recode",
            "Give each its number with recode, or name the question in choiceColumns if they have no order."),
    NONE_AS_MISSING(
            DOUBT, "recode", "If it is an answer, give it a number, as in recode={}. If not, add missing=None."),
    PARTLY_NUMBERS(
            FAULT, "recode", "Give each word its number with recode, or pass what stands for no answer as missing."),
    UNEVEN_SCALES(DOUBT, "scale", "State the ends, as in scale={}, or for some columns scale=q7..q9:0..10."),
    BAD_SCALE(FAULT, "scale", "Write it as scale=1..5, or for some columns as scale=q7..q9:0..10."),
    OFF_THE_SCALE(FAULT, "scale", "Correct scale, or pass what stands for no answer as missing."),

    // Its boxes, lists and rankings.
    LOOKS_LIKE_TICKS(DOUBT, "tickColumns", ""),
    LOOKS_LIKE_LISTS(DOUBT, "listColumns", ""),
    UNCLEAR_TICKS(DOUBT, "recode", "Give the word for an empty box the number 0 with recode."),
    FREE_TEXT(NOTICE),
    BAD_RANKING(FAULT, "rankColumns", "Mend the cell, or pass it as missing."),

    // Its numbers.
    BAD_RECODE(FAULT, "recode", "Give each word one number, as in recode=Strongly agree:5."),
    UNMATCHED_RECODE(NOTICE, "recode", ""),
    NOT_A_NUMBER(FAULT, "missing", "If it stands for no value, pass it as missing."),
    DECIMAL_MARK_NEEDED(
            FAULT, "decimalMark", "Set decimalMark=point or decimalMark=comma; the other sets off thousands."),
    THOUSANDS_ASSUMED(DOUBT, "decimalMark", "If they set off thousands, set decimalMark={}."),
    SUSPECTED_CODES(DOUBT, "missing", "To leave those out, add missing={}."),
    NEGATIVE_WEIGHT(DOUBT, "missing", "If it stands for no answer, add missing={}.");

    /** What becomes of an import that finds something. */
    public enum Outcome {
        /** The file shows the right reading. It is taken, and a notice says what was done. */
        NOTICE,
        /** The file has two readings that give different results. It is refused, unless the user accepts it as it stands. */
        DOUBT,
        /** The file cannot be read as asked. */
        FAULT
    }

    private final Outcome outcome;
    private final @Nullable String parameter;
    private final String advice;

    Cause(Outcome outcome) {
        this(outcome, null, "");
    }

    Cause(Outcome outcome, @Nullable String parameter, String advice) {
        this.outcome = outcome;
        this.parameter = parameter;
        this.advice = advice;
    }

    /** The causes that a user can accept. */
    public static Cause[] doubts() {
        return Stream.of(values()).filter(cause -> cause.outcome == DOUBT).toArray(Cause[]::new);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** A finding of this kind. The values, if any, would together settle it. */
    public Notice notice(String finding, Object... values) {
        List<String> texts = Stream.of(values).map(Object::toString).toList();
        String shown = texts.stream()
                .limit(Listing.MAX_SHOWN)
                .map(Excerpt::shorten)
                .collect(Collectors.joining("&" + parameter + "="));
        List<Way> ways = parameter == null ? List.of() : List.of(new Way(parameter, texts));
        return new Notice(this, finding, advice.replace("{}", shown), ways);
    }

    public TableException refusal(String finding) {
        return notice(finding).refusal();
    }

    /** A refusal that the given parameter would settle, where that differs from one case to the next. */
    public TableException refusal(String finding, String culprit, String remedy) {
        return notice(finding).about(culprit, remedy).refusal();
    }

    /** The code. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
