package dev.proxyline.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints results as tables that can be pasted into the docs. */
public final class Markdown {

    private Markdown() {}

    public static void table(String title, String... heads) {
        System.out.println("\n## " + title + "\n");
        row((Object[]) heads);
        System.out.println("|---".repeat(heads.length) + "|");
    }

    public static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Markdown::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Measurements get three significant digits. */
    public static String text(Object cell) {
        NumberFormat format = NumberFormat.getInstance(Locale.ENGLISH);
        format.setMaximumFractionDigits(9);
        if (cell instanceof Double measured) {
            return format.format(BigDecimal.valueOf(measured).round(new MathContext(3)));
        }
        if (cell instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return cell instanceof Number ? format.format(cell) : cell.toString();
    }

    public static String ratio(double above, double below) {
        return text(above / below) + "×";
    }
}
