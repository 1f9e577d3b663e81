package dev.proxyline.server.table.read.text;

import dev.proxyline.model.Budget;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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

    /** The other common pages, in the order in which they win a tie. */
    private static final String OTHERS =
            "windows-1250 ISO-8859-2 windows-1254 windows-1257 x-MacRoman IBM850 windows-1251 windows-1256 windows-31j";

    /** The detector names a standard; files are written in its wider Windows form. */
    private static final Map<String, String> WIDER =
            Map.of("SHIFT_JIS", "ms932", "EUC-KR", "ms949", "BIG5", "ms950", "TIS620", "ms874", "ISO-8859-8", "cp1255");

    private static final int MOST_WORDS = 1000;
    private static final int LONGEST_WORD = 200;
    private static final int LONGEST_HEADER = 4096;

    private CodePages() {}

    static Charset guess(byte[] file, Budget budget) {
        List<byte[]> words = foreignWords(file);
        budget.spend(100L * words.size());
        String header = new String(file, 0, Math.min(file.length, LONGEST_HEADER), WESTERN).split("[\r\n]", 2)[0];
        List<String> garbled = read(words, WESTERN)
                .filter(word -> !GarbledWords.isWestern(word, header.contains(word)))
                .toList();
        long western = Trial.of(words, WESTERN).misspelt();
        // A few odd words among many are old damage, which no code page would mend.
        if (garbled.isEmpty() || western * GarbledWords.TOLERATED_SHARE < words.size()) {
            return WESTERN;
        }
        return candidates(words)
                .map(page -> Trial.of(words, page))
                // The page has to mend most of the garbled words, and garble few others.
                .filter(trial -> trial.misspelt() <= Math.min(western / 4, words.size() / 5))
                // The header alone is weak evidence: it counts only if all words then belong to one language.
                .filter(trial -> !trial.mixesLanguages() || !garbled.stream().allMatch(header::contains))
                .min(Comparator.comparingLong(Trial::misspelt).thenComparing(Trial::mixesLanguages))
                .map(Trial::page)
                .orElse(WESTERN);
    }

    private record Trial(Charset page, long misspelt, boolean mixesLanguages) {
        static Trial of(List<byte[]> words, Charset page) {
            long sound = read(words, page).filter(GarbledWords::isPlausible).count();
            String all = read(words, page).collect(Collectors.joining(" "));
            return new Trial(page, words.size() - sound, !GarbledWords.fitsAnAlphabet(all));
        }
    }

    private static Stream<String> read(List<byte[]> words, Charset page) {
        return words.stream().map(word -> new String(word, page));
    }

    private static Stream<Charset> candidates(List<byte[]> words) {
        UniversalDetector detector = new UniversalDetector();
        for (byte[] word : words) {
            detector.handleData(word);
            detector.handleData(new byte[] {' '});
        }
        detector.dataEnd();
        Stream<String> detected = Stream.ofNullable(detector.getDetectedCharset())
                // The detector does not know Arabic, and takes it for the Mac's Cyrillic.
                .filter(name -> !name.matches("UTF.*|(?i).*MAC.*"))
                // The two Greek pages differ in little more than one capital.
                .flatMap(name -> name.equals("ISO-8859-7") ? Stream.of("windows-1253", name) : Stream.of(name))
                .map(name -> WIDER.getOrDefault(name, name));
        return Stream.concat(detected, Stream.of(OTHERS.split(" ")))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    /** Distinct runs of bytes with one beyond ASCII. No common page uses a byte below {@code @} inside a character. */
    private static List<byte[]> foreignWords(byte[] file) {
        Set<ByteBuffer> words = new LinkedHashSet<>();
        int start = 0;
        boolean foreign = false;
        for (int i = 0; i <= file.length && words.size() < MOST_WORDS; i++) {
            if (i < file.length && (file[i] < 0 || file[i] >= '@')) {
                foreign |= file[i] < 0;
            } else {
                if (foreign) {
                    words.add(ByteBuffer.wrap(Arrays.copyOfRange(file, start, Math.min(i, start + LONGEST_WORD))));
                }
                start = i + 1;
                foreign = false;
            }
        }
        return words.stream().map(ByteBuffer::array).toList();
    }
}
