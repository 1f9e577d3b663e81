package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.grid.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What some columns are called: the question that they share, and what each adds to it. Google Forms and LimeSurvey write {@code
 * Buy? [Oars]}, Qualtrics {@code Buy? - Oars} or {@code Q3_2}, and KoboToolbox {@code buy/oars}.
 *
 * @param title empty if they share none
 */
public record Wording(String title, List<String> parts) {

    private static final Pattern UP_TO_THE_LAST_JOINT = Pattern.compile("(?s).+(?:\\[| - |/|_|: |\\(choice=)");
    private static final Pattern JOINT =
            Pattern.compile("(?: - Selected Choice)?(?: ?\\[| - |/|_{1,3}|: | ?\\(choice=)$");

    /** Qualtrics and LimeSurvey add a column for what was typed beside a box, and Qualtrics one that bins a promoter score. */
    private static final Pattern COMPANION =
            Pattern.compile("(?s)(.+?)(?:_\\d+)?_(?:TEXT|NPS_GROUP)|(.+)(?:comment]| \\[Comment])");

    public static Wording of(Header header, List<Integer> columns) {
        List<String> texts = columns.stream().map(header::wording).toList();
        if (texts.size() == 1) {
            return new Wording(texts.get(0), texts);
        }
        String shared = texts.stream()
                .map(text -> sharedStart(texts.get(0), text))
                .min(Comparator.comparingInt(String::length))
                .orElse("");
        List<String> parts = new ArrayList<>();
        for (String text : texts) {
            String part = text.substring(shared.length());
            part = shared.endsWith("[") || shared.endsWith("=") ? part.replaceFirst("[])]$", "") : part;
            parts.add(part.isBlank() ? "#" + (columns.get(parts.size()) + 1) : part.strip());
        }
        return new Wording(JOINT.matcher(shared).replaceFirst(""), parts);
    }

    /** The start that two headings share, up to and with a joint between a question and its part; or the empty text. */
    static String sharedStart(String first, String second) {
        int length = 0;
        while (length < Math.min(first.length(), second.length()) && first.charAt(length) == second.charAt(length)) {
            length++;
        }
        Matcher start = UP_TO_THE_LAST_JOINT.matcher(first).region(0, length);
        return start.lookingAt() ? start.group() : "";
    }

    /** Whether a column only says again, or in free text, what another one has asked. */
    public static boolean isCompanion(Header header, int column) {
        Matcher name = COMPANION.matcher(header.name(column));
        return name.matches()
                && IntStream.of(column - 1, column + 1)
                        .anyMatch(other ->
                                other >= 0 && header.name(other).startsWith(name.group(name.group(1) != null ? 1 : 2)));
    }

    /** The name of the survey's question for one option. */
    public String nameOf(String option, int maxLength) {
        String start = title.isEmpty()
                ? ""
                : Header.cut(title, Math.max(maxLength / 2, maxLength - option.length() - 2)) + ": ";
        return Header.cut(start + option, maxLength);
    }
}
