package dev.proxyline.core;

import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.solver.Outcome.BrokenChain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Side constraints that no arrangement satisfies, at all or within the budget of proxies. */
public final class UnsatisfiableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable Rational breaksOffAt;
    private final @Nullable Integer minimumProxies;

    private UnsatisfiableException(String message, @Nullable Rational breaksOffAt, @Nullable Integer minimumProxies) {
        super(message);
        this.breaksOffAt = breaksOffAt;
        this.minimumProxies = minimumProxies;
    }

    public static UnsatisfiableException of(BrokenChain chain) {
        String at = Excerpt.shorten(chain.at().toDecimalOrFraction());
        String where = chain.proxies() == 0
                ? "the chain of proxies breaks off at its start, as no allowed place serves the voter at " + at
                : "coming from the left, the chain breaks off at " + at + ", where proxy " + chain.proxies()
                        + " has no allowed successor and cannot serve the remaining voters itself";
        return new UnsatisfiableException(
                "No arrangement satisfies the side constraints: " + where
                        + ". Allow more places there, or a greater tolerance or voter distance.",
                chain.at(),
                null);
    }

    public static UnsatisfiableException overBudget(int maxProxies, int needed, Rational reached) {
        return new UnsatisfiableException(
                "The side constraints need " + needed + " proxies whatever the tolerance; with maxProxies " + maxProxies
                        + " the chain breaks off at " + Excerpt.shorten(reached.toDecimalOrFraction())
                        + ". Raise maxProxies, or relax the constraints.",
                reached,
                needed);
    }

    /** The farthest point that a chain of proxies from the left end gets to. */
    public Rational breaksOffAt() {
        return Objects.requireNonNull(breaksOffAt);
    }

    /** How many proxies would do, where some number would. */
    public @Nullable Integer minimumProxies() {
        return minimumProxies;
    }
}
