package dev.proxyline.number;

/** Quotes users' text in a message, short enough that a huge input cannot make a huge error. */
public final class Excerpt {

    private static final int MAX_LENGTH = 60;

    private Excerpt() {}

    /** The text in double quotes, shortened as by {@link #shorten}. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** The text, cut at 60 characters with an ellipsis. */
    public static String shorten(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(MAX_LENGTH - 1)) ? MAX_LENGTH - 1 : MAX_LENGTH;
        return text.substring(0, end) + "…";
    }
}
