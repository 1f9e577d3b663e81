package dev.proxyline.server.table.read.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells words from what the wrong code page makes of them. */
final class GarbledWords {

    /** With fewer bad words than one in this many, a file was damaged before, and no encoding would mend it. */
    static final int TOLERATED_SHARE = 50;

    /** The letters beyond a to z of each widely written language in Latin script. */
    private static final List<String> ALPHABETS = List.of(
            "äöüßé", // German
            "àâçéèêëîïôœùûüÿ", // French
            "áéíñóúüªº", // Spanish, Irish
            "áàâãçéêíóôõúüªº", // Portuguese
            "àçèéìíïòóùúü", // Italian, Catalan
            "æøåéó", // Danish, Norwegian
            "åäöéšž", // Swedish, Finnish
            "áéíóúýþæöðø", // Icelandic, Faroese
            "äöõüšž", // Estonian
            "áčďéěíňóřšťúůýž", // Czech
            "áäčďéíĺľňóôŕšťúýž", // Slovak
            "ąćęłńóśźż", // Polish
            "áéíóöőúüű", // Hungarian
            "čćđšž", // Croatian, Slovene
            "ăâîşţ", // Romanian
            "âçğıîöşûü", // Turkish
            "ąčęėįšųūž", // Lithuanian
            "āčēģīķļņšūž"); // Latvian

    private static final int LONGEST_JUDGED = 200;
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /**
     * An unassigned byte, a control or box character, a symbol or a capital inside a word, or a word in which the Latin
     * script meets another.
     */
    private static final Pattern IMPLAUSIBLE =
            Pattern.compile("[\\uFFFD\\p{Cc}\\p{Co}\\p{InBox_Drawing}\\p{InBlock_Elements}¤¦¨¯¸ˇ˘˙˛˝]"
                    + "|\\p{L}[^\\p{L}\\p{M}\\p{ASCII}\\p{InCJK_Symbols_and_Punctuation}\\p{InHalfwidth_and_Fullwidth_Forms}"
                    + "’‘´–—·・…\\u00A0\\u00AD]+\\p{L}"
                    + "|[£¥³¹¼¾±¶]\\p{Ll}|\\p{Ll}{2}[³¹¿¾¶±]"
                    + "|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{Ll}&&\\P{ASCII}&&[^ß]]\\p{Lu}|\\p{Lu}[\\p{Lu}&&\\P{ASCII}]\\p{Ll}{2}|[ÂÃ][\\u00A0-\\u00BF]"
                    + "|[\\p{IsLatin}&&[^A-Z]][\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}][\\p{IsLatin}&&[^A-Z]]"
                    + "|[A-Z][\\p{IsCyrillic}\\p{IsGreek}\\p{IsArabic}]|[\\p{IsCyrillic}\\p{IsGreek}\\p{IsArabic}][A-Z]"
                    + "|(?<!\\p{L})[\\p{IsLatin}&&\\P{ASCII}]{2,}+(?!\\p{L})|[\\p{IsLatin}&&\\P{ASCII}]{4}");

    /**
     * What other encodings look like when read as Windows-1252: an unassigned byte, a run of accented letters or symbols, a
     * symbol inside a word, an accented capital after a small letter, or the two bytes of a UTF-8 letter.
     */
    private static final Pattern GARBLED = Pattern.compile(
            "\\uFFFD|[À-ÿ]{3}|[¡-ÿ]{5}"
                    + "|\\p{L}[^\\p{L}\\p{ASCII}’‘´–—·\\u00A0\\u00AD]\\p{L}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[ÂÃ][\\u00A0-\\u00BF]");

    /** Czech and Turkish read as Windows-1252 look Faroese or Icelandic, but lack the ð and æ of those languages. */
    private static final Pattern NOT_NORDIC =
            Pattern.compile("(?iu)^(?!.*[ðæ])(?=.*ø).*[áíúý]|^(?!.*[ðæáéíóú]).*.[þý]");

    /** Hungarian's ő turns into õ, with which no Estonian word ends, and which Portuguese has only before an e. */
    private static final Pattern HUNGARIAN = Pattern.compile("\\p{L}{2}õ(?!\\p{L})|^(?=.*[áéíóú]).*õ(?!e)");

    /** The signs of units and footnotes, as in {@code £m} and {@code km³}, but not where the byte may be a Polish letter. */
    private static final Pattern SIGNS =
            Pattern.compile("[°×µ]|(?<!\\p{L})[£¥±](?![aeiouyóêAEIOUYÓÊ])|(?:¹|(?<![aeiouyóê])³)(?!\\p{L})");

    private GarbledWords() {}

    /** Whether text read as Windows-1252 is plausible but for its signs. In a header, £, ¥ and ± are signs anywhere. */
    static boolean isWestern(String text, boolean inHeader) {
        return isPlausible(
                SIGNS.matcher(inHeader ? text.replaceAll("[£¥±]", " ") : text).replaceAll(" "));
    }

    /** Whether some language could have written this. It weighs one code page against another. */
    static boolean isPlausible(String text) {
        return !IMPLAUSIBLE.matcher(text).find()
                && !HUNGARIAN.matcher(text).find()
                && WORD.matcher(text).results().map(MatchResult::group).allMatch(GarbledWords::fitsAnAlphabet);
    }

    /** Whether one language has all its letters. */
    static boolean fitsAnAlphabet(String word) {
        int[] letters = word.chars()
                .map(Character::toLowerCase)
                .distinct()
                .filter(letter -> letter > 'z' && Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN)
                .toArray();
        return ALPHABETS.stream()
                .filter(alphabet ->
                        alphabet.indexOf('þ') < 0 || !NOT_NORDIC.matcher(word).find())
                .anyMatch(alphabet -> IntStream.of(letters).allMatch(letter -> alphabet.indexOf(letter) >= 0));
    }

    /** Whether text read as Windows-1252 is so plainly wrong that it must not be passed on. */
    static boolean isGarbled(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_JUDGED));
        return GARBLED.matcher(text).find() && !isWestern(start, true);
    }
}
