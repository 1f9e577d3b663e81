package dev.proxyline.model;

import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/** Everything about a problem except its tolerance, which the dual problem leaves open. */
public record Setup(Candidates candidates, Placement placement, TieBreak tieBreak, SideConstraints constraints) {

    public Setup {
        if (constraints.sites() != null && placement == Placement.UNRESTRICTED) {
            throw new InvalidInputException(
                    "placement", "sites imply restricted placement. Leave out placement, or leave out sites.");
        }
    }

    /** A setup without side constraints. */
    public static Setup of(Candidates candidates, Placement placement, TieBreak tieBreak) {
        return new Setup(candidates, placement, tieBreak, SideConstraints.NONE);
    }

    /** The only places that a proxy may take, ascending; null when it may stand anywhere. */
    public @Nullable RationalList allowedSites() {
        if (placement == Placement.UNRESTRICTED) {
            return null;
        }
        return constraints.sites() != null ? constraints.sites() : candidates.positions();
    }

    /** The least common denominator of the candidates and the constraints. */
    public Whole denominator() {
        return candidates.positions().denominator().lcm(constraints.denominator());
    }
}
