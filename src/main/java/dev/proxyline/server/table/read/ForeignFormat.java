package dev.proxyline.server.table.read;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.TableException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Formats that are known by their first bytes but not read, each with the way to a file that is. */
enum ForeignFormat {
    STATA("a Stata data set", "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01\\x00", inR("haven::read_dta(\"data.dta\")")),
    SPSS("an SPSS data set", "\\$FL[23]@", inR("haven::read_sav(\"data.sav\")")),
    SPSS_PORTABLE("an SPSS portable file", ".{40}ASCII SPSS PORT FILE", inR("haven::read_por(\"data.por\")")),
    SAS("a SAS data set", "\\x00{12}\\xC2\\xEA\\x81\\x60", inR("haven::read_sas(\"data.sas7bdat\")")),
    SAS_TRANSPORT("a SAS transport file", "HEADER RECORD\\*{7}LIB", inR("haven::read_xpt(\"data.xpt\")")),
    R_OBJECT(
            "an R object (.rds)",
            "X\\n\\x00\\x00\\x00[\\x02\\x03]|A\\n[23]\\n\\d{6}\\n(?:131840|197888)\\n",
            inR("readRDS(\"data.rds\")")),
    R_WORKSPACE("an R workspace (.RData)", "RD[XAB][23]\\n[XAB]\\n", inR("get(load(\"data.RData\")[1])")),
    OLD_EXCEL(
            "an old Excel workbook (.xls), or one with a password",
            "\\xD0\\xCF\\x11\\xE0\\xA1\\xB1\\x1A\\xE1",
            "Save it as plain xlsx. " + inPython("read_excel(\"data.xls\")")),
    /** It is a zip archive, and known by a part's name. */
    XLSB("a binary Excel workbook (.xlsb)", "(?!)", "Save it as xlsx. " + inPython("read_excel(\"data.xlsb\")")),
    PARQUET("a Parquet file", "PAR1\\x15", inPython("read_parquet(\"data.parquet\")")),
    FEATHER("a Feather or Arrow file", "ARROW1\\x00\\x00", inPython("read_feather(\"data.feather\")")),
    NUMPY("a NumPy array", "\\x93NUMPY", "Convert it in Python: numpy.savetxt(\"data.txt\", numpy.load(\"data.npy\"))"),
    OTHER_COMPRESSION(
            "compressed with bzip2, xz, Zstandard, 7-Zip or RAR",
            "BZh[1-9]1AY&SY|\\xFD7zXZ\\x00|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF\\x27\\x1C|Rar!\\x1A\\x07",
            "Unpack it, or use gzip or zip. If R saved it, convert it there: write.csv(readRDS(\"data.rds\"), \"data.csv\")"),
    TAR("a tar archive", ".{257}ustar[\\x00 ]", "Unpack it, and send the table itself."),
    PDF("a PDF document", "%PDF-\\d", "Send the table itself, as CSV or xlsx."),
    PREFLIB(
            "in PrefLib's format",
            "(?:\\xEF\\xBB\\xBF)?# (?:FILE NAME|DATA TYPE): |\\d+\\R1,\\D.*\\R2,\\D",
            "Write it as a table with a row for each voter; the manual has a recipe with preflibtools."),
    PABULIB(
            "in Pabulib's format",
            "(?:\\xEF\\xBB\\xBF)?META\\s+key;value",
            "Save the lines below VOTES as a file of their own, and read their column vote as a list."),
    FENCED("JSON in a Markdown code block", "```\\w*\\s+[\\[{]", "Delete its first and its last line."),
    MARKUP(
            "a web page or XML",
            "(?i)(?:\\xEF\\xBB\\xBF)?\\s*<(?:!doctype html|html[ >]|table[ >]|\\?xml )",
            "If you downloaded it, fetch the raw file instead. " + inPython("read_html(\"data.html\")[0]"));

    private static final int LONGEST_SIGNATURE = 300;

    private final String description;
    private final Pattern signature;
    private final String advice;

    ForeignFormat(String description, String signature, String advice) {
        this.description = description;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.advice = advice;
    }

    private static String inR(String reading) {
        return "Convert it in R: write.csv(" + reading + ", \"data.csv\")";
    }

    private static String inPython(String reading) {
        return "Convert it in Python: pandas." + reading + ".to_csv(\"data.csv\")";
    }

    static void refuseIfKnown(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1);
        for (ForeignFormat format : values()) {
            if (format.signature.matcher(start).lookingAt()) {
                throw format.refusal();
            }
        }
    }

    TableException refusal() {
        return Cause.OTHER_FORMAT.refusal("The file is " + description + ", which is not read here. " + advice);
    }
}
