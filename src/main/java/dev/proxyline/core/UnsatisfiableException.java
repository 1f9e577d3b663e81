package dev.proxyline.core;

import dev.proxyline.internal.line.search.Outcome.BrokenChain;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Places;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** No arrangement meets the options, or none does with so few seats. {@link #inTheWay} names the options to relax. */
public final class UnsatisfiableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable Rational breaksOffAt;
    private final @Nullable Integer minimumProxies;
    private final String[] inTheWay;
    private final boolean toleranceHelps;
    private final boolean proved;
    private final int[] nearestRows;

    private UnsatisfiableException(
            String message,
            @Nullable Rational breaksOffAt,
            @Nullable Integer minimumProxies,
            List<String> inTheWay,
            boolean toleranceHelps) {
        this(message, breaksOffAt, minimumProxies, inTheWay, toleranceHelps, true, List.of());
    }

    private UnsatisfiableException(
            String message,
            @Nullable Rational breaksOffAt,
            @Nullable Integer minimumProxies,
            List<String> inTheWay,
            boolean toleranceHelps,
            boolean proved,
            List<Integer> nearestRows) {
        super(message);
        this.proved = proved;
        this.nearestRows = nearestRows.stream().mapToInt(Integer::intValue).toArray();
        this.breaksOffAt = breaksOffAt;
        this.minimumProxies = minimumProxies;
        this.inTheWay = inTheWay.toArray(String[]::new);
        this.toleranceHelps = toleranceHelps;
    }

    /** For demands that conflict whatever the tolerance and the seats, in a space that has no chain of proxies. */
    public static UnsatisfiableException withoutChain(String message, List<String> inTheWay) {
        return withoutChain(message, inTheWay, null, false);
    }

    /** For limits on shares that no committee meets which a survey's search found. */
    public static UnsatisfiableException ofShares(
            String message, List<String> inTheWay, boolean proved, List<Integer> nearestRows) {
        return new UnsatisfiableException(message, null, null, inTheWay, false, proved, nearestRows);
    }

    /** For any space but the line. Only there do proxies form a chain that can break off. */
    public static UnsatisfiableException withoutChain(
            String message, List<String> inTheWay, @Nullable Integer minimumProxies, boolean toleranceHelps) {
        return new UnsatisfiableException(message, null, minimumProxies, inTheWay, toleranceHelps);
    }

    static UnsatisfiableException of(Setup setup, BrokenChain chain, ConflictFinder.Conflict conflict) {
        String where = chain.proxies() == 0
                ? "The chain of proxies breaks off at its start, as no allowed place serves the voter at "
                        + text(chain.at())
                : "Coming from the left, the chain breaks off at " + text(chain.at()) + ", where proxy "
                        + chain.proxies() + " has no allowed successor and cannot be the last";
        Places fixed = setup.constraints().fixedProxies();
        List<String> fields = new ArrayList<>();
        List<String> phrases = new ArrayList<>();
        for (int proxy : conflict.fixedProxies()) {
            fields.add("fixedProxies/" + fixed.inputIndices(proxy).get(0));
            phrases.add("the fixed proxy at " + text(fixed.positions().get(proxy)));
        }
        fields.addAll(conflict.fields());
        phrases.addAll(conflict.fields());

        return new UnsatisfiableException(
                "No arrangement satisfies the request: " + relax(phrases)
                        + (conflict.toleranceHelps() ? ", or allow a greater tolerance. " : ". ") + where
                        + ". Further conflicts may show once this one is gone.",
                chain.at(),
                null,
                fields,
                conflict.toleranceHelps());
    }

    /**
     * For too few seats. Whatever the tolerance, only fixed proxies and a voter distance can call for more than one
     * proxy, so they are blamed.
     */
    static UnsatisfiableException tooFewSeats(Setup setup, int maxProxies, int needed, Rational reached) {
        List<String> fields = new ArrayList<>();
        if (!setup.fixedProxies().isEmpty()) {
            fields.add("fixedProxies");
        }
        if (setup.constraints().maxVoterDistance() != null
                && needed > setup.fixedProxies().size()) {
            fields.add("maxVoterDistance");
        }
        return new UnsatisfiableException(
                "Because of " + String.join(" and ", fields) + " it takes " + needed
                        + " proxies whatever the tolerance; with maxProxies " + maxProxies + " the chain breaks off at "
                        + text(reached) + ". Raise maxProxies, or relax the constraints.",
                reached,
                needed,
                fields,
                false);
    }

    /** No proxy is fixed, and the range holds none of the places that one may take. */
    static UnsatisfiableException noPlaceInRange(Setup setup) {
        boolean onSites = setup.constraints().sites() != null;
        return new UnsatisfiableException(
                "None of the " + (onSites ? "sites" : "candidates")
                        + " is inside proxyRange, so there is no place for a proxy. Widen the range.",
                setup.candidates().positions().get(0),
                null,
                List.of(onSites ? "sites" : "placement", "proxyRange"),
                false);
    }

    /** Says which demands conflict, in a sentence without its full stop. */
    static String relax(List<String> demands) {
        return demands.size() == 1
                ? demands.get(0) + " is in the way. Relax it"
                : String.join(" and ", demands) + " are in the way together. Relax one of them";
    }

    private static String text(Rational point) {
        return Excerpt.shorten(point.toDecimalOrFraction());
    }

    /** Whether the problem is on the line, and so has a point that it {@link #breaksOffAt}. */
    public boolean isOnLine() {
        return breaksOffAt != null;
    }

    /**
     * The farthest point that a chain of proxies from the left end gets to.
     *
     * @throws IllegalStateException for a problem that is not on the line
     */
    public Rational breaksOffAt() {
        if (breaksOffAt == null) {
            throw new IllegalStateException("Only a problem on the line has a chain of proxies that breaks off.");
        }
        return breaksOffAt;
    }

    /** Whether some greater tolerance would satisfy the same demands. */
    public boolean toleranceHelps() {
        return toleranceHelps;
    }

    /** How many proxies would do, where some number would. */
    public @Nullable Integer minimumProxies() {
        return minimumProxies;
    }

    /** The demands that conflict, named as in a request: {@code margin}, or {@code fixedProxies/2} for the third given. */
    public List<String> inTheWay() {
        return List.of(inTheWay);
    }

    /** Whether it is proved that nothing meets the demands. Only a search for a survey's shares can end without that proof. */
    public boolean proved() {
        return proved;
    }

    /** For a survey's shares: the committee that came nearest to them, for {@link Proxysurvey#verify}. Otherwise empty. */
    public List<Integer> nearestRows() {
        return IntStream.of(nearestRows).boxed().toList();
    }
}
