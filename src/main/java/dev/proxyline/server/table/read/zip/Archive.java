package dev.proxyline.server.table.read.zip;

import static org.apache.commons.compress.archivers.zip.ZipShort.getValue;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.ChargedStream;
import dev.proxyline.server.table.grid.ImportContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/**
 * A zip archive in memory. Only the parts that are asked for are unpacked, and each is held against its stated size and
 * checksum before anything reads it.
 */
public final class Archive {

    static final int BUFFER_BYTES = 1 << 14;

    private static final int MAX_PARTS = 10_000;

    /** Folders and hidden files. Half of a Japanese character may be read as a slash, so {@code .csv} is no hidden file. */
    private static final Pattern CLUTTER = Pattern.compile("(?s)(?:.*/)?(?:\\.(?!csv$)[^/]*|__MACOSX/.*|)");

    /** The file names that suggest a table, surest first. A codebook or a read-me often lies beside the table. */
    private static final List<Predicate<String>> TABLE_NAMES = Stream.of(
                    ".*\\.(?:csv|tsv|tab|xlsx|xlsm|ods)(?:\\.gz)?",
                    ".*\\.(?:json|jsonl|ndjson|dat|dta|sav|xls|rds|rdata|rda|parquet|zip)(?:\\.gz)?",
                    "(?!.*(?:read.?me|licen[cs]e|codebook)).*\\.txt")
            .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE).asMatchPredicate())
            .toList();

    private final ZipFile zip;
    private final ImportContext context;

    /** The parts by their {@link #key}. Two names may have the same. */
    private final Map<String, List<ZipArchiveEntry>> parts;

    private final Set<ZipArchiveEntry> checked = new HashSet<>();

    private Archive(ZipFile zip, ImportContext context) {
        this.zip = zip;
        this.context = context;
        parts = Collections.list(zip.getEntries()).stream()
                .collect(Collectors.groupingBy(entry -> key(entry.getName()), LinkedHashMap::new, Collectors.toList()));
    }

    public static boolean recognises(byte[] file) {
        return file.length >= 8 && (isSignature(file, 0, 3) || isSignature(file, 0, 5));
    }

    private static boolean isSignature(byte[] file, int at, int kind) {
        return file[at] == 'P' && file[at + 1] == 'K' && file[at + 2] == kind && file[at + 3] == kind + 1;
    }

    /** The archive needs no closing, as it holds nothing but memory. */
    public static Archive open(byte[] file, ImportContext context) {
        // The library makes an object of each directory entry, so the entries are counted and charged first.
        int entries = 0;
        long described = 0;
        for (int i = 0; i + 34 < file.length; i++) {
            if (isSignature(file, i, 1)) {
                entries++;
                // These are the lengths of the entry's name, its extra fields and its comment.
                described += 4L * getValue(file, i + 28) + 32L * getValue(file, i + 30) + 2L * getValue(file, i + 32);
            }
        }
        if (entries > MAX_PARTS) {
            throw Cause.TOO_LARGE.refusal("The zip archive has more than " + MAX_PARTS + " parts. Unpack it.");
        }
        context.budget().hold(1024L * entries + Math.min(described, 32L * file.length));
        try {
            // A name that is not flagged as UTF-8 is in a DOS code page.
            ZipFile.Builder zip = ZipFile.builder().setByteArray(file).setCharset("IBM850");
            return new Archive(zip.setIgnoreLocalFileHeader(true).get(), context);
        } catch (IOException | RuntimeException broken) {
            throw damaged("its directory is missing or broken");
        }
    }

    static TableException damaged(String cause) {
        return Cause.DAMAGED_FILE.refusal("The workbook or zip archive is damaged: " + cause
                + ". Download it again, or save it again as xlsx or CSV.");
    }

    /** A workbook links to its parts by URL, and writers differ in letter case, in slashes, and in what they encode. */
    private static String key(String name) {
        String url = name.replace('\\', '/').replaceAll("^/", "").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(url, StandardCharsets.UTF_8).toLowerCase(Locale.ROOT);
    }

    public boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** The files that may be the table which this archive was made to carry. */
    public List<String> likelyTables() {
        List<String> files = parts.values().stream()
                .flatMap(List::stream)
                .map(ZipArchiveEntry::getName)
                .distinct()
                .filter(name -> name.length() < 1000 && !CLUTTER.matcher(name).matches())
                .toList();
        return TABLE_NAMES.stream()
                .map(isTable -> files.stream().filter(isTable).toList())
                .filter(tables -> !tables.isEmpty())
                .findFirst()
                .orElse(files.size() == 1 ? files : List.of());
    }

    /** A whole part, charged to the budget. */
    public byte[] content(String name) {
        try (InputStream part = stream(name)) {
            return keep(part, entry(name).getSize(), context);
        } catch (IOException broken) {
            throw unreadable(name);
        }
    }

    /** The size of what is being unpacked. It stops as soon as that is more than {@code most}. */
    static long measure(InputStream content, long most, Budget budget) throws IOException {
        // The library's own buffer is shared among threads, which would spoil the checksums.
        byte[] buffer = new byte[BUFFER_BYTES];
        return IOUtils.skip(new ChargedStream(content, budget), Math.max(0, most + 1), () -> buffer);
    }

    static byte[] keep(InputStream content, long size, ImportContext context) throws IOException {
        if (size > Integer.MAX_VALUE - 8) {
            throw Cause.TOO_LARGE.refusal("The file unpacks to more than 2 GB. Save the columns you need as CSV.");
        }
        context.budget().hold(size);
        byte[] bytes = new byte[(int) size];
        IOUtils.readFully(content, bytes);
        return bytes;
    }

    /** Whether this word stands anywhere in a part. Looking is several times faster than parsing. */
    boolean mentions(String name, String word) {
        try (InputStream part = stream(name)) {
            String window = "";
            for (byte[] more = part.readNBytes(BUFFER_BYTES);
                    more.length > 0 && !window.contains(word);
                    more = part.readNBytes(BUFFER_BYTES)) {
                context.budget().spend(BUFFER_BYTES / ChargedStream.BYTES_PER_STEP);
                window = window.substring(Math.max(0, window.length() - word.length()))
                        + new String(more, StandardCharsets.ISO_8859_1);
            }
            return window.contains(word);
        } catch (IOException broken) {
            throw unreadable(name);
        }
    }

    XmlPart xml(String name) {
        return new XmlPart(name, stream(name), context.budget());
    }

    private ZipArchiveEntry entry(String name) {
        List<ZipArchiveEntry> alike = parts.getOrDefault(key(name), List.of());
        List<ZipArchiveEntry> found = alike.stream()
                .filter(part -> alike.size() == 1 || part.getName().equals(name))
                .toList();
        if (found.stream().map(ZipArchiveEntry::getCrc).distinct().count() != 1) {
            throw damaged((alike.isEmpty() ? "it lacks the part " : "it has two parts named ") + Excerpt.quote(name));
        }
        return found.get(0);
    }

    private InputStream stream(String name) {
        ZipArchiveEntry entry = entry(name);
        if (checked.add(entry)) {
            check(entry);
        }
        return unpacking(entry);
    }

    private InputStream unpacking(ZipArchiveEntry entry) {
        try {
            return zip.getInputStream(entry);
        } catch (IOException | RuntimeException beyondTheFile) {
            throw unreadable(entry.getName());
        }
    }

    private void check(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw Cause.PASSWORD.refusal("The zip archive has a password. Unpack it first.");
        }
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
            throw Cause.OTHER_FORMAT.refusal("The zip archive has an unusual compression. Unpack it first.");
        }
        context.unpack(Math.max(0, entry.getSize()));
        CRC32 checksum = new CRC32();
        try (InputStream part = new CheckedInputStream(unpacking(entry), checksum)) {
            if (measure(part, entry.getSize(), context.budget()) != entry.getSize()
                    || checksum.getValue() != entry.getCrc()) {
                throw damaged("the part " + Excerpt.quote(entry.getName()) + " does not match its checksum");
            }
        } catch (IOException broken) {
            throw unreadable(entry.getName());
        }
    }

    private static TableException unreadable(String name) {
        return damaged("the part " + Excerpt.quote(name) + " cannot be unpacked");
    }
}
