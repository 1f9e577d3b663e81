/**
 * Internal: proves that no acceptable committee has a loss below {@code lowerBound}. The whole argument is here, and each step names
 * the code that follows it. Then start at {@link dev.proxyline.internal.choice.median.bound.BranchAndBound}.
 *
 * <p>A committee S has k sites, and meets each quota q: min(q) ≤ held(q) ≤ max(q). Its loss is the sum over the voters v of the exact
 * cost of the site in S that v follows.
 *
 * <ol>
 *   <li><b>Whole numbers</b> ({@code Aim.roundedDown}). Fix a scale, and take whole numbers c(v, s) from 0 up to the exact cost times
 *       the scale. Whomever v follows costs at least the cheapest member, so scale × loss ≥ C(S) = Σ<sub>v</sub> min<sub>s∈S</sub> c(v, s).
 *       Shares only rule committees out, so ignoring them is safe.
 *   <li><b>Voters' multipliers</b> ({@code Worths}). Take any u(v) ≥ 0. Then min<sub>s∈S</sub> c(v, s) ≥ u(v) −
 *       Σ<sub>s∈S</sub> max(0, u(v) − c(v, s)): the cheapest member's term alone makes that true, and no term is negative.
 *   <li><b>Quotas' prices</b> ({@code Relaxation.priceQuotas}). Take any a(q), b(q) ≥ 0. Then 0 ≥ a(q) (held(q) − max(q)) + b(q) (min(q) −
 *       held(q)). Add this for all quotas to step 2 for all voters, and collect the terms of each site:
 *       <pre>
 * C(S) ≥ Σ u(v) + Σ (b(q) min(q) − a(q) max(q)) − the sum of worth(s) over S, where
 * worth(s) = the sum of max(0, u(v) − c(v, s)) over all v + the sum of b(q) − a(q) over the quotas of s.</pre>
 *   <li><b>The bound</b> ({@code Relaxation.pickWorthiest}). A {@code Subproblem} is the committees that hold all its open sites and none
 *       of its closed ones. None of them is worth more than the open sites with the worthiest undecided ones, k in all. Putting those
 *       for S gives a bound B ≤ C(S) for all of them.
 *   <li><b>Any multipliers will do.</b> {@code VolumeAscent} looks for good ones in floating point, and they are cut to whole numbers
 *       before step 2. They are also kept at or below each voter's cap, so sites that cost the cap or more add nothing to any worth,
 *       and {@code NearSites} need not list them. No sum overflows, by {@code RoundedAims.bitsOfACost} and {@code
 *       Relaxation.greatestPrice}.
 *   <li><b>Back to fractions</b> ({@code RoundedAim.leastExact}). So loss ≥ B / scale. Where every loss is a multiple of a known step,
 *       that may be rounded up to one. The <em>cutoff</em> is the least B that gives the loss of the best committee so far.
 *   <li><b>Dropping committees.</b> A subproblem whose bound reaches the cutoff holds nothing better. Forcing one site in or out changes
 *       the pick of step 4 by one exchange; if that reaches the cutoff, the site is decided the other way ({@code
 *       Relaxation.decideSites}). What is left is split into the committees with a site and those without. The latter also lose
 *       its undecided {@code Twins}, since putting the site for a twin gives a committee of the first half that is just as good. A
 *       subproblem that leaves no choice has its one committee judged exactly.
 * </ol>
 *
 * <p><b>With equal votes</b> the loss is that of the best sharing-out: a part x(v, s) of each voter goes to each member, and each member
 * takes one k-th of all supply, where a voter's supply m(v) is in proportion to their weight. Two steps change.
 *
 * <ul>
 *   <li>In step 2, C(S) = Σ c(v, s) x(v, s) = Σ u(v) − Σ<sub>s∈S</sub> Σ<sub>v</sub> (u(v) − c(v, s)) x(v, s). For any price p(s) ≥ 0, the
 *       inner sum is at most p(s) Σ m(v) / k + Σ<sub>v</sub> max(0, u(v) − c(v, s) − p(s) m(v)), and that is the voters' part of worth(s)
 *       ({@code SeatPrices}). Where very long weights are rounded, {@code RoundedAim} allows for the supply that was lost.
 *   <li>In step 7, a split may also be on how many seats one of the {@code Clusters} of sites gets. Each half then has one more quota, which
 *       {@code ClusterPrices} prices as in step 3.
 * </ul>
 *
 * <p><b>On a shortlist</b> of sites, multipliers are only looked for. A bound counts once every site of the subproblem has its worth,
 * which takes a pass over all pairs but no table ({@code Relaxation.price}). The worthiest then join the list ({@code Tightener}).
 *
 * <p>So every acceptable committee is no better than the best, or has an equal in a pending subproblem. The least of their bounds and
 * of the best loss is the lower bound ({@code BranchAndBound.publishBound}), and when none is pending the best is optimal. Besides
 * this, only trying every committee raises the bound. The {@code Recorder} keeps the multipliers of step 7 as a {@link
 * dev.proxyline.internal.choice.median.problem.Certificate}, from which others can repeat these steps.
 */
@NullMarked
package dev.proxyline.internal.choice.median.bound;

import org.jspecify.annotations.NullMarked;
