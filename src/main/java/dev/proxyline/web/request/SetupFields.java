package dev.proxyline.web.request;

import dev.proxyline.model.Limit;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of every request that is optimised: the candidates, the placement and the side constraints. */
public interface SetupFields extends CandidateFields {

    @Schema(
            description =
                    "`unrestricted`: proxies stand anywhere. `restricted`: only on candidates, or on `sites`. Default: `unrestricted`, unless there are `sites`.")
    @Nullable
    Placement placement();

    @LimitedBy(Limit.MAX_SITES)
    @Schema(description = "The only places that a proxy may take. Implies `restricted`.")
    @Nullable
    RationalList sites();

    @Schema(description = "Proxies stay inside this range.")
    @Nullable
    ProxyRange proxyRange();

    @Schema(
            description =
                    "No voter between the extreme candidates is farther than this from their proxy, in the candidates' units.")
    @Nullable
    Rational maxVoterDistance();

    default Setup toSetup() {
        ProxyRange range = proxyRange();
        return new Setup(
                toCandidates(),
                Objects.requireNonNullElse(
                        placement(), sites() == null ? Placement.UNRESTRICTED : Placement.RESTRICTED),
                toTieBreak(),
                new SideConstraints(
                        sites(), range == null ? null : new Range(range.from(), range.to()), maxVoterDistance()));
    }
}
