package dev.proxyline.table.read.text;

import dev.proxyline.model.Budget;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode. Windows-1252 wins, unless it garbles words that another page mends.
 * The other pages are the common ones and the answer of Mozilla's detector, which knows the East Asian, Cyrillic, Greek,
 * Hebrew and Thai ones by their statistics, but takes every Latin page for Windows-1252.
 */
final class CodePages {

    static final Charset WESTERN = Charset.forName("windows-1252");

    /** In the order in which they win a tie. */
    private static final List<String> OTHERS = List.of(
            "windows-1250 ISO-8859-2 windows-1254 windows-1257 x-MacRoman IBM850 windows-1251 windows-1256 windows-31j"
                    .split(" "));

    /** The detector names a standard; files are written in its wider Windows form. */
    private static final Map<String, String> WIDER = Map.ofEntries(
            Map.entry("SHIFT_JIS", "windows-31j"),
            Map.entry("EUC-KR", "ms949"),
            Map.entry("BIG5", "ms950"),
            Map.entry("TIS620", "ms874"),
            Map.entry("ISO-8859-8", "windows-1255"));

    private static final int MOST_WORDS = 1000;
    private static final int LONGEST_WORD = 200;
    private static final int LONGEST_HEADER = 4096;

    private CodePages() {}

    static Charset guess(byte[] file, Budget budget) {
        List<byte[]> words = foreignWords(file);
        budget.spend(100L * words.size());
        String header = new String(file, 0, Math.min(file.length, LONGEST_HEADER), WESTERN).split("[\r\n]", 2)[0];
        List<String> garbled = words.stream()
                .map(word -> new String(word, WESTERN))
                .filter(word -> !GarbledWords.isWestern(word, header.contains(word)))
                .toList();
        long western = misspelt(words, WESTERN);
        // A few odd words among many are old damage, which no code page would mend.
        if (garbled.isEmpty() || western * GarbledWords.TOLERATED_SHARE < words.size()) {
            return WESTERN;
        }
        record Trial(Charset page, long misspelt, boolean mixesLanguages) {}
        return candidates(words).stream()
                .map(page -> new Trial(page, misspelt(words, page), !GarbledWords.fitsAnAlphabet(joined(words, page))))
                // The page has to mend most of the garbled words, and garble few others.
                .filter(trial -> trial.misspelt() <= Math.min(western / 4, words.size() / 5))
                // The header alone is weak evidence: it counts only if all words then belong to one language.
                .filter(trial -> !trial.mixesLanguages() || !garbled.stream().allMatch(header::contains))
                .min(Comparator.comparingLong(Trial::misspelt).thenComparing(Trial::mixesLanguages))
                .map(Trial::page)
                .orElse(WESTERN);
    }

    private static String joined(List<byte[]> words, Charset page) {
        return words.stream().map(word -> new String(word, page)).collect(Collectors.joining(" "));
    }

    private static List<Charset> candidates(List<byte[]> words) {
        UniversalDetector detector = new UniversalDetector();
        for (byte[] word : words) {
            detector.handleData(word);
            detector.handleData(new byte[] {' '});
        }
        detector.dataEnd();
        Stream<String> detected = Stream.ofNullable(detector.getDetectedCharset())
                // It takes Arabic, which it does not know, for the Mac's Cyrillic.
                .filter(name -> !name.startsWith("UTF")
                        && !name.toUpperCase(Locale.ROOT).contains("MAC"))
                // The two Greek pages differ in little more than one capital.
                .flatMap(name -> name.equals("ISO-8859-7") ? Stream.of("windows-1253", name) : Stream.of(name))
                .map(name -> WIDER.getOrDefault(name, name));
        return Stream.concat(detected, OTHERS.stream())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    private static long misspelt(List<byte[]> words, Charset page) {
        return words.stream()
                .filter(word -> !GarbledWords.isPlausible(new String(word, page)))
                .count();
    }

    /** Distinct runs of bytes with one beyond ASCII. No common page uses a byte below {@code @} inside a character. */
    private static List<byte[]> foreignWords(byte[] file) {
        Set<String> words = new LinkedHashSet<>();
        int start = 0;
        boolean foreign = false;
        for (int i = 0; i <= file.length && words.size() < MOST_WORDS; i++) {
            if (i < file.length && (file[i] < 0 || file[i] >= '@')) {
                foreign |= file[i] < 0;
            } else {
                if (foreign) {
                    words.add(new String(file, start, Math.min(i - start, LONGEST_WORD), StandardCharsets.ISO_8859_1));
                }
                start = i + 1;
                foreign = false;
            }
        }
        return words.stream()
                .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }
}
