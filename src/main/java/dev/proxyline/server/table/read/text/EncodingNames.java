package dev.proxyline.server.table.read.text;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import java.nio.charset.Charset;
import java.util.Locale;

/** Encodings by the names that R and Python give them, besides Java's. */
final class EncodingNames {

    private EncodingNames() {}

    static Charset charset(String name) {
        String bare = bare(name);
        try {
            return Charset.forName(javaName(name));
        } catch (IllegalArgumentException spelledOtherwise) {
            for (Charset charset : Charset.availableCharsets().values()) {
                if (bare(charset.name()).equals(bare)
                        || charset.aliases().stream().map(EncodingNames::bare).anyMatch(bare::equals)) {
                    return charset;
                }
            }
            throw Cause.UNKNOWN_ENCODING.refusal(Excerpt.quote(name) + " is not a known encoding.");
        }
    }

    /** Java's own cp932, cp949 and cp950 are IBM's code pages. Everyone else means Microsoft's. */
    private static String javaName(String name) {
        return switch (bare(name)) {
            case "cp932", "mskanji" -> "windows-31j";
            case "cp936" -> "GBK";
            case "cp949", "uhc" -> "ms949";
            case "cp950", "cp874" -> bare(name).replace("cp", "ms");
            case "cp65001", "utf8sig", "utf8bom" -> "UTF-8";
            // Without a byte-order mark, Python reads these as little-endian, and Java would not.
            case "utf16", "ucs2" -> "UTF-16LE";
            case "utf32" -> "UTF-32LE";
            case "ucs2le", "ucs2be" -> bare(name).replace("ucs2", "UTF-16");
            case "macintosh" -> "x-MacRoman";
            case "maclatin2" -> "x-MacCentralEurope";
            case "latin7" -> "ISO-8859-13";
            default -> name.strip();
        };
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
