package dev.proxyline.server.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of notice and refusal. Each has the parameter that settles it, if one does, and advice on setting that
 * parameter, in which {@code {}} stands for a value. Their names are the API's stable codes.
 */
public enum Cause {
    // The file as a whole.
    OTHER_FORMAT,
    DAMAGED_FILE,
    PASSWORD,
    TOO_LARGE,
    NO_TABLE,
    UNCALCULATED_FORMULA,
    BROKEN_JSON("separator", "If it is not JSON, set separator."),
    SHEET_ASSUMED("sheet", "Pick another with sheet."),
    SHEET_NEEDED("sheet", "Choose one with sheet."),
    ENCODING_ASSUMED("encoding", "If names look wrong, set encoding."),
    LOOKS_LIKE_UTF8("encoding", "If names look wrong, set encoding={}."),
    ENCODING_NEEDED("encoding", "Name its encoding, as in encoding=windows-1250, or save it as UTF-8."),
    UNKNOWN_ENCODING("encoding", "Try utf-8, utf-16, windows-1252 or cp932."),
    NOT_APPLICABLE,
    // Its layout.
    SEPARATOR_NEEDED,
    UNSPLIT_LINES("separator", "For columns, set separator={}."),
    SINGLE_LINE(null, "With curl, use --data-binary, as -d drops line ends."),
    BROKEN_QUOTES,
    UNEVEN_ROWS,
    TITLE_ASSUMED("headerRow", "If that is wrong, set headerRow or firstRow."),
    READ_AS_HEADER("headerRow", "If it is data, set headerRow={}."),
    READ_AS_DATA("headerRow", "If it is the header, set headerRow={}; if not, headerRow=0 says so."),
    HEADER_GOES_ON("firstRow", "If it belongs to the header, set firstRow={}."),
    HEADER_OF_SEVERAL_ROWS("firstRow", "If the data begin earlier, set firstRow={}."),
    ROW_NAMES_ASSUMED("positionColumn", "If that is wrong, choose the columns by number, as in positionColumn=#2."),
    NO_SUCH_ROW,
    // Its columns and rows.
    NO_SUCH_COLUMN,
    REPEATED_COLUMN,
    POSITIONS_ASSUMED("positionColumn", "If another is meant, set positionColumn."),
    POSITIONS_NEEDED("positionColumn", "Say which holds the positions with positionColumn."),
    NO_POSITIONS("positionColumn", ""),
    BAD_FILTER("where", "Write it as column:value, as in where=chamber:Senate."),
    UNMATCHED_FILTER("where", "Check that value of where."),
    BLANKS_IN_FILTER,
    UNMATCHED_MISSING("missing", "Check that value of missing."),
    SUMMARY_ROWS("missing", "To skip such rows, add missing={}."),
    HIDDEN_ROWS("missing", "Delete such a row from the file, or leave it out with missing or where."),
    REPEATED_NAMES("where", "To keep one election, filter with where. /import/survey reads a row for each answer."),
    // Its answers, if it is a survey.
    ANSWERS_NEEDED("answerColumns", "Name the answers with answerColumns, as in answerColumns=q1..q30."),
    NO_ANSWERS("answerColumns", ""),
    BAD_COLUMNS,
    GIVEN_TWICE,
    SIMILAR_SPELLINGS,
    UNANSWERED_QUESTIONS,
    WORDS_AS_CHOICE("recode", "If they are a scale, give each its number, as in recode=Agree:4."),
    NONE_AS_MISSING("recode", "If it is an answer, give the words their numbers, as in recode=None:0."),
    PARTLY_NUMBERS("recode", "Give each its number with recode, or pass it as missing if it stands for no answer."),
    // Its numbers.
    BAD_RECODE("recode", "Give each word one number, as in recode=Strongly agree:5."),
    UNMATCHED_RECODE("recode", "Check that value of recode."),
    NOT_A_NUMBER("missing", "If it stands for no value, pass it as missing."),
    DECIMAL_MARK_NEEDED("decimalMark", "Set decimalMark=point or decimalMark=comma; the other sets off thousands."),
    THOUSANDS_ASSUMED("decimalMark", "If not, set decimalMark."),
    SUSPECTED_CODES("missing", "To skip those, add missing={}."),
    NEGATIVE_WEIGHT("missing", "If it stands for no answer, add missing={}.");

    private final @Nullable String parameter;
    private final String advice;

    Cause() {
        this(null, "");
    }

    Cause(@Nullable String parameter, String advice) {
        this.parameter = parameter;
        this.advice = advice;
    }

    /** A notice of this kind. The values, if any, would settle it: the advice lists all, and the first is its value. */
    public Notice notice(String finding, Object... values) {
        List<String> texts = Stream.of(values).map(Object::toString).toList();
        String filled = advice.replace("{}", String.join("&" + parameter + "=", texts));
        return new Notice(this, finding, filled, parameter, texts.isEmpty() ? null : texts.get(0));
    }

    public TableException refusal(String finding) {
        return notice(finding).refusal();
    }

    /** A refusal that the given parameter would settle, where that differs from one case to the next. */
    public TableException refusal(String finding, String culprit, String remedy) {
        return notice(finding).about(culprit, remedy).refusal();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
