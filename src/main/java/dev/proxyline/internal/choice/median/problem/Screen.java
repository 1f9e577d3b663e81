package dev.proxyline.internal.choice.median.problem;

/** Tells from rounded sums that a committee is no better than a known one, which spares working out its exact figures. */
public final class Screen {

    /** With no known committee, any may be better. */
    public static final Screen OPEN = new Screen();

    private final boolean knownIsAcceptable;
    private final long greatestExcess;
    private final long worseLoss;
    private final long equalLoss;
    private final long equalDistance;

    private Screen() {
        knownIsAcceptable = false;
        greatestExcess = Long.MAX_VALUE;
        worseLoss = Long.MAX_VALUE;
        equalLoss = Long.MAX_VALUE;
        equalDistance = Long.MAX_VALUE;
    }

    public Screen(MedianProblem problem, RoundedAims aims, Seating known) {
        ShareLimits shares = problem.shares();
        knownIsAcceptable = known.isAcceptable();
        greatestExcess = shares == null ? 0 : shares.rounded(known.excess());
        worseLoss = aims.loss().provingMoreThan(known.loss());
        equalLoss = aims.loss().provingAtLeast(known.loss());
        equalDistance = aims.distance().provingAtLeast(known.distance());
    }

    /** A committee whose rounded loss reaches this is ruled out, whatever its other sums. */
    public long hopelessLoss() {
        return knownIsAcceptable ? worseLoss : Long.MAX_VALUE;
    }

    /**
     * False only for a committee that is surely no better. The exception is one that misses the shares by so nearly as much as the
     * known one that rounding hides the difference. That may be passed over for its loss, as no claim rests on it.
     */
    public boolean mayBeBetter(long excess, long loss, long distance) {
        if (excess != greatestExcess || (excess == 0 && !knownIsAcceptable)) {
            return excess <= greatestExcess;
        }
        return loss < worseLoss && (loss < equalLoss || distance < equalDistance);
    }
}
