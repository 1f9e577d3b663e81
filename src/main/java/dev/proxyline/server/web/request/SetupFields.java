package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of every request on the line that is optimised or checked: all of a problem but its candidates and tolerance. */
public record SetupFields(
        @Schema(
                description =
                        "`unrestricted`: proxies stand anywhere. `restricted`: only on candidates, or on `sites`. Default: `unrestricted`, unless there are `sites`. On `/minimize-let-down` the default is `restricted`, and `unrestricted` is refused.")
        @Nullable
        Placement placement,

        @JsonUnwrapped TieFields ties,

        @Schema(
                description =
                        "At least 0, in the candidates' units. A proxy counts as having the favourite of every point this near it, under either tie direction, so the answer survives rounding. 0 means: under every tie rule.")
        @MayBeFraction
        @Nullable
        Rational margin,

        @Schema(
                description =
                        "How many nearest candidates voters and proxies have, from 1 to the number of distinct candidates. A gap is the greatest distance between two such sets, matched from left to right. Default: 1.")
        @AlsoLimitedBy(Limit.MAX_FAVORITES)
        @Nullable
        Integer topK,

        @LimitedBy(Limit.MAX_SITES)
        @Schema(
                description =
                        "The only places that a proxy may take. Implies `restricted`. On `/minimize-let-down`, these or else the candidates are limited by `max-let-down-places`.")
        @Nullable
        RationalList sites,

        @LimitedBy(Limit.MAX_SITES) @Schema(description = "One name for each of `sites`, in the same order.") @Nullable
        List<String> siteNames,

        @LimitedBy(Limit.MAX_PROXIES)
        @Schema(
                description =
                        "Proxies that must be in the arrangement, and count in it. They are exempt from `placement`, `sites` and `proxyRange`.")
        @Nullable
        RationalList fixedProxies,

        @LimitedBy(Limit.MAX_PROXIES)
        @Schema(description = "One name for each of `fixedProxies`, in the same order.")
        @Nullable
        List<String> fixedProxyNames,

        @Schema(description = "Proxies stay inside this range.") @Nullable
        ProxyRange proxyRange,

        @Schema(
                description =
                        "No voter between the extreme candidates is farther than this from their proxy, in the candidates' units. `/minimize-let-down` refuses it.")
        @MayBeFraction
        @Nullable
        Rational maxVoterDistance) {

    /** The setup in which proxies stand anywhere, unless the request says otherwise. */
    public Setup toSetup(CandidateFields candidates) {
        return toSetup(candidates, sites == null ? Placement.UNRESTRICTED : Placement.RESTRICTED);
    }

    Setup toSetup(CandidateFields candidateFields, Placement defaultPlacement) {
        Candidates candidates = candidateFields.toCandidates();
        Places fixed = Places.fixedProxies(
                Objects.requireNonNullElse(fixedProxies, RationalList.EMPTY),
                Objects.requireNonNullElse(fixedProxyNames, List.of()));
        Range range = proxyRange == null ? null : new Range(proxyRange.from(), proxyRange.to());
        SideConstraints constraints = new SideConstraints(null, range, maxVoterDistance)
                .withFixedProxies(fixed)
                .withSites(sites, Objects.requireNonNullElse(siteNames, List.of()));
        return new Setup(
                candidates,
                Objects.requireNonNullElse(placement, defaultPlacement),
                ties.toTies(),
                constraints,
                margin,
                Objects.requireNonNullElse(topK, 1));
    }
}
