package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.grid.Header;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a column's heading says of its role. Each pattern is matched against the whole heading in small words, as {@link #words}
 * makes them. A heading is only ever one sign among others, and never decides an import without a way to say otherwise.
 */
public enum Heading {
    /** A person's whole name. */
    NAME("(?:.*\\b(?:your|ihr|dein|votre|ton|su|tu) )?(?:full |member s |member |bio ?|candidate |participant )?"
            + "(?:name|nom|naam|nombre|namn|navn)(?: and surname| completo| complet| optional| first and last| first last| \\d)?"
            + "|.*first and last name|vor und nachname|nom et pr.nom|nombre y apellidos?|who are you"),
    FIRST_NAME("(?:.*\\b(?:your|recipient) )?(?:(?:first|given) ?name|vorname|pr.nom|nombre)"),
    LAST_NAME("(?:.*\\b(?:your|recipient) )?(?:(?:last|family) ?name|surname|nachname|apellidos?|nom|name)"),
    /** Says who answered, where an {@link #IDENTIFIER} may only count the responses. */
    MEMBER_NUMBER("(?:.*\\byour )?(?:member(?:ship)?|student|staff|employee) (?:number|no|nr|id)|mitgliedsnummer"),
    PERSON(
            "participant|respondent|member|voter|person|user|candidate|legislator|party(?: name)?|partei|teilnehmer|mitglied"),
    IDENTIFIER("(?:\\w+ ){0,2}(?:id|idno|icpsr|key|index|uuid|token|seed|code|no|nr|number)|unnamed \\d+|v [1-9]"),
    GROUP(
            "(?:.*\\b(?:your|which|what) )?(?:gender|sex|race|ethnicity|party|class|group|region|district|state|country|canton"
                    + "|province|department|branch|faculty|section|chapter|constituency|zone|age group|education|geschlecht|partei|abteilung)"
                    + "(?: id| code| name| (?:do|are) you\\b.*)?|where do you (?:live|work)"),
    /** What a tool records beside the answers. */
    RECORD(
            "(?:\\w+ )?(?:\\d+ )?(?:timestamp|time|date|duration|progress|finished|status|latitude|longitude|ip|channel|language|seats|share"
                    + "|points|sum|mean|average|born|died|start|end|resolution|version|sd)|(?:\\w+ ){0,3}(?:score|count|total)|sc \\d+"
                    + "|(?:n|points|feedback|total|date|score) .*|last ?page|start ?language|submitdate|response (?:type|set)|.* do \\d+"
                    + "|.*\\b(?:first click|last click|page submit|click count|recaptcha|browser|operating system|user agent|meta info"
                    + "|ip ?addr\\w*|device ?id|custom data|relevant id|duration in|group time|question time)\\b.*"),
    /** Says how much another question matters, or how it was scored, if what is left of it without this word is that question. */
    IMPORTANCE(
            "(?:important|importance|weight|salience) .*|.* (?:important|importance|weight|salience|wt|imp|flag|score|points|time)"),
    /** Asks the same in so many words. */
    HOW_IMPORTANT(
            "(?:how important is|is) this(?: question| issue| topic| statement)?(?: \\w+ly)?(?: important)?(?: to you)?(?: \\d+)?"
                    + "|[a-z]{1,8} \\d+ (?:important|importance|weight|salience|flag)"),
    /** Asks about the person, and not what they think. */
    FACT("(?:\\w+ )?(?:age|alter|years?|income|height|children|phone|telephone|post ?code|zip)|(?:years?|number) of .*"
            + "|.*\\b(?:how (?:old|long have|many(?: \\w+){1,3} (?:have|do|did|are) you)|your age|phone number|year did you"
            + "|do you live (?:on|in)|wie (?:alt|viele \\S+ haben)|combien d.* avez|cu.nt[oa]s \\S+ tiene)\\b.*"),
    /** Asks whether someone would serve, in whatever words they answer. */
    WILLINGNESS(".*\\byou (?:be )?(?:willing )?to (?:volunteer|serve|stand)\\b.*"),
    /** Asks about the person, where the answer is yes or no. */
    FACT_IF_YES_OR_NO(
            ".*\\b(?:(?:would|will|can|could) you (?:\\w+ ){0,4}(?:serve|stand|volunteer|come|attend|help|join|receive)|willing"
                    + "|have you|did you|are you (?:a|an|over|currently)|do you (?:have|own|live|work|use)|consent|privacy|terms|may we|can we"
                    + "|newsletter|contact you)\\b.*"),
    COMMENT(
            ".*\\b(?:comments?|feedback|remarks?|suggestions?|anything (?:else|to add)|notes?|explain|specify|describe|why"
                    + "|kommentare?|anmerkungen|bemerkungen|commentaires?|comentarios?)\\b.*"),
    OPINION(
            ".*\\b(?:should|must|ought|agree|support|oppose|favou?r\\w*|prefer\\w*|think|believe|feel|opinion|approve|priorit\\w+|best"
                    + "|most important|matters?|want|would you like|vote (?:for|on)|satisf\\w+|soll\\w*|faut|devrai\\w+|deber\\w+)\\b.*"),
    BOXES(".*\\b(?:select|tick|check|choose|all that apply|which|what)\\b.*"),
    RANKING(".*\\b(?:rank\\w*|order|reihenfolge|classe[rz]|ordene|\\d (?:st|nd|rd|th) choice|first choice)\\b.*"),
    OTHER("other\\b.*");

    private static final Pattern GAP =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+");

    private static final int LONGEST = 160;

    private final Pattern pattern;

    Heading(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    /** The start of a heading in small words: {@code selfLR_2} becomes {@code self lr 2}. */
    public static String words(String heading) {
        return GAP.matcher(Header.cut(heading, LONGEST)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    public boolean fits(String heading) {
        return pattern.matcher(words(heading)).matches();
    }

    /** Whether a column and the next hold a first and a last name, in either order. */
    public static boolean startsAName(Header header, int column) {
        return (FIRST_NAME.fits(header, column) && LAST_NAME.fits(header, column + 1))
                || (LAST_NAME.fits(header, column) && FIRST_NAME.fits(header, column + 1));
    }

    /** Whether it fits a column's name, or the wording of its question. */
    public boolean fits(Header header, int column) {
        return fits(header.name(column)) || (!header.levels().isEmpty() && fits(header.wording(column)));
    }
}
