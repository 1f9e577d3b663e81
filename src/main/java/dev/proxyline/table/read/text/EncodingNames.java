package dev.proxyline.table.read.text;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Cause;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Encodings by the names that R and Python give them, besides Java's. */
final class EncodingNames {

    /** The keys lack hyphens and underscores. Java's own cp932, cp949 and cp950 are IBM's code pages; everyone else means these. */
    private static final Map<String, String> USUAL = Map.ofEntries(
            Map.entry("cp932", "windows-31j"),
            Map.entry("mskanji", "windows-31j"),
            Map.entry("cp936", "GBK"),
            Map.entry("cp949", "ms949"),
            Map.entry("uhc", "ms949"),
            Map.entry("cp950", "ms950"),
            Map.entry("cp874", "ms874"),
            Map.entry("cp65001", "UTF-8"),
            Map.entry("utf8sig", "UTF-8"),
            Map.entry("utf8bom", "UTF-8"),
            Map.entry("ucs2", "UTF-16"),
            Map.entry("ucs2le", "UTF-16LE"),
            Map.entry("ucs2be", "UTF-16BE"),
            Map.entry("macintosh", "x-MacRoman"),
            Map.entry("maclatin2", "x-MacCentralEurope"),
            Map.entry("latin7", "ISO-8859-13"));

    private static final int LONGEST_NAME = 60;

    private EncodingNames() {}

    static Charset charset(String name) {
        String bare = bare(name);
        String usual = USUAL.getOrDefault(bare, name.strip());
        try {
            return Charset.forName(usual);
        } catch (IllegalArgumentException spelledOtherwise) {
            return Charset.availableCharsets().values().stream()
                    .filter(charset -> name.length() <= LONGEST_NAME
                            && Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                                    .anyMatch(alias -> bare(alias).equals(bare)))
                    .findFirst()
                    .orElseThrow(
                            () -> Cause.UNKNOWN_ENCODING.refusal(Excerpt.quote(name) + " is not a known encoding."));
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
